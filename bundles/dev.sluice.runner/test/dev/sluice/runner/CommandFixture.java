package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.project.ProjectFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.stream.Stream;

/** Runs commands in this JVM, in a folder that has a copy of an example as {@code project}. */
abstract class CommandFixture extends ProjectFixture {

    CommandResult sluice(String... arguments) {
        return CommandResult.of(
                folder,
                Stream.concat(Stream.of(arguments), Stream.of("--log-format", "json"))
                        .toArray(String[]::new));
    }

    CommandResult succeeds(String... arguments) {
        CommandResult outcome = sluice(arguments);
        assertEquals(0, outcome.status(), () -> outcome.out() + outcome.err());
        return outcome;
    }

    /** The command runs, and finds a fault. */
    CommandResult fails(String... arguments) {
        CommandResult outcome = sluice(arguments);
        assertEquals(1, outcome.status(), () -> outcome.out() + outcome.err());
        return outcome;
    }

    /** The export finds a fault, and writes no pack. */
    CommandResult exportFails(String... flags) {
        CommandResult outcome =
                fails(Stream.concat(Stream.of("export", "project", "--output", "a.zip"), Stream.of(flags))
                        .toArray(String[]::new));
        assertFalse(Files.exists(folder.resolve("a.zip")));
        return outcome;
    }

    /** The command does not start, and leaves the project just as it was. */
    String refuses(String code, String... arguments) throws IOException {
        Map<String, String> before = FileTrees.contentOf(project);
        CommandResult outcome = sluice(arguments);
        assertEquals(2, outcome.status(), outcome::err);
        assertEquals(before, FileTrees.contentOf(project));
        return outcome.textOf(code);
    }
}
