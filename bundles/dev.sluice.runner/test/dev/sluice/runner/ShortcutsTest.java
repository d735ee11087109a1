package dev.sluice.runner;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.sluice.fixtures.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Threads and the direct serialiser change nothing. */
class ShortcutsTest {

    private static final List<String> PLAIN =
            List.of("a", "two words", " edge ", "&amp;&lt;&gt;", "&quot;'=", "é€", "x".repeat(45), "a&#10;b&#9;");
    private static final List<String> ODD =
            List.of("", " ", "&#10;", "&#13;", "&#1;", "&#x7F;", "&#x85;", "&#x2028;", "&#x1F30A;", "]]&gt;", "&#xA0;");

    @TempDir
    Path folder;

    private static String valueFrom(Random random) {
        List<String> values = random.nextInt(25) == 0 ? ODD : PLAIN;
        return values.get(random.nextInt(values.size()));
    }

    private static String elementFrom(Random random, int depth) {
        String name = List.of("e", "LongerName", "p:q").get(random.nextInt(3));
        StringBuilder xml = new StringBuilder("<" + name);
        for (String attribute : List.of("a", "p:b", "Description")) {
            xml.append(random.nextInt(3) == 0 ? " " + attribute + "=\"" + valueFrom(random) + "\"" : "");
        }
        xml.append(List.of(" xmlns='other'", " xmlns=''", " xmlns:n='new'", " xml:space='preserve'", "")
                        .get(Math.min(random.nextInt(50), 4)))
                .append('>');
        int children = depth > 3 ? 0 : random.nextInt(4);
        xml.append(children == 0 && random.nextBoolean() ? valueFrom(random) : "");
        for (int child = 0; child < children; child++) {
            xml.append(
                    random.nextInt(30) == 0
                            ? valueFrom(random)
                            : random.nextInt(200) == 0 ? "<?note?>" : elementFrom(random, depth + 1));
        }
        return xml + "</" + name + ">";
    }

    /** A writer that has a stylesheet, even an empty one, leaves everything to Saxon. */
    @ParameterizedTest
    @CsvSource({"1,true", "2,true", "3,true", "4,false", "5,false"})
    void plainRecordsAreWrittenAsSaxonWritesThem(int seed, boolean indent) {
        Random random = new Random(seed);
        String input = Stream.generate(() -> elementFrom(random, 1) + (random.nextInt(20) == 0 ? "\n " : ""))
                .limit(3000)
                .collect(joining("", "<?xml version='1.1'?><log xmlns='log' xmlns:p='p'>", "</log>"));
        String writer = "XMLWriter;indentOutput=" + indent;
        String before = seed % 2 == 0 ? "RecordCountFilter" : "SplitFilter;splitCount=20";
        CommandResult direct =
                RunSetup.through(input, "XMLParser", before, writer).runIn(folder);
        CommandResult saxon = RunSetup.through(input, "XMLParser", before, writer + ";xslt=" + RunSetup.stylesheet(""))
                .runIn(folder);
        assertTrue(saxon.bytes().length > input.length() / 2, saxon::err);
        assertEquals(saxon.out().lines().toList(), direct.out().lines().toList());
        assertArrayEquals(saxon.bytes(), direct.bytes());
    }

    @TestFactory
    Stream<DynamicTest> manyBatchesGiveTheSameOnAnyThreads() {
        return IntStream.range(0, 24)
                .mapToObj(seed -> dynamicTest("seed " + seed, () -> {
                    CommandResult alone =
                            trialFrom(new Random(seed)).flags("--threads", "1").runIn(folder);
                    CommandResult together =
                            trialFrom(new Random(seed)).flags("--threads", "4").runIn(folder);
                    assertFalse(alone.values().isEmpty(), alone::err);
                    assertEquals(alone.out(), together.out());
                    assertEquals(
                            alone.err().replaceAll("trial\\d+", ""),
                            together.err().replaceAll("trial\\d+", ""));
                }));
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

    /** Each record names what the stylesheets do with it. */
    private static RunSetup trialFrom(Random random) {
        List<String> acts = List.of("warn", "drop", "lookup", "miss", "date", "none", "twice");
        String end = List.of("<r>stop</r>", "<r>fail</r>", "<r>later</r>", "<r></wrong>", "<?note?>", "stray", "")
                .get(random.nextInt(7));
        Supplier<String> records = () -> Stream.generate(() ->
                        "<r>" + (random.nextInt(4) == 0 ? acts.get(random.nextInt(acts.size())) : random.nextInt())
                                + "</r>\n")
                .limit(random.nextInt(50, 300))
                .collect(joining());
        String ordered = List.of(
                        "stroom:record-no()",
                        "stroom:get('k'), stroom:put('k', .)",
                        "generate-id() = ''",
                        "position()",
                        "last()")
                .get(Math.min(random.nextInt(8), 4));
        return RunSetup.xml("<log>" + records.get() + end + records.get() + "</log>")
                .input("<log>" + records.get() + "</log>")
                .reference(RunSetup.entry("M", "lookup", "first") + RunSetup.entry("M", "lookup", "<v>found</v>"))
                .flags("--split", Integer.toString(random.nextInt(1, 12)))
                .each("""
                    <xsl:value-of select="., %s"/>
                    <xsl:if test=". = 'warn'"><xsl:message><warn>Odd</warn></xsl:message></xsl:if>
                    <xsl:if test=". = 'drop'"><xsl:message>Bad</xsl:message></xsl:if>
                    <xsl:if test=". = 'stop'"><xsl:message terminate='yes'>Stop</xsl:message></xsl:if>
                    <xsl:if test=". = 'fail'"><xsl:value-of select="xs:integer(.)"/></xsl:if>
                    <xsl:if test=". = ('lookup', 'miss')"><xsl:copy-of select="stroom:lookup('M', .)"/></xsl:if>
                    <xsl:if test=". = 'date'"><xsl:value-of select="stroom:format-date(., 'yyyy')"/></xsl:if>""".formatted(ordered))
                .given("--xslt", RunSetup.stylesheet("""
                    <xsl:mode on-no-match='shallow-copy'/>
                    <xsl:template match="e[starts-with(., 'none')]"/>
                    <xsl:template match="e[starts-with(., 'twice')]"><xsl:copy-of select='., .'/></xsl:template>
                    <xsl:template match="e[starts-with(., 'later')]"><e><xsl:value-of select='xs:integer(.)'/></e></xsl:template>"""));
    }
}
