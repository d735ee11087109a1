package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.fixtures.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code sluice new} and {@code sluice reference}. */
class NewTest {
    private static final String TABLE =
            "time,user,note\n03/04/2024 08:05:07,zoë,\"a, \"\"b\"\"\"\n03/04/2024 09:00:00,ada,c\n";

    @TempDir
    Path folder;

    static List<SampleLogs.Log> logs() {
        return SampleLogs.ALL;
    }

    private CommandResult make(String name, byte[] bytes, String... flags) throws IOException {
        Files.setLastModifiedTime(
                Files.write(folder.resolve(name), bytes), FileTime.from(Instant.parse("2024-06-01T00:00:00Z")));
        return CommandResult.of(
                folder,
                Stream.concat(Stream.of("new", "project", "--from", name, "--log-format", "json"), Stream.of(flags))
                        .toArray(String[]::new));
    }

    /** The events of the new project, which must run and check without a warning. */
    private String events() {
        CommandResult run = CommandResult.of(folder, "run", "project", "--log-format", "json");
        for (CommandResult outcome :
                List.of(run, CommandResult.of(folder, "check", "project", "--log-format", "json"))) {
            assertEquals(
                    List.of(),
                    outcome.log().stream()
                            .filter(line -> !line.string("severity").equals(Optional.of("HINT")))
                            .toList());
        }
        return run.out().replaceAll(">\\s+<", "><").replaceAll("\n +", " ").replace("&#34;", "\"");
    }

    private static String timesIn(String events) {
        return Pattern.compile("<TimeCreated>(?:2024-)?(.*?)(?:\\.000)?Z<")
                .matcher(events)
                .results()
                .map(time -> time.group(1))
                .collect(joining(" "));
    }

    @ParameterizedTest
    @MethodSource("logs")
    void eachKindOfLogGivesValidAndDatedEvents(SampleLogs.Log log) throws IOException {
        CommandResult made = make(log.name(), log.text().getBytes(UTF_8));
        assertEquals(0, made.status(), made::err);
        String events = events();
        assertEquals(log.times(), timesIn(events), made::out);
        log.holds().forEach(text -> assertTrue(events.contains(text), () -> text + " is not in " + events));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "windows-1252, false",
        "UTF-16LE, true",
        "UTF-16LE, false",
        "UTF-16BE, true",
        "UTF-32LE, true"
    })
    void theEncodingIsRecognised(String encoding, boolean marked) throws IOException {
        make("gate.csv", ((marked ? "\uFEFF" : "") + TABLE.replace("\n", "\r\n")).getBytes(encoding));
        assertTrue(events().matches("(?s).*<Id>zoë<.*Value=\"a, \"b\"\".*"));
    }

    @Test
    void whatIsAssumedIsSaidAndCanBeSettled() throws IOException {
        String said = make("gate.csv", TABLE.getBytes(UTF_8)).err();
        assertTrue(said.contains("taken as day first") && said.contains("taken as UTC"), said);
        assertEquals("04-03T08:05:07 04-03T09:00:00", timesIn(events()));

        folder = Files.createDirectory(folder.resolve("settled"));
        assertEquals(
                List.of(),
                make("gate.csv", TABLE.getBytes(UTF_8), "--date-order", "month", "--zone", "America/New_York")
                        .codes());
        assertEquals("03-04T13:05:07 03-04T14:00:00", timesIn(events()));
    }

    @Test
    void aFieldAndAValueThatOnlyTheLastOfManyRecordsHasAreMapped() throws IOException {
        String line = "{\"time\":\"2024-03-04T08:05:07Z\",\"action\":%s}\n";
        CommandResult made = make(
                "gate.json",
                (line.formatted("\"ping\"").repeat(99_999) + line.formatted("\"logoff\",\"user\":\"ada\""))
                        .getBytes(UTF_8));
        assertTrue(made.out().contains("user from \"user\""), made::out);
        try (Stream<Path> files = Files.walk(folder.resolve("project"))) {
            String stylesheet =
                    Files.readString(files.filter(file -> file.toString().endsWith(".xsl"))
                            .findFirst()
                            .orElseThrow());
            assertTrue(stylesheet.contains("$action = 'logoff'"), stylesheet);
        }
    }

    @Test
    void theOrderOfDayAndMonthIsFoundFromTheWholeSample() throws IOException {
        make(
                "gate.csv",
                ("time,user\n" + "03/04/2024 08:05:07,ada\n".repeat(9000) + "03/13/2024 08:05:07,ada\n".repeat(10))
                        .getBytes(UTF_8));
        assertTrue(timesIn(events()).startsWith("03-04T"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\0\1\2\3\4\5 binary \0\0\7", "just some words\nand more of them\n"})
    void whatIsNoLogIsRefusedAndNothingIsWritten(String text) throws IOException {
        CommandResult outcome = make("gate.log", text.getBytes(UTF_8));
        assertEquals(2, outcome.status());
        assertEquals(List.of("log-unrecognised"), outcome.codes());
        assertFalse(Files.exists(folder.resolve("project")));
    }

    @Test
    void aRecordWithoutATimeIsToldOfAndCostsNoOther() throws IOException {
        CommandResult made =
                make("gate.csv", (TABLE + "soon,bob,d\n" + "03/04/2024 09:00:00,ada,c\n".repeat(9)).getBytes(UTF_8));
        assertTrue(made.textOf("scaffold-incomplete").startsWith("12 records give 11 valid events."), made::err);
        assertEquals(
                List.of("name-refused"), make("gate.csv", TABLE.getBytes(UTF_8)).codes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            staff.csv  | 'id,post\\nada,keeper\\n'                               | value-of | >keeper<
            staff.json | '[{"id": "ada", "post": "keeper", "unit": "locks"}]' | copy-of  | Name="unit" Value="locks"
            """)
    void aTableBecomesAReferenceFeed(String name, String text, String instruction, String found) throws IOException {
        make("gate.csv", TABLE.getBytes(UTF_8));
        Files.writeString(folder.resolve(name), text.replace("\\n", "\n"));
        CommandResult added = CommandResult.of(folder, "reference", "project", "--from", name);
        assertTrue(
                added.out().contains("<xsl:" + instruction + " select=\"stroom:lookup('STAFF', 'ada')\"/>"),
                added::err);
        String lookup = "<xsl:" + instruction + " select=\"stroom:lookup('STAFF', 'ada')\"/>";
        FileTrees.edit(
                folder.resolve("project"),
                ".xsl",
                "</User>",
                (instruction.equals("copy-of") ? lookup : "<Name>" + lookup + "</Name>") + "</User>");
        assertTrue(events().contains(found), this::events);
    }
}
