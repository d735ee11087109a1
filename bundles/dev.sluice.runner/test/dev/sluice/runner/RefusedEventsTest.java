package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No command silently passes events that the built-in schema refuses. */
class RefusedEventsTest {

    private static final String GENERATOR = "<Generator>Web server</Generator>";
    private static final String MISSPELT = "<Generater>Web server</Generater>";

    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void copy() throws IOException {
        project = TestData.copyExample("web-access", folder.resolve("project"));
    }

    private void edit(String old, String replacement) throws IOException {
        FileTrees.edit(project, ".xsl", old, replacement);
    }

    private CommandResult sluice(int status, String... arguments) {
        CommandResult outcome = CommandResult.of(
                folder,
                Stream.concat(Stream.of(arguments), Stream.of("--log-format", "json"))
                        .toArray(String[]::new));
        assertEquals(status, outcome.status(), outcome::err);
        return outcome;
    }

    @Test
    void aMisspeltElementFailsEveryCommand() throws IOException {
        edit(GENERATOR, MISSPELT);
        Map<String, String> before = FileTrees.contentOf(project);
        CommandResult run = sluice(1, "run", "project");
        assertFalse(run.out().contains("<Event>"));
        assertTrue(run.textOf("schema-invalid").startsWith("Generater is not allowed in "), run::err);
        assertTrue(sluice(1, "check", "project")
                .textOf("output-forbidden")
                .startsWith("EventSource may not hold Generater."));
        assertTrue(
                sluice(2, "test", "project", "--update").textOf("needs-consent").contains("Generater"));
        sluice(1, "export", "project", "--output", "a.zip");
        assertFalse(Files.exists(folder.resolve("a.zip")));
        assertEquals(before, FileTrees.contentOf(project));
    }

    @Test
    void recordingSaysOnceThatSomeEventsAreRefused() throws IOException {
        edit(GENERATOR, GENERATOR + "<xsl:if test=\"data/@value = '404'\">" + MISSPELT + "</xsl:if>");
        assertTrue(sluice(0, "test", "project", "--update").out().contains("Generater is not allowed"));
        assertFalse(sluice(0, "test", "project", "--update").out().contains("Generater"));
        sluice(1, "export", "project", "--output", "a.zip");
    }
}
