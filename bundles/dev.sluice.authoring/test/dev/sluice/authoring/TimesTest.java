package dev.sluice.authoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.authoring.choice.LogFormat;
import dev.sluice.authoring.choice.MappingChoices;
import dev.sluice.authoring.choice.ReadingChoices;
import dev.sluice.authoring.choice.TimeChoices;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.run.RunResult;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The time of an event is the one that its record gives, in the zone that the log names. */
class TimesTest extends AuthoringFixture {
    private static final String NO_ZONE = "The times name no zone, and are taken as UTC.";

    /** Each is 13:00:01 in UTC on 14 March 2024, with the given fraction. */
    private static final String SPELLINGS = """
            2024-03-14 16:00:01 +03                             |
            2024-03-14 16:00:01+03                              |
            2024-03-14 15:00:01 GMT+02:00                       |
            2024-03-14 15:00:01 UTC+2                           |
            2024-03-14 18:30:01 GMT+5:30                        |
            2024-03-14T18:45:01.250+0545                        | .250
            2024-03-14 14:00:01.25 +0100 CET                    | .250
            2024-03-14T14:00:01+01:00[Europe/Paris]             |
            2024-03-14 09:00:01 America/New_York                |
            2024-03-14 05:00:01 Pacific Standard Time           |
            2024-03-14 09:00:01 EDT                             |
            2024-03-15 02:00:01 NZDT                            |
            2024-03-14 15:00:01 SAST                            |
            2024-03-14 15:00:01 CAT                             |
            2024-03-14 13:00:01,250                             | .250
            2024-03-14 13:00:01:250                             | .250
            03/14/24 14:00:01:250 CET                           | .250
            2024-03-14-13.00.01.250000                          | .250
            14-MAR-24 02.00.01.250000 PM +01:00                 | .250
            14.3.2024 13.00.01                                  |
            2024-03-14 03:00:01 -1000                           |
            2024-03-14 08:00:01 [EST]                           |
            20240314T130001Z                                    |
            20240314130001                                      |
            Thu Mar 14 14:00:01 CET 2024                        |
            Thu Mar 14 14:00:01 2024 +0100                      |
            Thu, 14 Mar 2024 13:00:01 GMT                       |
            Thu Mar 14 2024 14:00:01 GMT+0100 (Central European Standard Time) |
            14-MAR-24 13:00:01                                  |
            March 14, 2024 at 1:00:01 PM                        |
            3/14/2024 1:00:01 PM                                |
            3/14/2024 1:00:01pm                                 |
            3/14/2024 1:00:01 p.m.                              |
            3/14/2024 1:00:01 P.M.                              |
            14/03/2024 1:00:01\u00A0p.\u00A0m.                  |
            Mar 14, 2024, 1:00:01\u202FPM                       |
            Mar 14, 2024 8:00:01.250 AM EST                     | .250
            3/14/2024 1:00:01p                                  |
            14.03.2024 1:00:01 nachm.                           |
            2024/3/14 下午 1:00:01                               |
            2024年3月14日 13:00:01                               |
            2024. 3. 14. 오후 1:00:01                            |
            13:00:01 14/03/2024                                 |
            1710421201                                          |
            1710421201.25                                       | .250
            1710421201250999                                    | .250
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = SPELLINGS)
    void aSpellingIsReadInAFieldAndInALine(String written, String fraction) throws IOException, Refusal {
        String time = "03-14T13:00:01" + (fraction == null ? "" : fraction);
        eventsOf("time;user\n" + written + ";ada\n").areAt(time).have("User/Id", "ada");
        eventsOf(written + " gate opened\n" + written + " gate shut\n")
                .areAt(time, time)
                .have("@message", "gate opened", "gate shut");
    }

    @Test
    void aWordAfterATimeIsNoZoneNorHalfOfADay() throws IOException, Refusal {
        String lines = "2024-03-14 08:00:01 INFO up\n".repeat(6)
                + "2024-03-14 08:00:01 WET paint\n2024-03-14 08:00:01 -12 degrees\n2024-03-14 08:00:01 -1000 pence\n2024-03-14 08:00:01 PM: suspend\n";
        EventList events = eventsOf(lines);
        assertEquals(
                List.of("2024-03-14T08:00:01.000Z"),
                events.all("TimeCreated").stream().distinct().toList());
        assertEquals(
                List.of("WET paint", "-12 degrees", "-1000 pence", "PM: suspend"),
                events.all("@message").subList(6, 10));
    }

    @Test
    void severalFormsMayShareALog() throws IOException, Refusal {
        String[] times = {"03-14T08:00:01", "03-14T20:00:02", "03-14T08:00:03", "03-14T08:00:04", "03-14T08:00:05"};
        List<String> written = List.of(
                "2024-03-14 08:00:01",
                "03/14/2024 8:00:02 PM",
                "14/Mar/2024:09:00:03 +0100",
                "Mar 14 08:00:04",
                "2024-03-14T08:00:05Z");
        eventsOf("time,user\n" + String.join(",ada\n", written) + ",ada\n").areAt(times);
        eventsOf(String.join(" up\n", written) + " up\n").areAt(times);
    }

    @Test
    void aZoneMayHaveItsOwnFieldOrStandInTheHeading() throws IOException, Refusal {
        DraftTranslation draft =
                draftOf("date,time,timezone,user\n2024-03-14,09:00:01,Europe/Paris,ada\n2024-03-14,03:00:01,EST,bob\n"
                        + "2024-03-14,13:30:01,UTC+5:30,cleo\n");
        cleanEventsOf(run(draft)).areAt("03-14T08:00:01", "03-14T08:00:01", "03-14T08:00:01");
        assertEquals(List.of(), draft.assumptions());

        draft = draftOf("Time (CET),user\n2024-03-14 09:00:01,ada\n");
        cleanEventsOf(run(draft)).areAt("03-14T08:00:01");
        assertEquals(List.of("The times are taken as CET, which is named above them."), draft.assumptions());
    }

    private static MappingChoices inZone(String zone) {
        return new MappingChoices(
                Map.of(),
                new TimeChoices(Optional.empty(), Optional.ofNullable(zone).map(ZoneId::of), Optional.empty()),
                List.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BST | | 11:00:00 | BST is taken as British Summer Time (+01:00), but could be Bangladesh Standard Time (+06:00).
            BST | Europe/London | 11:00:00 |
            BST | Asia/Dhaka | 06:00:00 |
            IST | Europe/Dublin | 11:00:00 |
            IST | +02:00 | 10:00:00 |
            CST | Asia/Shanghai | 04:00:00 |
            CET | Asia/Dhaka | 11:00:00 |
            XQT | | 12:00:00 | The times name the zone "XQT", which is unknown, and is taken as UTC.
            XQT | Asia/Tokyo | 03:00:00 |
            """)
    void aNameThatIsOpenIsSettledByTheUserOrElseStated(String name, String zone, String utc, String assumption)
            throws IOException, Refusal {
        DraftTranslation draft = draftOf("time,user\n2024-05-14 12:00:00 " + name + ",ada\n", inZone(zone));
        cleanEventsOf(run(draft)).areAt("05-14T" + utc);
        assertEquals(Optional.ofNullable(assumption).stream().toList(), draft.assumptions());
    }

    @Test
    void aLogThatNamesItsZoneInWinterIsReadInSummer() throws IOException, Refusal {
        cleanEventsOf(runLater(draftOf("2024-01-14 08:00:01 GMT up\n"), "2024-05-14 09:00:01.5 BST up\n"))
                .areAt("05-14T08:00:01.500");
    }

    @Test
    void aDateWithoutAYearMayBeALittleAfterItsStreamWasReceived() throws IOException, Refusal {
        eventsOf(
                        "Jun  1 09:00:00 gate cron[1]: ahead\nJun  3 09:00:00 gate cron[1]: old\nFeb 29 09:00:00 gate cron[1]: leap\n")
                .areAt("06-01T09:00:00", "2023-06-03T09:00:00", "02-29T09:00:00");
    }

    @Test
    void aDateWithoutAYearTakesThatOfTheOthers() throws IOException, Refusal {
        eventsOf(
                        "Dec 31 23:59:59 gate cron[1]: up\n2020-01-01T00:00:01Z gate cron[1]: up\nJan  2 00:00:01 gate cron[1]: up\n")
                .areAt("2019-12-31T23:59:59", "2020-01-01T00:00:01", "2020-01-02T00:00:01");
    }

    @Test
    void aTimeOfDayTakesItsDateFromAboveAndPassesMidnight() throws IOException, Refusal {
        DraftTranslation draft =
                draftOf("#Date: 2024-03-14 23:59:00\n#Fields: time c-ip\n23:59:30 192.0.2.1\n00:00:30 192.0.2.1\n"
                        + "#Date: 2024-03-20 00:00:00\n08:00:00.5 192.0.2.1\n");
        cleanEventsOf(run(draft)).areAt("03-14T23:59:30", "03-15T00:00:30", "03-20T08:00:00.500");
        assertEquals(List.of(), draft.assumptions());

        draft = draftOf("08:00:01 up\n08:00:02 down\n");
        cleanEventsOf(run(draft)).areAt("05-31T08:00:01", "05-31T08:00:02");
        assertEquals(
                List.of(
                        NO_ZONE,
                        "The times have no date, so each is taken as the last before its stream was received."),
                draft.assumptions());
    }

    @Test
    void theEventsOwnTimeIsPreferredToAnyOther() throws IOException, Refusal {
        eventsOf(
                        "received_at,last_login,phone,happened,user\n2024-05-01T00:00:00Z,2020-01-01T00:00:00Z,1710403999,2024-03-14T08:00:01Z,ada\n")
                .areAt("03-14T08:00:01");
        eventsOf("{\"ts\":1710403201,\"user\":\"ada\"}\n{\"timestamp\":\"2024-03-14T08:00:02Z\",\"user\":\"bob\"}\n")
                .areAt("03-14T08:00:01", "03-14T08:00:02");
        eventsOf("{\"log\":\"[2024-03-14 09:00:01 +0100] up\"}\n")
                .areAt("03-14T08:00:01")
                .have("@log", "[2024-03-14 09:00:01 +0100] up");
    }

    @Test
    void aTimeThatCannotBeReadIsSaidSoAndItsPatternCanBeGiven() throws IOException, Refusal {
        String text = "time,user\n14.03.2024 um 08h00,ada\n";
        assertEquals(0, trialOf(draftOf(text)).written());
        assertTrue(draftOf(text).readings().getFirst().contains("give their pattern"));
        TimeChoices pattern =
                new TimeChoices(Optional.empty(), Optional.empty(), Optional.of("dd.MM.yyyy 'um' HH'h'mm"));
        cleanEventsOf(run(draftOf(text, new MappingChoices(Map.of(), pattern, List.of()))))
                .areAt("03-14T08:00:00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Time (UTC),Time Zone         | 2024-05-14 12:00:00,Asia/Tokyo
            time_utc,tz                  | 2024-05-14 12:00:00,Asia/Tokyo
            Local Time (Pacific),n       | 2024-05-14 05:00:00,1
            Time (Europe/London),n       | 2024-05-14 13:00:00,1
            Time,Time Zone               | 2024-05-14 08:00:00,(UTC-05:00) Eastern Time (US & Canada)
            Time,Time Zone               | 2024-05-14 14:00:00,"(UTC+01:00) Amsterdam, Berlin"
            Date,Time,AM/PM              | 14/05/2024,12:00,PM
            Date,Time                    | 2024-05-14 00:00:00,1899-12-30 12:00:00
            Account Created,Logon Time   | 2020-01-01 00:00:00,2024-05-14 12:00:00
            ts,n                         | 1.715688000e9,1
            """)
    void aTimeMayNeedItsHeadingOrAnotherColumn(String heading, String row) throws IOException, Refusal {
        eventsOf(heading + "\n" + row + "\n").areAt("05-14T12:00:00");
    }

    @Test
    void aChoiceBetweenTimesIsStated() throws IOException, Refusal {
        assertEquals(
                List.of("\"opened\" is taken as the event's time, but it could be \"shut\"."),
                draftOf("opened,shut\n2024-03-14T08:00:01Z,2024-03-14T09:00:01Z\n")
                        .assumptions());
    }

    @Test
    void aZoneOrAHalfOfTheDayThatOnlyALaterLineHasIsNotOverlooked() throws IOException, Refusal {
        RunResult run = runLater(
                draftOf("2024-03-14 08:00:01 up\n"),
                "2024-04-14 09:00:01 CEST up\n2024-04-14 09:00:01 PM up\n2024-04-14 09:00:01 UTC up\n");
        EventList.of(run.out()).areAt("04-14T09:00:01").have("@message", "up");
        assertTrue(run.log().hasFaults());
    }

    @Test
    void aDateWithoutItsTimeIsKept() throws IOException, Refusal {
        eventsOf("date,time,user\n2024-03-14,08:00:01,ada\n2024-03-15,,bob\n").have("@date", "", "2024-03-15");
    }

    @Test
    void aPatternFindsItsOwnFieldOrTheStartOfALine() throws IOException, Refusal {
        Optional<String> pattern = Optional.of("dd.MM.yyyy 'um' HH'h'mm");
        MappingChoices choices =
                new MappingChoices(Map.of(), new TimeChoices(Optional.empty(), Optional.empty(), pattern), List.of());
        for (String text : List.of("Wer;Zeit\nada;14.03.2024 um 08h05\n", "14.03.2024 um 08h05 auf\n  und zu\n")) {
            cleanEventsOf(run(draftOf(write("tor.log", text), ReadingChoices.NONE.withTimePattern(pattern), choices)))
                    .areAt("03-14T08:05:00");
        }
    }

    @Test
    void aTimeBeforePairsTakesItsZoneFromThemInEitherFormat() throws IOException, Refusal {
        Path log = write("gate.log", "2024-03-14 04:00:01 tz=America/New_York user=ada\n");
        for (LogFormat format : List.of(LogFormat.LINES, LogFormat.PAIRS)) {
            ReadingChoices reading =
                    new ReadingChoices(Optional.of(format), Optional.empty(), Optional.empty(), Optional.empty());
            cleanEventsOf(run(draftOf(log, reading, MappingChoices.NONE)))
                    .areAt("03-14T08:00:01")
                    .have("User/Id", "ada");
        }
    }
}
