package dev.sluice.runner;

import static dev.sluice.fixtures.SampleLogs.TABLE;
import static dev.sluice.fixtures.SampleLogs.timesIn;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.SampleLogs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code sluice new} and {@code sluice reference}. */
class NewCommandTest {

    @TempDir
    Path folder;

    private CommandResult make(String name, byte[] bytes, String... flags) throws IOException {
        SampleLogs.write(folder.resolve(name), bytes);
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
        return SampleLogs.compact(run.out());
    }

    @Test
    void whatIsAssumedIsSaidAndCanBeSettled() throws IOException {
        CommandResult made = make("gate.csv", TABLE.getBytes(UTF_8));
        assertEquals(0, made.status(), made::err);
        assertTrue(made.out().contains("user from \"user\""), made::out);
        String said = made.err();
        assertTrue(said.contains("taken as day first") && said.contains("taken as UTC"), said);
        assertEquals("04-03T08:05:07 04-03T09:00:00", timesIn(events()));

        folder = Files.createDirectory(folder.resolve("settled"));
        assertEquals(
                List.of(),
                make("gate.csv", TABLE.getBytes(UTF_8), "--date-order", "month", "--zone", "America/New_York")
                        .codes());
        assertEquals("03-04T13:05:07 03-04T14:00:00", timesIn(events()));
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
    void aRecordWithoutATimeIsReportedAndTheOthersAreKept() throws IOException {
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
