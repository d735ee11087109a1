package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.json.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A document with Git's conflict markers stops every command that needs it. */
class ConflictMarkersTest extends CommandFixture {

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
        long line = addConflict(file, word);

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
}
