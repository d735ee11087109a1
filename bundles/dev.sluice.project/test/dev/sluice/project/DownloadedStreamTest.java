package dev.sluice.project;

import static dev.sluice.fixtures.run.RunSetup.STREAM_DETAILS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pack.Pack;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.MessageLog;
import dev.sluice.fixtures.TestData;
import dev.sluice.fixtures.Zips;
import dev.sluice.fixtures.run.RunResult;
import dev.sluice.fixtures.run.RunSetup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A stream that was downloaded from a real server gives a run the details that the server had. */
class DownloadedStreamTest {

    @TempDir
    Path folder;

    private static JsonObject sampleOf(String zip) {
        return JsonObject.EMPTY
                .with("pipeline", "Main")
                .with("inputZip", TestData.serverZip(zip).toString());
    }

    /** The value of an expression in each part. */
    private List<String> valuesOf(String expression, JsonObject settings) throws IOException, Refusal {
        RunSetup setup = RunSetup.dataSplitter(
                        RunSetup.splitter("", "<regex pattern='(?s).+'><data value='part'/></regex>"))
                .select(expression);
        return new SampleFiles(folder).run(settings, setup.documents()).values();
    }

    private MessageLog hintsOf(JsonObject settings) throws IOException, Refusal {
        return new MessageLog(new SampleFiles(folder).read(settings).hints());
    }

    private RunResult runGates(String zip) throws IOException, Refusal {
        return new SampleFiles(folder)
                .run(
                        sampleOf(zip).with("pipeline", "Gate Events"),
                        Pack.read(TestData.serverZip("gates.zip")).documents());
    }

    @Test
    void theDownloadOfAStreamGivesWhatItsUploadGave() throws IOException, Refusal {
        assertEquals(
                runGates("shifts.zip").out(), runGates("stream-two-parts.zip").out());
        // The server has this as the size of its output.
        assertEquals(507, runGates("stream-raw.zip").bytes().length);
    }

    @Test
    void whatTheUserGivesWins() throws IOException, Refusal {
        assertEquals(
                List.of("MINE|7|Raw Events|2020-01-01T00:00:00.000Z|2020-01-01T00:00:00.000Z"),
                valuesOf(
                        STREAM_DETAILS,
                        sampleOf("stream-raw.zip")
                                .with("feed", "MINE")
                                .with("streamId", 7)
                                .with("createTime", "2020-01-01T00:00:00Z")));
    }

    @Test
    void aProcessedStreamHasItsTypeParentAndDay() throws IOException, Refusal {
        assertEquals(
                List.of("GATE-EVENTS|25|Events|2026-12-31T23:59:59.999Z|2026-12-31T23:59:59.999Z|23"),
                valuesOf(STREAM_DETAILS, sampleOf("stream-events.zip")));
    }

    @Test
    void theServersManifestIsTheStreamsAndNotAmongItsHeaders() throws IOException, Refusal {
        assertEquals(
                List.of("Mill||153"),
                valuesOf(
                        "concat(stroom:meta('Site'), '|', stroom:meta('Files'), '|', stroom:meta-attribute('File Size'))",
                        sampleOf("stream-raw.zip")));
    }

    @Test
    void anIdPicksOneOfSeveralStreams() throws IOException, Refusal {
        JsonObject joined = sampleOf("streams-joined.zip");
        assertEquals(3, valuesOf(STREAM_DETAILS, joined).size());
        assertTrue(hintsOf(joined).textOf("zip-streams-joined").contains("22 or 28"));
        JsonObject one = joined.with("streamId", 22);
        assertEquals(valuesOf(STREAM_DETAILS, sampleOf("stream-raw.zip")), valuesOf(STREAM_DETAILS, one));
        assertFalse(hintsOf(one).has("zip-streams-joined"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "receivedtime:2024-02-03T04:05:06.007Z; 2024-02-03T04:05:06.007Z|2024-02-03T04:05:06.007Z",
                "ReceivedTime:1700000000000; 2023-11-14T22:13:20.000Z|2023-11-14T22:13:20.000Z",
                "ReceivedTime:soon; 2025-01-31T09:30:00.000Z|2025-01-31T09:30:00.000Z",
                "EffectiveTime:2020-01-01T01:00:00.000+01:00; 2025-01-31T09:30:00.000Z|2020-01-01T00:00:00.000Z"
            })
    void timesAreTakenOnlyFromHeadersThatCanBeRead(String header, String times) throws IOException, Refusal {
        assertEquals(
                List.of("TEST-FEED|1|Raw Events|" + times),
                new SampleFiles(folder)
                        .file("a.zip", Zips.of("1.meta", header, "1.dat", RunSetup.ONE_RECORD))
                        .run(
                                JsonObject.EMPTY.with("pipeline", "Main").with("inputZip", "a.zip"),
                                RunSetup.xml().select(STREAM_DETAILS).documents())
                        .values());
    }
}
