package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.json.JsonObject;
import dev.sluice.fixtures.LoopbackServer;
import dev.sluice.fixtures.TestData;
import dev.sluice.fixtures.Zips;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.fixtures.run.UserLookups;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags, the log and the exit status of {@code sluice run}. */
class CommandLineTest {

    static final Path EXAMPLE = TestData.EXAMPLES.resolve("web-access");

    @TempDir
    Path folder;

    @Test
    void theExampleDropsItsTwoBadLinesAndSaysWhy() {
        CommandResult outcome = CommandResult.of(folder, "run", EXAMPLE.toString(), "--log-format", "json");
        assertEquals(1, outcome.status());
        assertEquals(22, outcome.out().split("<Event>").length - 1);
        assertEquals(
                List.of("5 schema-invalid", "11 date-unreadable", "11 schema-invalid", "17 stylesheet-message"),
                outcome.log().stream()
                        .map(entry -> entry.integer("record").orElseThrow() + " "
                                + entry.string("code").orElseThrow())
                        .toList());
        assertEquals(
                "Event/EventSource/Client/IPAddress is \"desk7.mill.example\", but must be an IP address such as"
                        + " 192.0.2.1 or, in lower case, 2001:db8::1.",
                outcome.textOf("schema-invalid"));
        assertEquals(Optional.of(5L), outcome.message("schema-invalid").integer("line"));
        assertEquals(Optional.of(15L), outcome.message("date-unreadable").integer("line"));
    }

    @Test
    void aTerminalGetsExcerptsAndTheTotals() {
        String err = CommandResult.of(folder, folder, List.of("run", EXAMPLE.toString()), "", true)
                .err();
        assertTrue(
                err.contains("WARN Access Log to Events (XSLT):15 (translationFilter, record 11): format-date"), err);
        assertTrue(err.contains("    15 | <xsl:value-of select=\"stroom:format-date("), err);
        assertTrue(err.endsWith("24 records read, 22 written, 2 dropped.\n"), err);
    }

    @Test
    void aTerminalGroupsRepeatsAndShowsNoEscapeFromTheData() throws IOException {
        Files.writeString(
                folder.resolve("a.xsl"),
                RunSetup.forEach("<xsl:message><warn><xsl:value-of select='.'/></warn></xsl:message>"));
        String err = CommandResult.of(
                        folder,
                        folder,
                        List.of("run", "--parser", "json", "--xslt", "a.xsl", "--input", "-"),
                        "\"\\u001b[2J\" ".repeat(10),
                        true)
                .err();
        assertTrue(
                err.contains("WARN 7 more of [stylesheet-message]")
                        && err.contains("\\u001B[2J")
                        && !err.contains("\u001b"),
                err);
    }

    @Test
    void standardInputIsAPart() {
        CommandResult outcome = CommandResult.of(
                folder, folder, List.of("run", "--parser", "xml", "--input", "-"), RunSetup.ONE_RECORD, false);
        assertEquals("<?xml version=\"1.1\" encoding=\"UTF-8\"?><log><r/></log>", outcome.out());
        assertEquals("", outcome.err());
        assertEquals(0, outcome.status());
    }

    @ParameterizedTest
    @CsvSource({
        "--frobnicate, Unknown option",
        "--now=today, is not a time",
        "--part-meta=a=b, must come after",
        "--split=some, needs a whole number",
        "--property=xmlWriter.indent=true, names no property",
        "--reference=maps.xml, needs a file"
    })
    void aBadFlagStopsTheRunBeforeItTouchesTheOutput(String flag, String told) throws IOException {
        Files.writeString(folder.resolve("in.xml"), RunSetup.ONE_RECORD);
        Path output = Files.writeString(folder.resolve("out.xml"), "earlier");
        CommandResult outcome = CommandResult.of(
                folder,
                "run",
                flag,
                "--parser",
                "xml",
                "--input",
                "in.xml",
                "--output",
                "out.xml",
                "--log-format",
                "json");
        assertEquals(2, outcome.status());
        assertTrue(outcome.textOf("usage").contains(told), outcome.err());
        assertEquals("earlier", Files.readString(output));
    }

    @Test
    void severalOutputsGoToSeparateFiles() throws IOException {
        Path outputs = folder.resolve("outputs");
        new CommandSetup()
                .flags("--parser", "xml")
                .given("--input", RunSetup.TWO_RECORDS)
                .flags("--property", "streamAppender.splitRecords=true", "--output-dir", outputs.toString())
                .runIn(folder);
        assertEquals(
                Set.of("001-streamAppender.out", "002-streamAppender.out"),
                Set.of(outputs.toFile().list()));
        assertTrue(Files.readString(outputs.resolve("002-streamAppender.out")).endsWith("<log><r>2</r></log>"));
    }

    @Test
    void aProjectFromANewerSluiceIsRefused() throws IOException {
        Files.writeString(folder.resolve("sluice.json"), "{\"format\": 2}");
        CommandResult outcome = CommandResult.of(folder, "run", ".", "--log-format", "json");
        assertEquals(2, outcome.status());
        assertTrue(outcome.textOf("project-invalid").endsWith("Use a newer Sluice."));
    }

    @Test
    void aMessageInsideABatchHasItsRecordAndItsLineInAnImport() {
        JsonObject message = new CommandSetup()
                .flags("--parser", "xml")
                .given("--input", RunSetup.TWO_RECORDS)
                .file(
                        "common",
                        "\n\n"
                                + RunSetup.forEach("<xsl:if test='. = 2'><xsl:value-of"
                                        + " select='stroom:hex-to-dec(name())'/></xsl:if>"))
                .flags("--include", "Common=common")
                .given("--xslt", RunSetup.stylesheet("<xsl:import href='Common'/>"))
                .runIn(folder)
                .message("fn-bad-argument");
        assertTrue(message.string("file").orElseThrow().endsWith("common"));
        assertEquals(
                List.of(2L, 4L),
                Stream.of("record", "line")
                        .map(key -> message.integer(key).orElseThrow())
                        .toList());
    }

    @Test
    void aFewInvalidRecordsAreFoundOnAnyThreads() throws IOException {
        Path sample = TestData.EXAMPLES.resolve("web-access/samples/access-log");
        List<String> lines = Files.readAllLines(sample.resolve("access.log"));
        // The fifth line is invalid. Most batches do not have it.
        Files.write(
                folder.resolve("big.log"),
                IntStream.range(0, 3000)
                        .mapToObj(at -> lines.get(at % 333 == 300 ? 4 : at % 4))
                        .toList());
        Function<String, CommandResult> run = threads -> CommandResult.of(
                folder, "run", sample.toString(), "--input", "big.log", "--threads", threads, "--log-format", "json");
        CommandResult alone = run.apply("1");
        CommandResult together = run.apply("4");
        assertEquals(9, Collections.frequency(together.codes(), "schema-invalid"), together::err);
        assertEquals(alone.err(), together.err());
        assertArrayEquals(alone.bytes(), together.bytes());
    }

    @Test
    void aFlagLetsAStylesheetReadAFolder() throws IOException {
        Path file = Files.writeString(folder.resolve("post.txt"), "keeper");
        CommandSetup command = CommandSetup.of(RunSetup.xpath("unparsed-text('" + file.toUri() + "')"));
        assertTrue(command.runIn(folder).codes().contains("access-refused"));
        assertEquals(
                List.of("keeper"),
                command.flags("--allow-files", folder.toString()).runIn(folder).values());
    }

    @Test
    void aFlagLetsAStylesheetUseTheNetwork() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        try (LoopbackServer server = new LoopbackServer(exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(200, 0);
            exchange.close();
        })) {
            CommandSetup command = CommandSetup.of(RunSetup.xpath("stroom:http-call('" + server.url() + "')/*/*:code"));
            assertTrue(command.runIn(folder).err().contains("--allow-network"));
            assertEquals(0, requests.get());
            assertEquals(
                    List.of("200"),
                    command.flags("--allow-network").runIn(folder).values());
        }
    }

    @Test
    void flagsNameTheUserAndOverrideWhatADownloadTells() {
        assertEquals(
                List.of("analyst MINE|7|Raw Events|2020-01-01T00:00:00.000Z|2020-01-01T00:00:00.000Z"),
                CommandSetup.of(RunSetup.dataSplitter(
                                        RunSetup.splitter("", "<regex pattern='(?s).+'><data value='part'/></regex>"))
                                .select("stroom:current-user(), " + RunSetup.STREAM_DETAILS))
                        .flags(
                                "--input-zip",
                                TestData.serverZip("stream-raw.zip").toString(),
                                "--user",
                                "analyst")
                        .flags("--feed", "MINE", "--stream-id", "7", "--create-time", "2020-01-01T00:00:00Z")
                        .runIn(folder)
                        .values());
    }

    @Test
    void aRawReferenceDownloadNeedsNeitherFeedNorTime() {
        CommandResult outcome = new CommandSetup()
                .content(UserLookups.documents("USERS", UserLookups.TRANSLATION))
                .flags("--pipeline", "Main")
                .given("--input", RunSetup.ONE_RECORD)
                .given(
                        "--reference",
                        Zips.of(
                                "001.meta",
                                "Feed:USERS\nEffectiveTime:2020-01-01T00:00:00.000Z",
                                "001.dat",
                                "<u>Ada</u>"))
                .runIn(folder);
        assertEquals(List.of("translated Ada"), outcome.values(), outcome::err);
    }
}
