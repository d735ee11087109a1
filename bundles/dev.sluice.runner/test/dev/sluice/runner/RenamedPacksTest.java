package dev.sluice.runner;

import static dev.sluice.fixtures.FileTrees.replace;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.ProcessorFilter;
import dev.sluice.core.diagnostic.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A pack runs whether or not the server takes its new names. */
class RenamedPacksTest extends ServerFixture {
    @BeforeEach
    void importGates() throws IOException {
        importAfresh(GATES);
    }

    private void assertRunsEitherWay(String... flags) throws IOException, Refusal {
        exports(flags);
        for (boolean useImportNames : List.of(false, true)) {
            importOnTheServer(useImportNames);
            assertEquals(runGates(GATES), runGates("server.zip"));
        }
    }

    private void rename(String document, String name) {
        succeeds("document", "rename", "project", document, name);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Gate Common|Gate Shared",
                "Gate Staff|Keepers",
                "Gate Common|Ada's \"#1\" & uuid=x, 100%",
                "Gate Splitter|Lines",
                "Gate Base|Gates"
            })
    void afterARename(String document, String name) throws IOException, Refusal {
        rename(document, name);
        assertRunsEitherWay();
        assertRunsEitherWay("--format", "v1");
        named(name, read("a.zip"));
    }

    @Test
    void theProjectStillReadsByName() throws IOException {
        rename("Gate Common", "Gate Shared");
        assertTrue(exports().out().contains("XSLT \"Gate Shared\" was once \"Gate Common\""));
        assertTrue(Files.readString(fileOf("Gate_to", ".xsl")).contains("href=\"Gate Shared\""));
    }

    @Test
    void afterARenameByHand() throws IOException, Refusal {
        replace(fileOf("Gate_Staff", ".node"), "name=Gate Staff", "name=Gate-Staff");
        replace(fileOf("Gate_Staff", ".meta"), "Gate Staff", "Gate-Staff");
        replace(fileOf("Gate_Common", ".xsl"), "Gate Staff", "Gate-Staff");
        assertRunsEitherWay();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void afterAnotherDocumentHasTakenTheName(boolean deleted) throws IOException, Refusal {
        String body = Files.readString(fileOf("Gate_Common", ".xsl"));
        if (deleted) {
            succeeds("document", "delete", "project", "Gate Common", "--force");
        } else {
            rename("Gate Common", "Retired");
            replace(fileOf("Gate_to", ".xsl"), "Retired", "Gate Common");
        }
        succeeds("document", "new", "project", "XSLT", "Gate Common");
        Files.writeString(fileOf("Gate_Common", ".xsl"), body);
        assertRunsEitherWay();
    }

    @Test
    void aRenamedDocumentTakesWhatNamesItIntoAPartialPack() throws IOException, Refusal {
        rename("Gate Staff", "Keepers");
        assertRunsEitherWay("--document", "Keepers");
        assertEquals(List.of("Dictionary Gate/Keepers", "XSLT Gate/Gate Common"), documentsIn(folder.resolve("a.zip")));
    }

    @Test
    void thePackThatComesBackIsNoChange() throws IOException, Refusal {
        rename("Gate Common", "Gate Shared");
        exports();
        succeeds("import", "a.zip", "--into", "project");
        assertTrue(Files.readString(fileOf("Gate_to", ".xsl")).contains("href=\"Gate Shared\""));
        assertRunsEitherWay();
    }

    @Test
    void takingTheServersOldNameLeavesAProjectThatRuns() throws IOException, Refusal {
        rename("Gate Common", "Gate Shared");
        exports();
        importOnTheServer(false);
        succeeds("import", "server.zip", "--into", "project", "--overwrite");
        assertEquals(runGates(GATES), runGates("project"));
    }

    @Test
    void aNameThatIsWorkedOutStopsTheExportUntilTheServerHasIt() throws IOException {
        rename("Gate Staff", "Gate Keepers");
        replace(fileOf("Gate_Common", ".xsl"), "'Gate Keepers'", "concat('Gate ', 'Keepers')");
        String message = exportFails().textOf("export-needs-new-name");
        assertTrue(message.contains("may still call it \"Gate Staff\""), message);
        Files.delete(folder.resolve(message.replaceAll(".* delete |\\.$", "")));
        exports();
    }

    @Test
    void soDoesANamePattern() throws IOException {
        rename("Gate to Events", "Gate Events");
        replace(
                fileOf("Gate_Events.Pipeline", ".json"),
                "\"add\" : [ {",
                "\"add\" : [ {\"element\": \"translationFilter\", \"name\": \"xsltNamePattern\", \"value\": {\"string\": \"${pipeline}\"}}, {");
        assertTrue(exportFails().textOf("export-needs-new-name").contains("xsltNamePattern"));
    }

    @Test
    void theProofIsMadeUnderTheOldNamesToo() throws IOException {
        rename("Gate Staff", "Keepers");
        // A stylesheet that is not UTF-8 cannot be rewritten, and so leaves with the name in it.
        Files.writeString(fileOf("Gate_Common", ".xsl"), "<!-- Café -->", ISO_8859_1, StandardOpenOption.APPEND);
        runGates("project");
        succeeds("sample", "project", "--from", "gates.csv", "--pipeline", "Gate Events");
        succeeds("test", "project", "--update");
        String log = exportFails().err();
        assertTrue(log.contains("keeps the old names. XSLT \\\"Gate Common\\\" uses Dictionary"), log);
        assertTrue(log.contains("keeps the old names. The test gates fails"), log);
    }

    @Test
    void aLoaderNamesItsFeedAsTheFeedDoes() throws IOException, Refusal {
        succeeds("document", "rename", "example", "Feed:BADGE-REFERENCE", "PASSES");
        assertTrue(succeeds("export", "example", "--output", "b.zip")
                .out()
                .contains("give its senders and processor filters the new name"));
        assertFalse(named(PIPELINE, read("b.zip")).text().contains("BADGE-REFERENCE"));
        assertEquals(
                List.of("PASSES", "BADGE-REFERENCE"),
                read("b.zip").stream()
                        .flatMap(document -> ProcessorFilter.of(document).stream())
                        .map(ProcessorFilter::feeds)
                        .filter(feeds -> feeds.contains("PASSES"))
                        .findFirst()
                        .orElseThrow());

        succeeds("import", "b.zip", "--into", "live");
        succeeds("document", "rename", "live", "Feed:PASSES", "CARDS", "--force");
        assertTrue(fails("export", "live", "--output", "c.zip")
                .textOf("export-needs-new-name")
                .contains("reference streams"));
    }
}
