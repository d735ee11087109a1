package dev.sluice.authoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.authoring.LineAccount.Use;
import dev.sluice.authoring.choice.FieldRole;
import dev.sluice.authoring.choice.LogFormat;
import dev.sluice.authoring.choice.MappingChoices;
import dev.sluice.authoring.choice.ReadingChoices;
import dev.sluice.authoring.choice.TimeChoices;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.MessageLog;
import dev.sluice.fixtures.SampleLogs;
import dev.sluice.fixtures.TestData;
import dev.sluice.fixtures.run.RunResult;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A log is recognised from all of its lines, each is accounted for, and the user can correct what was understood. */
class DraftTranslationTest extends AuthoringFixture {
    private static final String ROW = "2024-03-14T08:00:01Z,ada,badge\n";

    @ParameterizedTest
    @MethodSource("dev.sluice.fixtures.SampleLogs#all")
    void eachKindOfLogGivesValidAndDatedEvents(SampleLogs.Log log) throws IOException, Refusal {
        DraftTranslation draft = draftOf(write(log.name(), log.text()));
        RunResult run = run(draft);
        assertFalse(run.log().hasFaults(), run::toString);
        String events = SampleLogs.compact(run.out());
        assertEquals(log.times(), SampleLogs.timesIn(events), draft.fields()::toString);
        log.holds().forEach(text -> assertTrue(events.contains(text), () -> text + " is not in " + events));
    }

    @Test
    void aFieldAndAValueThatOnlyTheLastOfManyRecordsHasAreMapped() throws IOException, Refusal {
        String line = "{\"time\":\"2024-03-04T08:05:07Z\",\"action\":%s}\n";
        String last = line.formatted("\"logoff\",\"user\":\"ada\"");
        DraftTranslation draft = draftOf(line.formatted("\"ping\"").repeat(99_999) + last);
        cleanEventsOf(runLater(draft, last)).have("User/Id", "ada").have("Authenticate/Action", "Logoff");
    }

    @Test
    void whatFirstComesLateInALogIsReadAsItShouldBe() throws IOException, Refusal {
        String late = "2024-03-14T08:00:02Z,zoë,\"a, \"\"b\"\"\nc\"\n14/03/2024 08:00:03,bob,a\035b\n";
        String text = "time,user,note\n" + ROW.repeat(150_000) + late;
        DraftTranslation draft = draftOf(SampleLogs.write(folder.resolve("late.csv"), text.getBytes("windows-1252")));
        assertEquals("windows-1252", draft.recognised().log().text().encoding().name());
        cleanEventsOf(runLater(draft, "time,user,note\n" + late.replace('ë', 'e')))
                .areAt("03-14T08:00:02", "03-14T08:00:03")
                .have("@note", "a, \"b\"\nc", "a b");
    }

    @Test
    void theOneDateThatTellsDayFromMonthIsFound() throws IOException, Refusal {
        String usual = "03/04/2024 08:%02d:%02d,ada\n";
        StringBuilder text = new StringBuilder("time,user\n");
        for (int row = 0; row < 30_001; row++) {
            text.append(row == 17_777 ? "03/13/2024 08:00:00,ada\n" : usual.formatted(row / 60 % 60, row % 60));
        }
        DraftTranslation draft = draftOf(text.toString());
        assertEquals(List.of(), draft.openOrders());
        cleanEventsOf(runLater(draft, "time,user\n" + usual.formatted(0, 0))).areAt("03-04T08:00:00");
    }

    @Test
    void everyLineIsAccountedFor() throws IOException, Refusal {
        DraftTranslation draft = draftOf("""
                Gate report
                # from the north gate
                time,user,note
                2024-03-14T08:00:01Z,ada,"two
                lines"

                page two
                2024-03-14T08:00:02Z,bob,plain
                Total,2,
                """);
        LineAccount lines = draft.recognised().lines();
        assertEquals(
                Map.of(
                        Use.RECORD,
                        2L,
                        Use.CONTINUATION,
                        1L,
                        Use.SKIPPED,
                        3L,
                        Use.COMMENT,
                        1L,
                        Use.EMPTY,
                        1L,
                        Use.UNFIT,
                        1L),
                lines.counts());
        assertEquals(
                List.of(1, 3, 9),
                lines.skipped().stream().map(LineAccount.Line::number).toList());
        assertEquals(
                List.of("gate.log:7: This does not fit the log's format: page two"),
                trialOf(draft).faults().stream().map(Object::toString).toList());
    }

    @Test
    void aLineWithATimeInAnUnknownFormIsWarnedOfAndDoesNotVanish() throws IOException, Refusal {
        RunResult run = runLater(
                draftOf("2024-03-14 08:00:01 up\n2024-03-14 08:00:02 down\n"),
                "2024-04-14 08:00:01 up\n  at Gate.open\n14/Apr/2024 08:00:02 down\n");
        EventList.of(run.out()).have("@message", "up\n  at Gate.open");
        assertTrue(run.log().textOf("stylesheet-message").endsWith("14/Apr/2024 08:00:02 down"), run::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"soon", "**2024-03-14T08:00:01Z**"})
    void aFirstRowWithADamagedTimeIsNotTakenForUnits(String time) throws IOException, Refusal {
        TrialResult trial = trialOf(draftOf("time,user,note\n" + time + ",bob,badge\n" + ROW + ROW));
        assertEquals("3 records give 2 valid events.", trial.words());
        assertEquals("gate.log:2", trial.faults().getFirst().place());
    }

    @Test
    void bytesThatAreNoCharacterStayAsTheyAreWritten() throws IOException, Refusal {
        String odd = "\\xc0\\xaf\\xed\\xa0\\x80\\xef\\xbf\\xbe\\x00";
        eventsOf("192.0.2.1 - - [14/Mar/2024:08:00:01 +0000] \"GET /\\xef\\xbc\\xa1" + odd + " HTTP/1.1\" 400 1\n")
                .have("URL", "/Ａ" + odd);
    }

    @Test
    void aCellTooManyIsWarnedOf() throws IOException, Refusal {
        TrialResult trial =
                trialOf(draftOf("time,user,note\n" + ROW.repeat(3) + "2024-03-14T08:00:01Z,Lock, Bert,badge\n"));
        assertEquals(4, trial.written());
        assertEquals("gate.log:5", trial.faults().getFirst().place());
    }

    @Test
    void aBadRecordCostsOnlyItsOwnEvent() throws IOException, Refusal {
        RunResult run = runLater(
                draftOf("time,user,note\n" + ROW),
                "time,user,note\n" + ROW + "2024-03-14T08:00:02 XQT,bob,a\n" + ",cleo,no time\n"
                        + ROW.replace("ada", "dev"));
        EventList.of(run.out())
                .have("User/Id", "ada", "cleo", "dev")
                .have("@TimeCreated", "", "The record has no time, so this is when it was received.", "");
    }

    @Test
    void theHintsOfTheTrialAreKept() throws IOException, Refusal {
        TrialResult trial = trialOf(draftOf("time,user\n2024-04-31 08:00:00,ada\n"));
        assertEquals(
                List.of("date-day-clamped"),
                trial.hints().stream().map(hint -> hint.code().id()).toList());
    }

    @Test
    void aRoleThatTheUserGivesIsTakenFromAnyOtherField() throws IOException, Refusal {
        String text = "Zeit,time,Wer,user,Was,Ergebnis\n2024-03-14 08:00:01,2020-01-01 00:00:00,ada,bob,login,gut\n"
                + "2024-03-14 08:00:02,2020-01-01 00:00:00,cleo,bob,login,schlecht\n";
        Map<String, FieldRole> roles = Map.of(
                "Zeit", FieldRole.TIME, "Wer", FieldRole.USER, "Was", FieldRole.ACTION, "Ergebnis", FieldRole.RESULT);
        DraftTranslation draft = draftOf(text, new MappingChoices(roles, TimeChoices.NONE, List.of("Gut")));
        cleanEventsOf(run(draft))
                .areAt("03-14T08:00:01", "03-14T08:00:02")
                .have("User/Id", "ada", "cleo")
                .have("@user", "bob", "bob")
                .have("Success", "", "false");
        assertTrue(draft.fields().contains(new FieldSummary("user", FieldRole.DATA, "bob")), draft.fields()::toString);
        assertTrue(MessageLog.ofRefusal(() ->
                        draftOf(text, new MappingChoices(Map.of("wer", FieldRole.USER), TimeChoices.NONE, List.of())))
                .textOf("usage")
                .startsWith("There is no field \"wer\". The file has \"Zeit\""));
    }

    @Test
    void theFormatTheEncodingAndTheSkippedLinesCanBeGiven() throws IOException, Refusal {
        Charset japanese = Charset.forName("Shift_JIS");
        String text = "2024-03-14 08:00:01,a,開く\n-- page 1 --\n2024-03-14 08:00:02,b,閉じる\n";
        ReadingChoices choices = new ReadingChoices(
                Optional.of(LogFormat.LINES), Optional.of(japanese), Optional.of("^-- page \\d --$"), Optional.empty());
        DraftTranslation draft = draftOf(
                SampleLogs.write(folder.resolve("gate.log"), text.getBytes(japanese)), choices, MappingChoices.NONE);
        cleanEventsOf(run(draft)).have("@message", "a,開く", "b,閉じる");
        assertEquals(1, draft.recognised().lines().countOf(Use.SKIPPED));
    }

    @Test
    void aPackIsNoLog() {
        assertTrue(MessageLog.ofRefusal(() -> draftOf(TestData.serverZip("gates.zip")))
                .textOf("usage")
                .contains("is a pack of documents"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "192.0.2.1 - - [14/Mar/2024 08:00:02] \"GET /\" 200",
                "[INFO] 2024-03-14 08:00:02 down",
                "{\"time\":\"2024-03-14T08:00:02Z\"}",
                "E0314 08:00:02.000000 1 main.go:7] down"
            })
    void aLineWithItsOwnTimeNeverContinuesAnother(String line) throws IOException, Refusal {
        String usual = "2024-03-14 08:00:01 up\n".repeat(3);
        eventsOf(usual + line + "\n").areAt("03-14T08:00:01", "03-14T08:00:01", "03-14T08:00:01", "03-14T08:00:02");
        RunResult later = runLater(draftOf(usual), usual + line + "\n");
        EventList.of(later.out()).have("@message", "up", "up", "up");
        assertTrue(later.log().textOf("stylesheet-message").endsWith(line), later::toString);
    }

    @Test
    void anEntryMayStartWithACommentAndEndAtARule() throws IOException, Refusal {
        String entry = "# Time: 2024-03-14T08:00:0%dZ\n# User@Host: %s\nSET timestamp=1710403200;\n";
        eventsOf(entry.formatted(1, "ada") + entry.formatted(2, "bob"))
                .areAt("03-14T08:00:01", "03-14T08:00:02")
                .have(
                        "@message",
                        "# User@Host: ada\nSET timestamp=1710403200;",
                        "# User@Host: bob\nSET timestamp=1710403200;");
        eventsOf("Mar 14 08:00:01 gate cron[1]: up\n-- Reboot --\nMar 14 08:00:02 gate cron[1]: up\n")
                .have("@message", "up", "up");
    }

    @Test
    void rowsThatAStrayQuoteSwallowsAreMentioned() throws IOException, Refusal {
        String text = "time,user,note\n" + ROW + ROW.replace("badge", "\"27 inch") + ROW
                + ROW.replace("badge", "screen 24\"");
        assertTrue(draftOf(text).assumptions().getFirst().startsWith("Line 4 of gate.log looks like a row"));
    }
}
