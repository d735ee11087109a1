package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.sluice.content.pack.Pack;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import dev.sluice.project.DocumentStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a copy of the example with lookups, as {@code project}. */
abstract class ProjectFixture {
    static final String PIPELINE = "Door Reader Events";
    static final String STYLESHEET = "Swipes to Events";
    static final String SAMPLE = "project/samples/two-days";

    @TempDir
    Path folder;

    Path project;

    @BeforeEach
    void copy() throws IOException {
        project = TestData.copyExample("door-readers", folder.resolve("project"));
    }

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

    /** The first of the project's files whose name has a start and an ending. */
    Path fileOf(String start, String ending) throws IOException {
        return FileTrees.filesIn(project).stream()
                .filter(file -> file.getFileName().toString().startsWith(start)
                        && file.toString().endsWith(ending))
                .findFirst()
                .orElseThrow();
    }

    /** Puts declarations first in the example's main stylesheet, on its last line before the templates. */
    void declare(String declarations) throws IOException {
        Path stylesheet = fileOf("Swipes", ".xsl");
        Files.writeString(
                stylesheet,
                Files.readString(stylesheet)
                        .replaceFirst("(?s)<xsl:stylesheet.*?>", "$0" + Matcher.quoteReplacement(declarations)));
    }

    void removeTheTest() throws IOException {
        Files.delete(fileOf("expected", ".out"));
        Files.delete(fileOf("expected", ".log"));
    }

    /** The command does not start, and leaves the project just as it was. */
    String refuses(String code, String... arguments) throws IOException {
        Map<String, String> before = FileTrees.contentOf(project);
        CommandResult outcome = sluice(arguments);
        assertEquals(2, outcome.status(), outcome::err);
        assertEquals(before, FileTrees.contentOf(project));
        return outcome.textOf(code);
    }

    /** Each as its type and path. */
    static List<String> documentsIn(Path pack) throws Refusal {
        return Pack.read(pack).documents().stream()
                .filter(document -> !document.type().isFolder())
                .map(document -> document.type() + " " + String.join("/", DocumentStore.pathOf(document)))
                .sorted()
                .toList();
    }
}
