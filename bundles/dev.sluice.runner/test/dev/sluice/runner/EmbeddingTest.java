package dev.sluice.runner;

import static dev.sluice.fixtures.FileTrees.replace;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.pack.Pack;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.V2Detail;
import dev.sluice.content.pipeline.EmbeddedDocuments;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No pipeline is left relying on a document that a server may delete with another pipeline, and V1 is not chosen at a loss. */
class EmbeddingTest extends ServerFixture {
    @BeforeEach
    void importTheCase() throws IOException {
        importAfresh(TestData.CONFORMANCE
                .resolve("pipelines/pack-embedded-xslt/content")
                .toString());
    }

    private PackFormat formatOfThePack() throws Refusal {
        return Pack.read(folder.resolve("a.zip")).format();
    }

    private static void assertNothingIsEmbedded(List<Document> documents) {
        assertEquals(List.of(), V2Detail.in(documents));
    }

    @Test
    void aCopyOfAPipelineHasItsOwnStylesheet() throws Refusal {
        succeeds("document", "copy", "project", "Main", "Second");
        List<Document> packed = exported();
        for (List<String> pair : List.of(List.of("Main", "Inline"), List.of("Second", "Inline (Second)"))) {
            Document pipeline = named(pair.getFirst(), packed);
            Document stylesheet = named(pair.getLast(), packed);
            assertEquals(List.of(stylesheet.uuid()), EmbeddedDocuments.embeddedBy(pipeline));
            assertEquals(Optional.of(pipeline.ref()), stylesheet.reference("embeddedIn"));
            assertEquals(named("Inline", packed).text(), stylesheet.text());
        }
    }

    @Test
    void aCopyOfAStylesheetIsAnOrdinaryOne() throws Refusal {
        succeeds("document", "copy", "project", "Inline", "Shared");
        assertNothingIsEmbedded(List.of(named("Shared", read("project"))));
    }

    @Test
    void aStylesheetMovesWithItsPipeline() throws Refusal {
        succeeds("document", "move", "project", "Main", "Live");
        assertEquals(List.of("Pipeline Live/Main", "XSLT Live/Inline"), documentsIn(project));
    }

    @Test
    void oneThatTwoPipelinesShareLeavesAsAnOrdinaryOne() throws IOException, Refusal {
        write(
                "copy.zip",
                List.of(named("Main", read("project")).as(DocumentRef.derived(DocumentType.PIPELINE, "Second", ""))));
        succeeds("import", "copy.zip", "--into", "project");
        assertNothingIsEmbedded(exported("--format", "v2"));
        assertNothingIsEmbedded(exported("--format", "v2", "--pipeline", "Main"));
    }

    @Test
    void soDoesOneThatItsPipelineNoLongerUses() throws Refusal {
        succeeds("document", "delete", "project", "Main", "--force");
        assertNothingIsEmbedded(exported("--format", "v2"));
    }

    @Test
    void embeddingMakesThePackV2() throws Refusal {
        CommandResult outcome = exports();
        assertTrue(outcome.textOf("export-needs-v2").contains("7.11"));
        assertTrue(outcome.out().contains("7.13 for its embedded documents"));
        assertEquals(PackFormat.V2, formatOfThePack());
        assertTrue(exports("--format", "v1").textOf("export-loses-detail").contains("embedding"));
    }

    @ParameterizedTest
    @CsvSource({"7.10, V1, V1", "7.12, V1, V2", "7.13, V2, V2"})
    void anOlderServerGetsWhatItCanImport(String version, PackFormat embedded, PackFormat named)
            throws IOException, Refusal {
        replace(project.resolve("sluice.json"), "{", "{\"stroomVersion\": \"" + version + "\",");
        exports();
        assertEquals(embedded, formatOfThePack());
        succeeds("import", GATES, "--into", "project");
        exports();
        assertEquals(named, formatOfThePack());
    }

    @Test
    void v2IsRefusedForAServerThatWouldMisreadIt() throws IOException {
        assertTrue(
                refuses("usage", "export", "project", "--output", "a.zip", "--format", "v2", "--stroom-version", "7.9")
                        .contains("7.11"));
    }

    @Test
    void tagsMakeItV2ButFoldersDoNot() throws IOException, Refusal {
        succeeds("export", "example", "--output", "a.zip");
        assertEquals(PackFormat.V1, formatOfThePack());
        FileTrees.edit(folder.resolve("example"), ".node", "type=Folder", "tags=doors\ntype=Folder");
        succeeds("export", "example", "--output", "a.zip");
        assertEquals(PackFormat.V2, formatOfThePack());
    }
}
