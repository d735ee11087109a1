package dev.sluice.application;

import static dev.sluice.fixtures.FileTrees.replace;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.DocumentType;
import dev.sluice.content.ProcessorFilter;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.core.diagnostic.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An exported pack runs whether or not the server takes the new names of its documents. */
class RenamedPacksTest extends ServerPackFixture {

    @BeforeEach
    void importGates() throws IOException, Refusal {
        importAfresh(GATES);
    }

    private void assertRunsEitherWay(ExportDriver export) throws IOException, Refusal {
        export.succeeds();
        for (boolean useImportNames : List.of(false, true)) {
            importOnTheServer(useImportNames);
            assertEquals(runGates(GATES), runGates("server.zip"));
        }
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
        actions.rename(document, name);
        assertRunsEitherWay(export());
        assertRunsEitherWay(export().format(PackFormat.V1));
        named(name, read("a.zip"));
    }

    @Test
    void theProjectStillReadsByName() throws IOException, Refusal {
        actions.rename("Gate Common", "Gate Shared");
        assertTrue(export().succeeds().checklist().contains("XSLT \"Gate Shared\" was once \"Gate Common\""));
        assertTrue(Files.readString(fileOf("Gate_to", ".xsl")).contains("href=\"Gate Shared\""));
    }

    @Test
    void afterARenameByHand() throws IOException, Refusal {
        replace(fileOf("Gate_Staff", ".node"), "name=Gate Staff", "name=Gate-Staff");
        replace(fileOf("Gate_Staff", ".meta"), "Gate Staff", "Gate-Staff");
        replace(fileOf("Gate_Common", ".xsl"), "Gate Staff", "Gate-Staff");
        assertRunsEitherWay(export());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void afterAnotherDocumentHasTakenTheName(boolean deleted) throws IOException, Refusal {
        String body = Files.readString(fileOf("Gate_Common", ".xsl"));
        if (deleted) {
            actions.forceDelete("Gate Common");
        } else {
            actions.rename("Gate Common", "Retired");
            replace(fileOf("Gate_to", ".xsl"), "Retired", "Gate Common");
        }
        actions.create(DocumentType.XSLT, "Gate Common");
        Files.writeString(fileOf("Gate_Common", ".xsl"), body);
        assertRunsEitherWay(export());
    }

    @Test
    void aRenamedDocumentTakesWhatNamesItIntoAPartialPack() throws IOException, Refusal {
        actions.rename("Gate Staff", "Keepers");
        assertRunsEitherWay(export().document("Keepers"));
        assertEquals(List.of("Dictionary Gate/Keepers", "XSLT Gate/Gate Common"), documentsIn(folder.resolve("a.zip")));
    }

    @Test
    void thePackThatComesBackIsNoChange() throws IOException, Refusal {
        actions.rename("Gate Common", "Gate Shared");
        export().succeeds();
        actions.importPack("a.zip");
        assertTrue(Files.readString(fileOf("Gate_to", ".xsl")).contains("href=\"Gate Shared\""));
        assertRunsEitherWay(export());
    }

    @Test
    void takingTheServersOldNameLeavesAProjectThatRuns() throws IOException, Refusal {
        actions.rename("Gate Common", "Gate Shared");
        export().succeeds();
        importOnTheServer(false);
        actions.importOverwriting("server.zip");
        assertEquals(runGates(GATES), runGates("project"));
    }

    @Test
    void aNameThatIsComputedStopsTheExportUntilTheServerHasIt() throws IOException, Refusal {
        actions.rename("Gate Staff", "Gate Keepers");
        replace(fileOf("Gate_Common", ".xsl"), "'Gate Keepers'", "concat('Gate ', 'Keepers')");
        String message = export().fails().textOf("export-needs-new-name");
        assertTrue(message.contains("may still call it \"Gate Staff\""), message);
        Files.delete(folder.resolve(message.replaceAll(".* delete |\\.$", "")));
        export().succeeds();
    }

    @Test
    void aNamePatternStopsTheExportUntilTheServerHasTheName() throws IOException, Refusal {
        actions.rename("Gate to Events", "Gate Events");
        replace(
                fileOf("Gate_Events.Pipeline", ".json"),
                "\"add\" : [ {",
                "\"add\" : [ {\"element\": \"translationFilter\", \"name\": \"xsltNamePattern\", \"value\": {\"string\": \"${pipeline}\"}}, {");
        assertTrue(export().fails().textOf("export-needs-new-name").contains("xsltNamePattern"));
    }

    @Test
    void thePackIsTestedUnderTheOldNamesToo() throws IOException, Refusal {
        actions.rename("Gate Staff", "Keepers");
        // A stylesheet that is not UTF-8 cannot be rewritten, and so is exported with the name in it.
        Files.writeString(fileOf("Gate_Common", ".xsl"), "<!-- Café -->", ISO_8859_1, StandardOpenOption.APPEND);
        runGates("project");
        actions.addSample("gates.csv", Optional.of("Gate Events"));
        actions.tests().update();
        String log = export().fails().toString();
        assertTrue(log.contains("keeps the old names. XSLT \"Gate Common\" uses Dictionary"), log);
        assertTrue(log.contains("keeps the old names. The test gates fails"), log);
    }

    @Test
    void aLoaderNamesItsFeedAsTheFeedDoes() throws IOException, Refusal {
        actionsOn("example").rename("Feed:BADGE-REFERENCE", "PASSES");
        assertTrue(actionsOn("example")
                .export("b.zip")
                .succeeds()
                .checklist()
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

        actionsOn("live").importPack("b.zip");
        actionsOn("live").forceRename("Feed:PASSES", "CARDS");
        assertTrue(actionsOn("live")
                .export("c.zip")
                .fails()
                .textOf("export-needs-new-name")
                .contains("reference streams"));
    }
}
