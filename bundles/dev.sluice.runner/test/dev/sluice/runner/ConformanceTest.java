package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Runs the cases whose results were recorded from Stroom 7.13. */
class ConformanceTest {

    private static final Path CASES = TestData.CONFORMANCE;
    private static final List<String> SEVERITIES = List.of("INFO", "WARN", "ERROR", "FATAL");
    private static final int STROOM_LOG_CAP = 1000;

    /** @param text only for a stylesheet's own message, since Sluice words the others itself */
    private record Line(String severity, String element, Optional<String> text) {}

    @TestFactory
    Stream<DynamicTest> everyCaseGivesStroomsResult(@TempDir Path folder) throws IOException {
        return casesIn(CASES, folder.resolve("cache"));
    }

    /** These cases take Stroom's own packs as their content, and have no other library. */
    @TestFactory
    @EnabledIfEnvironmentVariable(named = "SLUICE_CORPUS", matches = ".+")
    Stream<DynamicTest> everyCaseOfARealPipelineGivesStroomsResult(@TempDir Path folder) throws IOException {
        return casesIn(Path.of(System.getenv("SLUICE_CORPUS"), "real", "cases"), folder.resolve("cache"));
    }

    private static Stream<DynamicTest> casesIn(Path cases, Path cache) throws IOException {
        List<Path> folders = FileTrees.filesIn(cases).stream()
                .filter(file -> file.endsWith("args"))
                .map(Path::getParent)
                .toList();
        assertFalse(folders.isEmpty());
        return folders.stream()
                .map(folder -> dynamicTest(
                        cases.relativize(folder).toString(),
                        () -> assertDoesNotThrow(() -> check(folder, cache), folder.toString())));
    }

    private static CommandResult run(Path folder, Path cache, String threads) throws IOException {
        return CommandResult.of(
                folder,
                cache,
                Stream.concat(
                                Stream.of("run", "--log-format", "json", "--threads", threads),
                                linesOf(folder.resolve("args")))
                        .toList(),
                "",
                false);
    }

    private static void check(Path folder, Path cache) throws IOException {
        CommandResult outcome = run(folder, cache, "4");
        CommandResult alone = run(folder, cache, "1");
        assertArrayEquals(alone.bytes(), outcome.bytes());
        assertEquals(alone.err(), outcome.err());
        List<Line> expected = linesOf(folder.resolve("expected.log"))
                .map(ConformanceTest::parse)
                .toList();
        List<Line> actual = logOf(outcome);
        assertEquals(worstOf(actual) >= SEVERITIES.indexOf("ERROR"), outcome.status() != 0, outcome::err);
        if (Files.exists(folder.resolve("loose"))) {
            // Stroom crashes on these, so there is no output to match.
            assertTrue(
                    worstOf(actual) == worstOf(expected) || outcome.status() == 0 && outcome.bytes().length > 0,
                    outcome::err);
            return;
        }
        assertEquals(
                Files.readString(folder.resolve("expected.out"), ISO_8859_1),
                new String(outcome.bytes(), ISO_8859_1),
                outcome::err);
        assertEquals(ownOf(expected), ownOf(actual));
        Set<Line> wanted = othersOf(expected);
        // Where Stroom names no element, Sluice may name the one at fault.
        assertEquals(
                wanted,
                othersOf(actual).stream()
                        .map(line -> {
                            Line unnamed = new Line(line.severity, "-", line.text);
                            return wanted.contains(unnamed) && !wanted.contains(line) ? unnamed : line;
                        })
                        .collect(toSet()),
                outcome::err);
    }

    private static Stream<String> linesOf(Path file) throws IOException {
        return Stream.of(Files.readString(file).split("\n")).filter(line -> !line.isEmpty());
    }

    private static Line parse(String line) {
        String[] headAndText = line.split(": ", 2);
        String[] head = headAndText[0].split(" ", 2);
        return new Line(
                head[0],
                head[1],
                Stream.of(headAndText).skip(1).map(String::strip).findFirst());
    }

    private static List<Line> logOf(CommandResult outcome) {
        Map<String, Integer> counts = new HashMap<>();
        return outcome.log().stream()
                .map(entry -> new Line(
                        entry.string("severity").orElseThrow(),
                        entry.string("element").orElse("-"),
                        entry.string("message")
                                .filter(_ -> entry.string("code").orElseThrow().equals("stylesheet-message"))
                                .map(text -> text.replace('\n', ' ').strip())))
                .filter(line -> SEVERITIES.contains(line.severity)
                        && counts.merge(line.severity, 1, Integer::sum) <= STROOM_LOG_CAP)
                .filter(line -> line.text.isPresent() || !line.severity.equals("INFO"))
                .toList();
    }

    private static int worstOf(List<Line> log) {
        return log.stream()
                .mapToInt(line -> SEVERITIES.indexOf(line.severity))
                .max()
                .orElse(-1);
    }

    private static List<Line> ownOf(List<Line> log) {
        return log.stream().filter(line -> line.text.isPresent()).toList();
    }

    private static Set<Line> othersOf(List<Line> log) {
        return log.stream()
                .filter(line -> line.text.isEmpty() && !line.severity.equals("INFO"))
                .collect(toSet());
    }
}
