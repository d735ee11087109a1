package dev.sluice.application;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.DocumentType;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.MessageLog;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file that cannot be read is an error that names its line and the cause, and is never rewritten or packed. */
class UnreadableFilesTest extends ActionsFixture {

    @Test
    void aDocumentThatIsNotNeededStopsOnlyACheckAndAWholeExport() throws IOException, Refusal {
        actions.create(DocumentType.DICTIONARY, "Gates");
        Files.writeString(fileOf("Gates", ".txt"), "north\n");
        addConflict(fileOf("Gates", ".txt"), "north");

        actions.checkFails().message("document-unreadable");
        export().fails();
        actions.tests().assertPass();
        actions.rename(STYLESHEET, "Swipes");
        export().pipeline(PIPELINE).succeeds();
    }

    @Test
    void aNodeThatNamesNothingOrIsMissingIsNotPassedOver() throws IOException, Refusal {
        Path node = fileOf("Badge_List_Splitter", ".node");
        Files.writeString(node, "");
        assertTrue(export().fails().textOf("document-unreadable").contains("gives no type"));
        Files.delete(node);
        assertTrue(export().fails().textOf("document-unreadable").contains("has no .node"));
    }

    @Test
    void aSampleThatCannotBeReadIsNotLeftWithTheOldName() throws IOException, Refusal {
        int line = addConflict(fileOf("sample", ".json"), "pipeline");
        assertTrue(refuses("project-invalid", () -> actions.rename(PIPELINE, "Doors"))
                .contains("conflict markers"));
        assertEquals(line, actions.checkFails().lineOf("project-invalid"));
        assertTrue(actions.usersOf(PIPELINE).contains("two-days"));
    }

    @ParameterizedTest
    @CsvSource({"Swipes, .xsl", "Swipes, .meta", "Swipes, .node", "Swipes, folder"})
    void aSymbolicLinkIsNeverSkippedInSilence(String start, String ending) throws IOException, Refusal {
        Path link = ending.equals("folder") ? fileOf(start, ".xsl").getParent() : fileOf(start, ending);
        Files.createSymbolicLink(link, Files.move(link, folder.resolve("elsewhere")));

        assertTrue(actions.checkFails().textOf("document-unreadable").contains("symbolic link"));
        assertEquals(link.toString(), export().fails().fileOf("document-unreadable"));
        assertTrue(logOfRun().hasFaults());
    }

    @Test
    void twoDocumentsWithOneUuidAreNotExportedAsOne() throws IOException, Refusal {
        for (String ending : List.of(".node", ".meta", ".xsl")) {
            Path file = fileOf("Swipes", ending);
            Files.writeString(
                    file.resolveSibling(file.getFileName().toString().replace("Swipes", "Twin")),
                    Files.readString(file).replace("Swipes", "Twin"));
        }
        actions.checkFails().message("pack-duplicate-uuid");
        export().fails().message("pack-duplicate-uuid");
        export().pipeline(PIPELINE).fails().message("pack-duplicate-uuid");
        refuses("pack-duplicate-uuid", () -> actions.rename("Twin to Events", "Third"));
        refuses("pack-duplicate-uuid", () -> actionsOn("other").importPack("project/content"));
    }

    @Test
    void anImporterThatCannotBeRewrittenExactlyStopsARename() throws IOException, Refusal {
        actions.create(DocumentType.XSLT, "Common");
        declare("<xsl:import href='Common'/><!-- müller -->");
        Path importer = fileOf("Swipes", ".xsl");
        String text = Files.readString(importer);

        for (byte[] bytes : List.of(
                text.getBytes(ISO_8859_1),
                text.getBytes(StandardCharsets.UTF_16),
                text.replace("<xsl:import", "<<xsl:import").getBytes(UTF_8))) {
            Files.write(importer, bytes);
            assertTrue(refuses("document-unreadable", () -> actions.rename("Common", "Shared"))
                    .contains(STYLESHEET));
        }
    }

    /** The reasons why the run is refused, or else its own messages. */
    private MessageLog logOfRun() {
        try {
            return actions.run().log();
        } catch (Refusal refusal) {
            return new MessageLog(refusal.reasons());
        }
    }
}
