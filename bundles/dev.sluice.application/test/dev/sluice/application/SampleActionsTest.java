package dev.sluice.application;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pack.StreamZip;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import dev.sluice.fixtures.run.RunResult;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.project.Project;
import dev.sluice.project.UserHome;
import dev.sluice.stepping.index.RecordId;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Logs and downloaded streams become samples of the pipelines that a project has. */
class SampleActionsTest extends ActionsFixture {

    @Test
    void theFirstSampleOfAnImportedPipelineHasTheUsualHeaders() throws IOException, Refusal {
        Path example = TestData.EXAMPLES.resolve("web-access");
        actionsOn("web").importPack(example.resolve("content").toString());
        actionsOn("web")
                .addSample(example.resolve("samples/access-log/access.log").toString());
        assertTrue(actionsOn("web").run().out().contains("<Environment>Test</Environment>"));
    }

    @Test
    void aLogBecomesASampleWithThePipelinesReferenceData() throws IOException, Refusal {
        Files.copy(folder.resolve(SAMPLE).resolve("monday.jsonl"), folder.resolve("Again.jsonl"));
        actions.addSample("Again.jsonl");
        RunResult again = run("project/samples/again");
        assertTrue(again.log().textOf("lookup-near-miss").contains("but has \"B-221\""));
        assertTrue(refuses("file-unreadable", () -> actions.addSample("missing.log"))
                .contains("missing.log"));
    }

    @Test
    void streamsNeedAProjectThatHasAPipeline() throws IOException, Refusal {
        UserHome home = new UserHome(folder.resolve("home"));
        Path zip = TestData.serverZip("stream-raw.zip");
        SampleActions.checkTakesStreams(home.open(folder.resolve("project")), zip);
        Project empty = home.openOrBegin(folder.resolve("empty"));
        assertTrue(refuses("pack-unreadable", () -> SampleActions.checkTakesStreams(empty, zip))
                .contains("a project that has their pipeline"));
    }

    private static String dataOf(String zip) throws Refusal, IOException {
        try (InputStream in = StreamZip.read(TestData.serverZip(zip))
                .parts()
                .getFirst()
                .data()
                .open()) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    @Test
    void aStreamGivesTheServersBytesAndMessages() throws IOException, Refusal {
        actionsOn("gates").importPack(TestData.serverZip("gates.zip").toString());
        actionsOn("gates").addSample(TestData.serverZip("two-parts.zip").toString(), Optional.of("Gate Events"));
        RunResult run = actionsOn("gates").run();

        assertEquals(dataOf("stream-events.zip"), run.out());
        // The server logs some faults twice, and each fault is one message here.
        List<String> onServer = Pattern.compile("(?m)^\\[(\\d+):\\S+ (?:\\w+ \\{)?(\\w+)}?] (\\w+):")
                .matcher(dataOf("stream-error.zip"))
                .results()
                .map(line -> line.group(1) + " " + line.group(2) + " " + line.group(3))
                .toList();
        assertEquals(
                List.of(onServer.get(0), onServer.get(2), onServer.get(3), onServer.get(5)),
                run.log().messages().stream()
                        .filter(message -> message.severity() != Severity.HINT)
                        .map(message -> message.part() + " " + message.element() + " " + message.severity())
                        .toList());
        assertEquals("zed is not staff", run.log().textOf("stylesheet-message"));
    }

    /** Imports the server's content, and makes its translation write the details of its stream. */
    private void importContentThatWritesDetails() throws IOException, Refusal {
        actionsOn("gates").importPack(TestData.serverZip("gates.zip").toString());
        FileTrees.edit(
                folder.resolve("gates"),
                ".xsl",
                "stroom:meta('Site')",
                "stroom:format-date('Mar 1', 'MMM d'), " + RunSetup.STREAM_DETAILS);
    }

    private void nameInASample(String zip) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("gates/samples/one")).resolve("sample.json"),
                Json.pretty(JsonObject.EMPTY.with("pipeline", "Gate Events").with("inputZip", zip)));
    }

    @Test
    void aTestOfOneRecordKeepsTheStreamsDetailsWithoutTheZip() throws IOException, Refusal {
        importContentThatWritesDetails();
        nameInASample(TestData.serverZip("stream-raw.zip").toString());
        actionsOn("gates").tests().recordOne("one", new RecordId(1, 2));
        assertTrue(
                run("gates/samples/one-record-2").out().contains("GATE-EVENTS|22|Raw Events|2026-12-31T08:15:51.399Z"));
        actionsOn("gates").tests().assertPass();
    }

    @Test
    void aFeedThatOnlyTheZipNamesFollowsARename() throws IOException, Refusal {
        importContentThatWritesDetails();
        nameInASample(TestData.serverZip("stream-raw.zip").toString());
        actionsOn("gates").rename("GATE-EVENTS", "WEIR-EVENTS");
        assertTrue(actionsOn("gates").run().out().contains("WEIR-EVENTS|22|"));
    }
}
