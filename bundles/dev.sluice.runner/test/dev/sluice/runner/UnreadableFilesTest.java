package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.json.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file that cannot be read is an error that names its line and the cause, and is never rewritten or packed. */
class UnreadableFilesTest extends ProjectFixture {

    /** Puts Git's markers round the first line that has a word, and gives that line's number. */
    private static long conflict(Path file, String word) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        int index = IntStream.range(0, lines.size())
                .filter(at -> lines.get(at).contains(word))
                .findFirst()
                .orElseThrow();
        lines.set(index, "<<<<<<< HEAD\n%1$s\n=======\n%1$s\n>>>>>>> theirs".formatted(lines.get(index)));
        Files.write(file, lines);
        return index + 1;
    }

    @ParameterizedTest
    @CsvSource({
        ".meta, version, document-unreadable",
        ".node, name, document-unreadable",
        ".json, translationFilter, pipeline-body-unreadable"
    })
    void conflictMarkersStopEveryCommandThatNeedsTheDocument(String ending, String word, String code)
            throws IOException {
        succeeds("export", "project", "--output", "good.zip");
        Path file = fileOf("Door_Reader_Events", ending);
        long line = conflict(file, word);

        CommandResult checked = fails("check", "project");
        JsonObject fault = checked.message(code);
        assertEquals(1, Collections.frequency(checked.codes(), code));
        assertEquals(
                List.of("ERROR", file.toString(), line),
                List.of(
                        fault.string("severity").orElseThrow(),
                        fault.string("file").orElseThrow(),
                        fault.integer("line").orElseThrow()));
        assertTrue(checked.textOf(code).contains("Git's conflict markers"));

        refuses(code, "document", "rename", "project", PIPELINE, "Doors");
        refuses(code, "document", "rename", "project", "Door Readers", "Gates");
        refuses(code, "document", "move", "project", PIPELINE, "/");
        refuses(code, "document", "copy", "project", PIPELINE, "Doors");
        refuses(code, "run", "project");
        refuses(code, "step", "project");
        refuses(code, "test", "project", "--update");
        refuses(code, "import", "project/content", "--into", "other");
        refuses(code, "library", "add", "project/content");
        refuses(code, "check", "good.zip", "--library", "project/content");
        assertTrue(fails("test", "project").textOf("test-failed").contains("conflict markers"));
        exportFails("--force").message(code);
        exportFails("--pipeline", PIPELINE).message(code);
    }

    @Test
    void aDocumentThatIsNotNeededStopsOnlyACheckAndAWholeExport() throws IOException {
        succeeds("document", "new", "project", "Dictionary", "Gates");
        Files.writeString(fileOf("Gates", ".txt"), "north\n");
        conflict(fileOf("Gates", ".txt"), "north");

        fails("check", "project").message("document-unreadable");
        exportFails();
        succeeds("test", "project");
        succeeds("document", "rename", "project", STYLESHEET, "Swipes");
        succeeds("export", "project", "--output", "a.zip", "--pipeline", PIPELINE);
    }

    @Test
    void aNodeThatNamesNothingOrIsMissingIsNotPassedOver() throws IOException {
        Path node = fileOf("Badge_List_Splitter", ".node");
        Files.writeString(node, "");
        assertTrue(exportFails().textOf("document-unreadable").contains("gives no type"));
        Files.delete(node);
        assertTrue(exportFails().textOf("document-unreadable").contains("has no .node"));
    }

    @Test
    void aSampleThatCannotBeReadIsNotLeftWithTheOldName() throws IOException {
        long line = conflict(fileOf("sample", ".json"), "pipeline");
        assertTrue(refuses("project-invalid", "document", "rename", "project", PIPELINE, "Doors")
                .contains("conflict markers"));
        assertEquals(
                Optional.of(line),
                fails("check", "project").message("project-invalid").integer("line"));
        refuses("needs-consent", "document", "delete", "project", PIPELINE);
    }

    @ParameterizedTest
    @CsvSource({"Swipes, .xsl", "Swipes, .meta", "Swipes, .node", "Swipes, folder"})
    void aSymbolicLinkIsNeverSkippedInSilence(String start, String ending) throws IOException {
        Path link = ending.equals("folder") ? fileOf(start, ".xsl").getParent() : fileOf(start, ending);
        Files.createSymbolicLink(link, Files.move(link, folder.resolve("elsewhere")));

        assertTrue(fails("check", "project").textOf("document-unreadable").contains("symbolic link"));
        assertEquals(
                Optional.of(link.toString()),
                exportFails().message("document-unreadable").string("file"));
        assertNotEquals(0, sluice("run", "project").status());
    }

    @Test
    void twoDocumentsWithOneUuidAreNotExportedAsOne() throws IOException {
        for (String ending : List.of(".node", ".meta", ".xsl")) {
            Path file = fileOf("Swipes", ending);
            Files.writeString(
                    file.resolveSibling(file.getFileName().toString().replace("Swipes", "Twin")),
                    Files.readString(file).replace("Swipes", "Twin"));
        }
        fails("check", "project").message("pack-duplicate-uuid");
        exportFails().message("pack-duplicate-uuid");
        exportFails("--pipeline", PIPELINE).message("pack-duplicate-uuid");
        refuses("pack-duplicate-uuid", "document", "rename", "project", "Twin to Events", "Third");
        refuses("pack-duplicate-uuid", "import", "project/content", "--into", "other");
    }

    @Test
    void anImporterThatCannotBeRewrittenExactlyStopsARename() throws IOException {
        succeeds("document", "new", "project", "XSLT", "Common");
        declare("<xsl:import href='Common'/><!-- müller -->");
        Path importer = fileOf("Swipes", ".xsl");
        String text = Files.readString(importer);

        for (byte[] bytes : List.of(
                text.getBytes(ISO_8859_1),
                text.getBytes(StandardCharsets.UTF_16),
                text.replace("<xsl:import", "<<xsl:import").getBytes(UTF_8))) {
            Files.write(importer, bytes);
            assertTrue(refuses("document-unreadable", "document", "rename", "project", "Common", "Shared")
                    .contains(STYLESHEET));
        }
    }
}
