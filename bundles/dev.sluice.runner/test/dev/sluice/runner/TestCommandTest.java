package dev.sluice.runner;

import static dev.sluice.fixtures.FileTrees.replace;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;

/** {@code sluice test}. */
class TestCommandTest extends CommandFixture {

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
    void findingNoTestIsAFailure() throws IOException {
        refuses("file-unreadable", "test", "project/samples/two-dyas");
        removeTheTest();
        fails("test", "project").message("no-tests");
        assertTrue(fails("test", SAMPLE).textOf("no-tests").contains("two-days"));
    }

    @Test
    void anEmptyResultIsRecordedOnlyWithItsFlag() throws IOException {
        replace(fileOf("Swipes", ".xsl"), "EventTime>", "EventDetail>");
        assertTrue(
                refuses("needs-consent", "test", "project", "--update").matches(".*no output.*drops.*--allow-empty.*"));
        refuses("needs-consent", "test", SAMPLE, "--record", "1");

        succeeds("test", "project", "--update", "--allow-empty");

        assertEquals("", Files.readString(fileOf("expected", ".out")));
        succeeds("test", "project", "--update");
    }

    @Test
    void anUpdateMakesATestOfASampleOnlyIfItIsNamedOrThereIsNoTestYet() throws IOException {
        succeeds("sample", "project", "--from", fileOf("monday", "").toString());
        Path other = project.resolve("samples/monday/expected.out");

        succeeds("test", "project", "--update");
        assertFalse(Files.exists(other));

        removeTheTest();
        assertTrue(succeeds("test", "project", "--update").out().contains("2 passed"));
        assertTrue(Files.exists(other));
    }

    @Test
    void earlierRecordsAreCopiedOpenlyAndFromOutsideOnlyWhenAsked() throws IOException {
        replace(
                fileOf("Swipes", ".xsl"),
                "<Generator>",
                "<Generator><xsl:value-of select=\"stroom:get('seen'), stroom:put('seen', 'yes')\"/>");
        assertTrue(succeeds("test", SAMPLE, "--record", "3").out().contains("also holds the 2 records before it"));

        Path outside = Files.move(folder.resolve(SAMPLE).resolve("monday.jsonl"), folder.resolve("kept-out.jsonl"));
        replace(folder.resolve(SAMPLE).resolve("sample.json"), "monday.jsonl", outside.toString());
        assertTrue(refuses("needs-consent", "test", SAMPLE, "--record", "3").contains("--with-earlier"));
        succeeds("test", SAMPLE, "--record", "3", "--with-earlier");
    }
}
