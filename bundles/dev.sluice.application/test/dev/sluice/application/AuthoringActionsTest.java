package dev.sluice.application;

import static dev.sluice.fixtures.SampleLogs.TABLE;
import static dev.sluice.fixtures.SampleLogs.timesIn;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.MessageLog;
import dev.sluice.fixtures.SampleLogs;
import dev.sluice.fixtures.TestData;
import dev.sluice.fixtures.Zips;
import dev.sluice.fixtures.run.RunResult;
import dev.sluice.stepping.index.RecordId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A drafted translation is written as a project that runs, and checks without a warning. */
class AuthoringActionsTest extends ActionsFixture {

    private void make(String name, byte[] bytes) throws IOException, Refusal {
        SampleLogs.write(folder.resolve(name), bytes);
        actionsOn("new").addTranslation(name);
    }

    /** The events of the new project, which must run and check without a warning. */
    private String events() throws IOException, Refusal {
        RunResult run = actionsOn("new").run();
        for (MessageLog log : List.of(run.log(), actionsOn("new").check())) {
            assertEquals(
                    List.of(),
                    log.messages().stream()
                            .filter(message -> message.severity() != Severity.HINT)
                            .toList());
        }
        return SampleLogs.compact(run.out());
    }

    @ParameterizedTest
    @MethodSource("dev.sluice.fixtures.SampleLogs#all")
    void eachKindOfLogGivesASoundProject(SampleLogs.Log log) throws IOException, Refusal {
        make(log.name(), log.text().getBytes(UTF_8));
        assertEquals(log.times(), timesIn(events()));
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
    void theEncodingIsRecognised(String encoding, boolean marked) throws IOException, Refusal {
        make("gate.csv", ((marked ? "\uFEFF" : "") + TABLE.replace("\n", "\r\n")).getBytes(encoding));
        assertTrue(events().matches("(?s).*<Id>zoë<.*Value=\"a, \"b\"\".*"));
    }

    @Test
    void theOrderOfDayAndMonthIsFoundFromTheWholeSample() throws IOException, Refusal {
        make(
                "gate.csv",
                ("time,user\n" + "03/04/2024 08:05:07,ada\n".repeat(9000) + "03/13/2024 08:05:07,ada\n".repeat(10))
                        .getBytes(UTF_8));
        assertTrue(timesIn(events()).startsWith("03-04T"));
    }

    @Test
    void aNewTranslationTakesTheFeedAndTheYear() throws IOException, Refusal {
        Files.write(
                folder.resolve("StroomData.zip"),
                Zips.of(
                        "001.meta", "Feed:MILL-SSH\nReceivedTime:2019-01-02T00:00:00.000Z",
                        "001.dat", "Dec 31 23:59:01 mill sshd[1]: one\nJan  1 00:00:02 mill sshd[2]: two\n"));
        actionsOn("ssh").addTranslation("StroomData.zip");
        String out = actionsOn("ssh").run().out();
        Stream.of("2018-12-31T23:59:01.000Z", "2019-01-01T00:00:02.000Z", ">MILL-SSH<")
                .forEach(text -> assertTrue(out.contains(text), out));
    }

    @ParameterizedTest
    @CsvSource({"stream-raw.zip, 3 records give 3 valid events", "stream-two-parts.zip, 5 records give 4 valid events"})
    void aNewTranslationReadsEveryPart(String zip, String result) throws IOException, Refusal {
        assertEquals(
                result + ".",
                actionsOn("gates")
                        .addTranslation(TestData.serverZip(zip).toString())
                        .words());
    }

    @Test
    void aZipOrAFolderIsALogUnlessItHoldsDocumentsOrStreams() throws IOException, Refusal {
        Path logs = Files.createDirectory(folder.resolve("logs"));
        assertTrue(AuthoringActions.isLog(Files.writeString(logs.resolve("gate.csv"), TABLE)));
        assertTrue(AuthoringActions.isLog(logs));
        assertTrue(AuthoringActions.isLog(Files.write(folder.resolve("logs.zip"), Zips.of("gate.csv", TABLE))));
        assertFalse(AuthoringActions.isLog(TestData.serverZip("gates.zip")));
        assertFalse(AuthoringActions.isLog(TestData.serverZip("stream-raw.zip")));
        assertFalse(AuthoringActions.isLog(TestData.EXAMPLES.resolve("web-access/content")));
    }

    @Test
    void aWriteThatFailsLeavesNothingBehind() throws IOException, Refusal {
        actions.export("all.zip").succeeds();
        Files.writeString(folder.resolve("gate.csv"), "time,user\n2024-03-19 08:00:00,ada\n");
        project = Files.createDirectory(folder.resolve("blocked"));
        Files.writeString(project.resolve("sluice.json"), "{\"format\": 1}");
        Files.writeString(project.resolve("samples"), "in the way");
        refuses("file-unwritable", () -> actionsOn("blocked").addTranslation("gate.csv"));
        assertFalse(Files.exists(project.resolve("content")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|time,user\\n2024-03-19 09:00:00,bob\\n",
                "{stroom:get('last')}{stroom:put('last', string(data[2]/@value))}|time,user\\n2024-03-19 08:00:00,ada\\n2024-03-19 09:00:00,bob\\n"
            })
    void aTestOfOneRecordKeepsItsHeadingAndWhatItDependsOn(String state, String kept) throws IOException, Refusal {
        Files.writeString(
                folder.resolve("gate.csv"),
                "time,user\n2024-03-19 08:00:00,ada\n2024-03-19 09:00:00,bob\n2024-03-19 10:00:00,cy\n");
        actionsOn("gate").addTranslation("gate.csv");
        FileTrees.edit(folder.resolve("gate"), ".xsl", "<Unknown>", "<Unknown><Data Name=\"n" + state + "\"/>");
        actionsOn("gate").tests().recordOne("gate", new RecordId(1, 2));
        assertEquals(
                kept.replace("\\n", "\n"), Files.readString(folder.resolve("gate/samples/gate-record-2/gate.csv")));
    }
}
