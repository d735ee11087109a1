package dev.sluice.application;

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

/** No exported pipeline relies on a document that is embedded in another, and V1 is not chosen if it would lose embedding. */
class EmbeddedDocumentsTest extends ServerPackFixture {

    @BeforeEach
    void importTheCase() throws IOException, Refusal {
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
    void aCopyOfAPipelineHasItsOwnStylesheet() throws IOException, Refusal {
        actions.copy("Main", "Second");
        List<Document> packed = export().documents();
        for (List<String> pair : List.of(List.of("Main", "Inline"), List.of("Second", "Inline (Second)"))) {
            Document pipeline = named(pair.getFirst(), packed);
            Document stylesheet = named(pair.getLast(), packed);
            assertEquals(List.of(stylesheet.uuid()), EmbeddedDocuments.embeddedBy(pipeline));
            assertEquals(Optional.of(pipeline.ref()), stylesheet.reference("embeddedIn"));
            assertEquals(named("Inline", packed).text(), stylesheet.text());
        }
    }

    @Test
    void aCopyOfAStylesheetIsAnOrdinaryOne() throws IOException, Refusal {
        actions.copy("Inline", "Shared");
        assertNothingIsEmbedded(List.of(named("Shared", read("project"))));
    }

    @Test
    void aStylesheetMovesWithItsPipeline() throws IOException, Refusal {
        actions.move("Main", "Live");
        assertEquals(List.of("Pipeline Live/Main", "XSLT Live/Inline"), documentsIn(project));
    }

    @Test
    void aStylesheetThatTwoPipelinesShareIsExportedAsAnOrdinaryOne() throws IOException, Refusal {
        write(
                "copy.zip",
                List.of(named("Main", read("project")).as(DocumentRef.derived(DocumentType.PIPELINE, "Second", ""))));
        actions.importPack("copy.zip");
        assertNothingIsEmbedded(export().format(PackFormat.V2).documents());
        assertNothingIsEmbedded(export().format(PackFormat.V2).pipeline("Main").documents());
    }

    @Test
    void aStylesheetWhosePipelineIsDeletedIsExportedAsAnOrdinaryOne() throws IOException, Refusal {
        actions.forceDelete("Main");
        assertNothingIsEmbedded(export().format(PackFormat.V2).documents());
    }

    @Test
    void embeddingMakesThePackV2() throws IOException, Refusal {
        ExportDriver.Result result = export().succeeds();
        assertTrue(result.log().textOf("export-needs-v2").contains("7.11"));
        assertTrue(result.checklist().contains("7.13 for its embedded documents"));
        assertEquals(PackFormat.V2, formatOfThePack());
        assertTrue(export().format(PackFormat.V1)
                .succeeds()
                .log()
                .textOf("export-loses-detail")
                .contains("embedding"));
    }

    @ParameterizedTest
    @CsvSource({"7.10, V1, V1", "7.12, V1, V2", "7.13, V2, V2"})
    void anOlderServerGetsWhatItCanImport(String version, PackFormat embedded, PackFormat named)
            throws IOException, Refusal {
        replace(project.resolve("sluice.json"), "{", "{\"stroomVersion\": \"" + version + "\",");
        export().succeeds();
        assertEquals(embedded, formatOfThePack());
        actions.importPack(GATES);
        export().succeeds();
        assertEquals(named, formatOfThePack());
    }

    @Test
    void v2IsRefusedForAServerThatWouldMisreadIt() throws IOException, Refusal {
        assertTrue(refuses(
                        "usage",
                        () -> export().format(PackFormat.V2).version("7.9").write())
                .contains("7.11"));
    }

    @Test
    void tagsMakeItV2ButFoldersDoNot() throws IOException, Refusal {
        actionsOn("example").export("a.zip").succeeds();
        assertEquals(PackFormat.V1, formatOfThePack());
        FileTrees.edit(folder.resolve("example"), ".node", "type=Folder", "tags=doors\ntype=Folder");
        actionsOn("example").export("a.zip").succeeds();
        assertEquals(PackFormat.V2, formatOfThePack());
    }
}
