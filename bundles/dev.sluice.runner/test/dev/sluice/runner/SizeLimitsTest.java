package dev.sluice.runner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.diagnostic.SizeLimits;
import dev.sluice.fixtures.Zips;
import dev.sluice.fixtures.run.RunSetup;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In a process with a heap of 256 MB, large input works, and input over a limit is refused with a clear message. */
@Timeout(120)
class SizeLimitsTest {

    private static final String LAUGHS = "<!ENTITY e0 'ha'>"
            + IntStream.range(1, 12)
                    .mapToObj(level -> "<!ENTITY e" + level + " '" + ("&e" + (level - 1) + ";").repeat(10) + "'>")
                    .collect(joining());

    @TempDir
    Path folder;

    private CommandResult run(RunSetup setup) {
        CommandSetup command = CommandSetup.of(setup);
        return ChildProcess.sluice(command.writeIn(folder), List.of(), command.arguments("run"));
    }

    /** For a limit that does not depend on the size of the heap or the stack. */
    private CommandResult runInThisJvm(RunSetup setup) {
        return CommandSetup.of(setup).runIn(folder);
    }

    private void assertRefused(String code, String words, CommandResult outcome) {
        assertTrue(outcome.status() > 0 && outcome.textOf(code).contains(words), outcome::err);
        assertFalse(outcome.codes().contains("internal-error"), outcome::err);
    }

    @Test
    void aRecordOfTenMegabytesPasses() {
        CommandResult outcome = run(RunSetup.xml("<log><r a='" + "x".repeat(10_000_000) + "'/></log>")
                .each("<xsl:value-of select='@a'/>"));
        assertEquals(List.of(), outcome.codes());
        assertTrue(outcome.bytes().length > 10_000_000);
    }

    @ParameterizedTest
    @CsvSource({"x, 19990000", "<a>xxxxxxxxxxxx</a>, 999990"})
    void theLargestRecordsCanBeCopied(String piece, int count) {
        String record = "<r>" + piece.repeat(count) + "</r>";
        CommandResult outcome = run(RunSetup.xml("<log>" + record + "</log>").result("<xsl:copy-of select='.'/>"));
        assertEquals(List.of(), outcome.codes());
        assertTrue(outcome.out().contains(record));
    }

    @Test
    void theDeepestInputCanGoThroughTemplateRules() {
        String identity = RunSetup.stylesheet(
                "<xsl:template match='*'><xsl:copy><xsl:apply-templates/></xsl:copy></xsl:template>");
        String xml = "<a>".repeat(SizeLimits.NESTING - 1) + "<a/>" + "</a>".repeat(SizeLimits.NESTING - 1);
        assertTrue(run(RunSetup.xml(xml).xslt(identity)).out().contains(xml));

        // The parser adds a root, and has Stroom's own limit of 500 unless that is raised.
        RunSetup json = RunSetup.json("[".repeat(SizeLimits.NESTING - 1) + "]".repeat(SizeLimits.NESTING - 1))
                .xslt(identity);
        assertRefused("json-malformed", "500", runInThisJvm(json));
        assertEquals(
                List.of(), run(json.property("jsonParser", "maxDepth", "1000")).codes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"XMLWriter", "TextWriter", "JSONWriter"})
    void outputMayBeLargerThanTheHeap(String writer) throws IOException, InterruptedException {
        CommandSetup setup = CommandSetup.of(RunSetup.through(
                "<log>" + "<r/>".repeat(3000) + "</log>",
                "XMLParser",
                "SplitFilter;splitCount=10",
                "XSLTFilter;xslt="
                        + RunSetup.stylesheet("<xsl:template match='/'><array><xsl:for-each select='*/*'><number>"
                                + "1".repeat(100_000) + "</number></xsl:for-each></array></xsl:template>"),
                writer));
        Process run = ChildProcess.of(setup.writeIn(folder), List.of(), Main.class, List.of(setup.arguments("run")))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertTrue(run.getInputStream().transferTo(OutputStream.nullOutputStream()) >= 300_000_000);
        assertEquals(0, run.waitFor());
    }

    @Test
    void aLongerRecordIsRefusedAndNamed() {
        String huge = "x".repeat(SizeLimits.RECORD_CHARACTERS + 100_000);
        CommandResult xml = run(RunSetup.xml("<log><r>good</r><r><v a='" + huge + "'/></r></log>")
                .batchSize(1)
                .select("."));
        assertRefused("record-over-limit", "20,000,000 characters", xml);
        assertEquals(Optional.of(2L), xml.message("record-over-limit").integer("record"));
        assertEquals(List.of("good"), xml.values());
        assertRefused("record-over-limit", "20,000,000 characters", run(RunSetup.json("{\"a\": \"" + huge + "\"}")));
        assertRefused(
                "record-over-limit",
                "1,000,000 elements",
                run(RunSetup.json("[" + "1,".repeat(SizeLimits.RECORD_ELEMENTS) + "1]")));
    }

    @Test
    void deepNestingIsRefusedInDataAndInCode() {
        String deep = "<a>".repeat(100_000);
        assertRefused("record-over-limit", "1,000 deep", run(RunSetup.xml(deep)));
        assertRefused(
                "record-over-limit",
                "1,000 deep",
                runInThisJvm(RunSetup.json("[".repeat(100_000)).property("jsonParser", "maxDepth", "1000000")));
        assertRefused(
                "xslt-compile",
                "1,000 deep",
                runInThisJvm(RunSetup.xml("<log/>").result(deep)));
        assertRefused(
                "converter-invalid", "1,000 deep", runInThisJvm(RunSetup.split("<all><group>".repeat(50_000), "x")));
        assertEquals(
                0,
                runInThisJvm(RunSetup.xml("<a>".repeat(SizeLimits.NESTING) + "</a>".repeat(SizeLimits.NESTING)))
                        .status());
    }

    @Test
    void entitiesCannotMultiplyWithoutEnd() {
        assertRefused(
                "xslt-compile",
                "1,000,000",
                run(RunSetup.xml("<log/>").xslt("<!DOCTYPE s [" + LAUGHS + "]>" + RunSetup.forEach("&e11;"))));
        assertRefused("xml-malformed", "1,000,000", run(wrapped(LAUGHS, "<r a='&e11;'/>")));
        assertRefused(
                "record-over-limit",
                "characters",
                run(wrapped("<!ENTITY e '" + "x".repeat(50_000) + "'>", "<r>" + "&e;".repeat(50_000) + "</r>")));
    }

    private static RunSetup wrapped(String entities, String input) {
        return RunSetup.fragments(
                "<!DOCTYPE log [<!ENTITY fragment SYSTEM 'fragment'>" + entities + "]><log>&fragment;</log>", input);
    }

    @Test
    void aStylesheetThatFillsTheMemoryIsToldSo() {
        assertRefused(
                "out-of-memory",
                "SLUICE_OPTS",
                run(
                        RunSetup.xml(RunSetup.ONE_RECORD)
                                .each(
                                        "<xsl:iterate select='1 to 40'><xsl:param name='text' select='name()'/><xsl:next-iteration><xsl:with-param name='text' select='$text || $text'/></xsl:next-iteration></xsl:iterate>")));
    }

    private Path zipOf(Map<String, byte[]> entries) throws IOException {
        return Files.write(Files.createTempFile(folder, "pack", ".zip"), Zips.of(entries));
    }

    private static byte[] nodeOf(String name, String uuid, String path) {
        return ("type=Dictionary\nname=" + name + "\nuuid=" + uuid + "\npath=" + path + "\n").getBytes(UTF_8);
    }

    @Test
    void aZipThatUnpacksToTooMuchIsRefused() throws IOException {
        Path one = zipOf(Map.of("a.node", nodeOf("a", "1", ""), "a.txt", new byte[40 << 20]));
        assertRefused(
                "file-unreadable",
                "\"a.txt\" unpacks to over 32 MB",
                ChildProcess.sluice(folder, List.of(), "check", one.toString()));
        assertRefused(
                "file-unreadable",
                "over 1 MB",
                CommandResult.of(
                        folder,
                        "run",
                        "--log-format",
                        "json",
                        "--parser",
                        "xml",
                        "--input-zip",
                        zipOf(Map.of("1.meta", new byte[2 << 20])).toString()));
        Map<String, byte[]> many = new HashMap<>(Map.of("a.node", nodeOf("a", "1", "")));
        byte[] block = new byte[10 << 20];
        IntStream.range(0, 30).forEach(number -> many.put("a.bin" + number, block));
        assertRefused(
                "file-unreadable",
                "over 100 MB",
                ChildProcess.sluice(folder, List.of(), "check", zipOf(many).toString()));
    }
}
