package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import dev.sluice.fixtures.run.RunSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way of giving a command a downloaded stream keeps the stream's details. */
class StreamZipInputTest {

    private static final String RECEIVED = "2026-12-31T08:15:51.399Z";

    @TempDir
    Path folder;

    private static String recorded(String name) {
        return TestData.serverZip(name).toString();
    }

    private CommandResult succeeds(String... arguments) {
        CommandResult outcome = CommandResult.of(folder, arguments);
        assertEquals(0, outcome.status(), outcome::err);
        return outcome;
    }

    /** Imports the server's content, and makes its translation write the details of its stream. */
    private void importContentThatWritesDetails() throws IOException {
        succeeds("import", recorded("gates.zip"), "--into", "gates");
        FileTrees.edit(
                folder.resolve("gates"),
                ".xsl",
                "stroom:meta('Site')",
                "stroom:format-date('Mar 1', 'MMM d'), " + RunSetup.STREAM_DETAILS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"import", "sample", "inputZip", "--input-zip"})
    void eachWayInKeepsTheStreamsDetails(String way) throws IOException {
        importContentThatWritesDetails();
        String zip = recorded("stream-raw.zip");
        List<String> run = new ArrayList<>(List.of("run", "gates", "--now", "2031-06-01T00:00:00Z"));
        switch (way) {
            case "import" -> succeeds("import", zip, "--into", "gates", "--pipeline", "Gate Events");
            case "sample" -> succeeds("sample", "gates", "--from", zip, "--pipeline", "Gate Events");
            case "inputZip" -> nameInASample(zip);
            default -> {
                nameInASample(recorded("stream-two-parts.zip"));
                run.addAll(List.of(way, zip));
            }
        }
        String out = succeeds(run.toArray(String[]::new)).out();
        assertTrue(
                out.contains("2026-03-01T00:00:00.000Z GATE-EVENTS|22|Raw Events|" + RECEIVED + "|" + RECEIVED + "\""),
                out);
    }

    private void nameInASample(String zip) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("gates/samples/one")).resolve("sample.json"),
                Json.pretty(JsonObject.EMPTY.with("pipeline", "Gate Events").with("inputZip", zip)));
    }
}
