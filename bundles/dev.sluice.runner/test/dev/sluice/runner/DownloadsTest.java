package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pack.StreamZip;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import dev.sluice.fixtures.Zips;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.fixtures.run.UserLookups;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Streams that a real server gave, against what that server made of them. */
class DownloadsTest {

    private static final String RECEIVED = "2026-12-31T08:15:51.399Z";

    @TempDir
    Path folder;

    private static String recorded(String name) {
        return TestData.serverZip(name).toString();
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

    private CommandResult succeeds(String... arguments) {
        CommandResult outcome = CommandResult.of(folder, arguments);
        assertEquals(0, outcome.status(), outcome::err);
        return outcome;
    }

    /** The server's content, with a translation that tells of its stream in place of the site. */
    private void importTellingContent() throws IOException {
        succeeds("import", recorded("gates.zip"), "--into", "gates");
        FileTrees.edit(
                folder.resolve("gates"),
                ".xsl",
                "stroom:meta('Site')",
                "stroom:format-date('Mar 1', 'MMM d'), " + RunSetup.STREAM_DETAILS);
    }

    @Test
    void aStreamGivesTheServersBytesAndMessages() throws Refusal, IOException {
        succeeds("import", recorded("gates.zip"), "--into", "gates");
        succeeds("import", recorded("two-parts.zip"), "--into", "gates", "--pipeline", "Gate Events");
        CommandResult run = CommandResult.of(folder, "run", "gates", "--log-format", "json");

        assertEquals(dataOf("stream-events.zip"), run.out());
        // The server logs some faults twice, and each fault is one message here.
        List<String> onServer = Pattern.compile("(?m)^\\[(\\d+):\\S+ (?:\\w+ \\{)?(\\w+)}?] (\\w+):")
                .matcher(dataOf("stream-error.zip"))
                .results()
                .map(line -> line.group(1) + " " + line.group(2) + " " + line.group(3))
                .toList();
        assertEquals(
                List.of(onServer.get(0), onServer.get(2), onServer.get(3), onServer.get(5)),
                run.log().stream()
                        .filter(message ->
                                !message.string("severity").orElseThrow().equals("HINT"))
                        .map(message -> message.integer("part").orElseThrow() + " "
                                + message.string("element").orElseThrow() + " "
                                + message.string("severity").orElseThrow())
                        .toList());
        assertEquals("zed is not staff", run.textOf("stylesheet-message"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"import", "sample", "inputZip", "--input-zip"})
    void eachWayInKeepsTheStreamsDetails(String way) throws IOException {
        importTellingContent();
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

    @Test
    void aTestOfOneRecordKeepsThemWithoutTheZip() throws IOException {
        importTellingContent();
        nameInASample(recorded("stream-raw.zip"));
        succeeds("test", "gates/samples/one", "--record", "2");
        assertTrue(
                succeeds("run", "gates/samples/one-record-2").out().contains("GATE-EVENTS|22|Raw Events|" + RECEIVED));
        succeeds("test", "gates");
    }

    @Test
    void aFeedThatOnlyTheZipNamesFollowsARename() throws IOException {
        importTellingContent();
        nameInASample(recorded("stream-raw.zip"));
        succeeds("document", "rename", "gates", "GATE-EVENTS", "WEIR-EVENTS");
        assertTrue(succeeds("run", "gates").out().contains("WEIR-EVENTS|22|"));
    }

    @Test
    void aNewTranslationTakesTheFeedAndTheYear() throws IOException {
        Files.write(
                folder.resolve("StroomData.zip"),
                Zips.of(
                        "001.meta", "Feed:MILL-SSH\nReceivedTime:2019-01-02T00:00:00.000Z",
                        "001.dat", "Dec 31 23:59:01 mill sshd[1]: one\nJan  1 00:00:02 mill sshd[2]: two\n"));
        succeeds("new", "ssh", "--from", "StroomData.zip");
        String out = succeeds("run", "ssh").out();
        Stream.of("2018-12-31T23:59:01.000Z", "2019-01-01T00:00:02.000Z", ">MILL-SSH<")
                .forEach(text -> assertTrue(out.contains(text), out));
    }

    @ParameterizedTest
    @CsvSource({"stream-raw.zip, 3 records give 3 valid events", "stream-two-parts.zip, 5 records give 4 valid events"})
    void aNewTranslationReadsEveryPart(String zip, String result) {
        CommandResult made = succeeds("new", "gates", "--from", recorded(zip));
        assertTrue(made.out().contains(result), () -> made.out() + made.err());
    }

    @Test
    void aPackIsNoLog() {
        CommandResult refused = CommandResult.of(folder, "new", "gates", "--from", recorded("gates.zip"));
        assertEquals(2, refused.status());
        assertTrue(refused.err().contains("is a pack of documents"), refused::err);
    }

    @Test
    void aTestOfOneRecordKeepsADownload() throws IOException {
        Path files = new CommandSetup()
                .content(UserLookups.documents("USERS", UserLookups.TRANSLATION))
                .file("sluice.json", "{\"format\": 1, \"content\": \"pack\"}")
                .file("samples/one/in.xml", RunSetup.ONE_RECORD)
                .file(
                        "samples/one/users.zip",
                        Zips.of(
                                "001.meta",
                                "Feed:USERS\nEffectiveTime:2020-01-01T00:00:00.000Z",
                                "001.dat",
                                "<u>Ada</u>"))
                .file(
                        "samples/one/sample.json",
                        "{\"pipeline\": \"Main\", \"parts\": [{\"input\": \"in.xml\"}], \"references\": [{\"input\": \"users.zip\"}]}")
                .writeIn(folder);
        CommandResult saved = CommandResult.of(files, "test", "samples/one", "--record", "1");
        assertEquals(0, saved.status(), saved::err);
        assertEquals(
                List.of("translated Ada"),
                CommandResult.of(files, "run", "samples/one-record-1").values());
    }
}
