package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.json.JsonObject;
import dev.sluice.fixtures.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        RunSetup.xml(RunSetup.TWO_RECORDS)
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
        JsonObject message = RunSetup.xml(RunSetup.TWO_RECORDS)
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
}
