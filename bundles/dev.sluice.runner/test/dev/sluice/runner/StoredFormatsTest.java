package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an earlier release stored still opens whole. Each folder under {@code stored} was written by the first release of its format. */
class StoredFormatsTest {

    @TempDir
    Path folder;

    private String outputOf(String... arguments) {
        CommandResult outcome = CommandResult.of(folder, arguments);
        assertEquals(0, outcome.status(), () -> outcome.out() + outcome.err());
        return outcome.out();
    }

    /** The project imports from the library and has a test of a dropped record. The clone's sample lies in the home folder. */
    @Test
    void format1() throws IOException {
        FileTrees.copy(TestData.storedFormat(1), folder);
        Map<String, String> stored = FileTrees.contentOf(folder.resolve("project"));

        outputOf("check", "project");
        assertTrue(outputOf("test", "project").contains("2 passed, 0 failed."));
        outputOf("test", "project", "--update");
        outputOf("export", "project", "--output", "a.zip");
        assertTrue(outputOf("library", "list").startsWith("  mill  1 document"));
        assertTrue(outputOf("test", "clone").contains("1 passed, 0 failed."));
        assertEquals(stored, FileTrees.contentOf(folder.resolve("project")));
    }
}
