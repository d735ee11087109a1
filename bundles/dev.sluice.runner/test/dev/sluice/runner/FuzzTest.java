package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import dev.sluice.fixtures.run.RunSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Whatever is done to sound files, the result is diagnostics, and never an exception or a hang. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {

    /** For a longer search, raise this or change the seed. */
    private static final int ROUNDS = Integer.getInteger("sluice.fuzzRounds", 300);

    private static final List<String> FRAGMENTS = List.of(
            "<",
            ">",
            "&",
            "\"",
            "'",
            "\\",
            "\n",
            "\r",
            "\0",
            ",",
            "=",
            "$",
            "$9",
            "(",
            ")",
            "[",
            "{",
            "}",
            "/",
            "-1",
            "0",
            "99999999999",
            "null",
            "[]",
            "{}",
            "true",
            "</",
            "<!--",
            "]]>",
            "\u00ff\u00fe",
            "\\u",
            ":",
            " ");

    private final Random random = new Random(Long.getLong("sluice.fuzzSeed", 8));

    @TempDir
    Path folder;

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String corrupted(String text) {
        StringBuilder changed = new StringBuilder(text);
        for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
            int from = random.nextInt(changed.length() + 1);
            int to = Math.min(changed.length(), from + random.nextInt(12));
            List<MatchResult> values = Pattern.compile("(?<=[=:] ?\")[^\"<]*(?=\")")
                    .matcher(changed.toString())
                    .results()
                    .toList();
            // Changing only a value keeps the syntax, and so gets further.
            if (!values.isEmpty() && random.nextInt(3) > 0) {
                MatchResult value = any(values);
                changed.replace(
                        value.start(),
                        value.end(),
                        random.nextBoolean() ? any(values).group() : any(List.of("", value.group())) + any(FRAGMENTS));
            } else {
                changed.replace(
                        from,
                        to,
                        any(List.of(
                                "", any(FRAGMENTS), changed.substring(from, to).repeat(3))));
            }
        }
        return changed.toString();
    }

    private void assertOnlyDiagnostics(Path directory, Object cause, String... arguments) {
        CommandResult outcome = CommandResult.of(
                directory,
                folder.resolve("cache"),
                Stream.concat(Stream.of(arguments), Stream.of("--log-format", "json", "--verbose", "--timeout", "30"))
                        .toList(),
                "",
                false);
        assertFalse(
                outcome.codes().contains("internal-error") || outcome.codes().contains("stopped"),
                () -> outcome.err() + "\n" + cause);
    }

    private static void write(Map<String, String> files, Path directory) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.createDirectories(directory.resolve(file.getKey()).getParent());
            Files.writeString(directory.resolve(file.getKey()), file.getValue(), ISO_8859_1);
        }
    }

    @Test
    void splittersAndTheirInput() throws IOException {
        List<Path> cases = new ArrayList<>();
        for (Path file : FileTrees.filesIn(TestData.CONFORMANCE)) {
            if (file.endsWith("args")
                    && Files.readString(file).matches("(?s).*--parser\nds\n.*")
                    && !Files.readString(file).contains("--xslt")) {
                cases.add(file.getParent());
            }
        }
        assertTrue(cases.size() > 20);
        for (int round = 0; round < 5 * ROUNDS; round++) {
            Path sound = any(cases);
            Map<String, String> files = FileTrees.contentOf(sound);
            files.keySet().removeIf(name -> name.matches("args|expected.*"));
            files.replaceAll((_, text) -> random.nextBoolean() ? corrupted(text) : text);
            write(files, folder);
            assertOnlyDiagnostics(folder, files, ("run\n" + Files.readString(sound.resolve("args"))).split("\n"));
        }
    }

    @Test
    void readersAndParsers() {
        List<String> readers = List.of(
                "BOMRemovalFilterInput",
                "InvalidCharFilterReader;xmlVersion=1.0",
                "InvalidXMLCharFilterReader",
                "BadTextXMLFilterReader;tags=r,v",
                "FindReplaceFilter;regex=true;escapeFind=false;find=%s;replacement=%s");
        for (int round = 0; round < 2 * ROUNDS; round++) {
            boolean json = random.nextInt(3) == 0;
            String input = corrupted(
                    (json ? "{\"a\": \"b\", \"c\": [1, null]}\n" : "<r a=\"1\"><v>a &amp; b</v><!-- c --></r>\n")
                            .repeat(any(List.of(1, 3, 300))));
            String[] elements = {
                any(readers).formatted(corrupted("(a|^)\\s*"), corrupted("$1b")),
                any(readers.subList(1, 4)),
                json ? "JSONParser" : any(List.of("XMLParser", "CombinedParser")),
                any(List.of("XMLWriter", "JSONWriter", "TextWriter"))
            };
            CommandSetup setup = CommandSetup.of(RunSetup.through(json ? input : "<log>" + input + "</log>", elements));
            assertOnlyDiagnostics(
                    setup.writeIn(folder),
                    List.of(elements) + input,
                    setup.arguments(any(List.of("run", "run", "step"))));
        }
    }

    /** A check also takes each stylesheet and converter through the tolerant parser. */
    @Test
    void projectsAndTheirDocuments() throws IOException {
        Map<String, String> sound = FileTrees.contentOf(TestData.EXAMPLES.resolve("door-readers"));
        write(sound, folder.resolve("project"));
        for (int round = 0; round < ROUNDS; round++) {
            String name = any(List.copyOf(sound.keySet()));
            Map<String, String> change = Map.of(name, corrupted(sound.get(name)));
            write(change, folder.resolve("project"));
            assertOnlyDiagnostics(
                    folder,
                    change,
                    any(List.of("check project", "test project", "export project --output pack.zip"))
                            .split(" "));
            write(Map.of(name, sound.get(name)), folder.resolve("project"));
        }
    }

    @Test
    void zips() throws IOException {
        CommandResult.of(
                folder, "export", TestData.EXAMPLES.resolve("door-readers").toString(), "--output", "sound.zip");
        for (int round = 0; round < ROUNDS; round++) {
            byte[] bytes = Files.readAllBytes(folder.resolve("sound.zip"));
            random.ints(3, 0, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt());
            Files.write(folder.resolve("pack.zip"), bytes);
            assertOnlyDiagnostics(folder, round, "import", "pack.zip", "--into", "project" + round);
        }
    }
}
