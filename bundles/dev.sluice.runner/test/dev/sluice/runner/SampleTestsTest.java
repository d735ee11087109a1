package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.xml.SaxToEvents;
import dev.sluice.core.xml.XercesParsers;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;

/** {@code sluice test}. */
class SampleTestsTest extends ProjectFixture {
    @ParameterizedTest
    @ValueSource(strings = {"web-access", "door-readers", "pump-alarms"})
    void theExamplesPassTheirTests(String example) {
        assertTrue(succeeds("test", TestData.EXAMPLES.resolve(example).toString())
                .out()
                .matches("(?s).*\n[1-9] passed, 0 failed.\n"));
    }

    @Test
    void aChangeIsShownByRecordAndFieldAndCanBeAccepted() throws IOException, SAXException {
        FileTrees.edit(project, "monday.jsonl", "07:58:12", "07:58:13");
        CommandResult failed = sluice("test", "project", "--junit", "reports/tests.xml");
        assertEquals(1, failed.status());
        assertTrue(
                failed.out()
                        .matches(
                                "(?s).*record 1, Event/EventTime/TimeCreated +\"2025-06-30T06:58:12.000Z\" +\"2025-06-30T06:58:13.000Z\"\n.*"),
                failed::out);
        assertEquals(List.of("test-failed"), failed.codes());
        List<XmlEvent> report = new ArrayList<>();
        XercesParsers.parse(Files.readString(folder.resolve("reports/tests.xml")), new SaxToEvents(report::add));
        assertEquals(Optional.of("1"), ((StartElement) report.get(1)).attribute("failures"));

        succeeds("test", SAMPLE, "--update");
        succeeds("test", "project");
    }

    @Test
    void aLostRecordAndItsMessageAreTwoDifferencesAndNoMore() throws IOException {
        FileTrees.edit(
                project,
                "Swipes_to_Events.XSLT.d6a73111-6c2e-4489-95dc-1cb6e83c5f88.xsl",
                "<EventTime>",
                "<xsl:if test=\"contains(., '07:58:12')\"><xsl:message>&lt;no&gt;</xsl:message></xsl:if><EventTime>");
        List<String> lines = sluice("test", SAMPLE).out().lines().toList();
        assertEquals(5, lines.size(), lines::toString);
        assertTrue(
                lines.get(2).matches(" +record 1 +\"<Event>.*\\(none\\)")
                        && lines.get(3).endsWith("\"ERROR stylesheet-message at record 1:1: <no>\""),
                lines::toString);
    }

    @Test
    void recordingPinsTheClock() throws IOException {
        FileTrees.edit(project, ".xsl", "<Generator>", "<Generator><xsl:value-of select='stroom:current-time()'/>");
        Files.writeString(
                folder.resolve(SAMPLE).resolve("sample.json"),
                Files.readString(folder.resolve(SAMPLE).resolve("sample.json"))
                        .replaceAll(",\\s*\"now\" : \"[^\"]*\"", ""));
        succeeds("test", "project", "--update");
        assertTrue(
                Files.readString(folder.resolve(SAMPLE).resolve("sample.json")).contains("\"now\""));
        succeeds("test", "project");
    }

    @Test
    void brokenCodeIsNeverRecorded() throws IOException {
        FileTrees.edit(project, ".xsl", "<EventTime>", "<EventTime");
        assertTrue(refuses("xslt-compile", "test", "project", "--update").contains("not well-formed"));
    }

    @Test
    void oneRecordIsSavedWithItsHeadersAndReferenceData() throws IOException {
        succeeds("test", SAMPLE, "--record", "2:1");
        Path saved = project.resolve("samples/two-days-record-2-1");
        assertEquals(
                Files.readAllLines(folder.resolve(SAMPLE).resolve("tuesday.jsonl"))
                        .subList(0, 1),
                Files.readAllLines(saved.resolve("tuesday.jsonl")));
        String event = Files.readString(saved.resolve("expected.out")).replaceAll("(?s).*?(<Event>.*</Event>).*", "$1");
        assertTrue(
                event.contains("Name=\"Post\"")
                        && Files.readString(folder.resolve(SAMPLE).resolve("expected.out"))
                                .contains(event),
                event);
        succeeds("test", "project");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|time,user\\n2024-03-19 09:00:00,bob\\n",
                "{stroom:get('last')}{stroom:put('last', string($user))}|time,user\\n2024-03-19 08:00:00,ada\\n2024-03-19 09:00:00,bob\\n"
            })
    void aRecordKeepsItsHeadingAndWhatItDependsOn(String state, String kept) throws IOException {
        Files.writeString(
                folder.resolve("gate.csv"),
                "time,user\n2024-03-19 08:00:00,ada\n2024-03-19 09:00:00,bob\n2024-03-19 10:00:00,cy\n");
        succeeds("new", "gate", "--from", "gate.csv");
        FileTrees.edit(folder.resolve("gate"), ".xsl", "<Unknown>", "<Unknown><Data Name=\"n" + state + "\"/>");
        succeeds("test", "gate/samples/gate", "--record", "2");
        assertEquals(
                kept.replace("\\n", "\n"), Files.readString(folder.resolve("gate/samples/gate-record-2/gate.csv")));
    }
}
