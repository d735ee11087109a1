package dev.sluice.runner;

import static dev.sluice.fixtures.SampleLogs.TABLE;
import static dev.sluice.fixtures.SampleLogs.timesIn;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.SampleLogs;
import dev.sluice.fixtures.Zips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
        assertEquals("""
                gate.csv is a table, separated by "," in UTF-8, with 2 records.
                Of its 3 lines, 2 start a record and 1 is a heading or is skipped.
                  gate.csv:1: "time,user,note"

                  Field  Role      Example
                  time   time      03/04/2024 08:05:07
                  user   user      zoë
                  note   data      a, "b"

                Times are read as dd/MM/yyyy HH:mm[:ss][.SSS], in UTC.
                They run from 2024-04-03T08:05:07.000Z to 2024-04-03T09:00:00.000Z.
                2 records give 2 valid events.""", made.out().replaceFirst("(?s) The sample is .*", ""));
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

    @Test
    void whatWasUnderstoodCanBeSeenAndCorrectedBeforeAnythingIsWritten() throws IOException {
        byte[] log =
                "Zeit;Wer;Was;Wie\n2024-03-14T08:00:01Z;ada;login;gut\nSeite 2\n2024-03-14T08:00:02Z;bob;login;nein\n"
                        .getBytes(UTF_8);
        CommandResult tried = make("tor.csv", log, "--dry-run");
        assertTrue(tried.out().contains("  tor.csv:3: This does not fit the log's format: Seite 2\n"), tried::out);
        assertEquals(List.of("scaffold-incomplete"), tried.codes());
        assertFalse(Files.exists(folder.resolve("project")));

        CommandResult made = make(
                "tor.csv",
                log,
                "--format",
                "semicolons",
                "--skip",
                "^Seite",
                "--role",
                "Wer=user",
                "--role",
                "Was=action",
                "--role",
                "Wie=result",
                "--success",
                "gut");
        assertEquals(List.of("scaffold-assumed"), made.codes());
        assertTrue(events().matches("(?s).*<Id>ada</Id></User><Data.*<Id>bob</Id></User><Outcome>.*"), this::events);
    }

    @Test
    void filesWithNamesInAnyScriptAreToldApart() throws IOException {
        for (String name : List.of("名前.csv", "журнал.csv", "लॉग.csv")) {
            CommandResult made = make(name, TABLE.getBytes(UTF_8));
            assertEquals(0, made.status(), made::err);
            String sample = "project/samples/" + name.replace(".csv", "");
            assertEquals(0, CommandResult.of(folder, "run", sample).status());
        }
        assertEquals(
                0,
                CommandResult.of(folder, "export", "project", "--output", "pack.zip")
                        .status());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 21_000})
    void aGzipIsUnpackedIntoItsSampleOrElseAsItRuns(int rows) throws IOException {
        String row = "2024-03-14T08:00:01Z," + "x".repeat(1000) + "\n";
        make("gate.csv.gz", Zips.gzip(("time,note\n" + row.repeat(rows)).getBytes(UTF_8)));
        assertEquals(rows == 1, Files.exists(folder.resolve("project/samples/gate/gate.csv")));
        assertEquals(rows, CommandResult.of(folder, "run", "project").out().split("<Event>").length - 1);
    }

    @Test
    void aFolderOfLogsBecomesAFurtherSample() throws IOException {
        make("gate.csv", TABLE.getBytes(UTF_8));
        Path later = Files.createDirectory(folder.resolve("later"));
        Files.writeString(later.resolve("gate.csv"), "time,user\n15/04/2024 08:00:00,bob\n");
        Files.write(later.resolve("gate.csv.1.gz"), Zips.gzip("time,user\n14/04/2024 08:00:00,ada\n".getBytes(UTF_8)));
        assertEquals(
                0,
                CommandResult.of(folder, "sample", "project", "--from", "later").status());
        assertEquals(
                "04-14T08:00:00 04-15T08:00:00",
                timesIn(CommandResult.of(folder, "run", "project/samples/later").out()));
    }

    @Test
    void aKeyIsChosenFromTheWholeTable() throws IOException {
        make("gate.csv", TABLE.getBytes(UTF_8));
        Files.writeString(
                folder.resolve("staff.csv"),
                IntStream.range(0, 20_000)
                        .mapToObj(row -> "n" + (row == 15_001 ? 7_777 : row) + ",b" + row + ",keeper\n")
                        .collect(joining("", "name,badge,post\n", "")));
        CommandResult chosen =
                CommandResult.of(folder, "reference", "project", "--from", "staff.csv", "--log-format", "json");
        assertTrue(chosen.out().contains("Its key is \"badge\""), chosen::out);
        assertEquals(List.of(), chosen.codes());
        CommandResult given = CommandResult.of(
                folder,
                "reference",
                "project",
                "--from",
                "staff.csv",
                "--key",
                "name",
                "--map",
                "NAMES",
                "--log-format",
                "json");
        assertTrue(given.textOf("scaffold-key-repeats").startsWith("The key \"name\" repeats in 1 row"), given::err);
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
