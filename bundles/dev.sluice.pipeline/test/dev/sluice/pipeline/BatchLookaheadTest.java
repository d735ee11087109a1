package dev.sluice.pipeline;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.sluice.fixtures.run.RunResult;
import dev.sluice.fixtures.run.RunSetup;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The number of threads never changes a result. */
class BatchLookaheadTest {

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> manyBatchesGiveTheSameOnAnyThreads() {
        return IntStream.range(0, 24)
                .mapToObj(seed -> dynamicTest("seed " + seed, () -> {
                    RunResult alone = randomRun(new Random(seed)).threads(1).runIn(folder);
                    RunResult together = randomRun(new Random(seed)).threads(4).runIn(folder);
                    assertFalse(alone.values().isEmpty(), alone::toString);
                    assertEquals(alone.out(), together.out());
                    assertEquals(alone.log().toString(), together.log().toString());
                }));
    }

    /** A record's text says what the stylesheets do with it, such as warn or drop. */
    private static RunSetup randomRun(Random random) {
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
                .batchSize(random.nextInt(1, 12))
                .each("""
                    <xsl:value-of select="., %s"/>
                    <xsl:if test=". = 'warn'"><xsl:message><warn>Odd</warn></xsl:message></xsl:if>
                    <xsl:if test=". = 'drop'"><xsl:message>Bad</xsl:message></xsl:if>
                    <xsl:if test=". = 'stop'"><xsl:message terminate='yes'>Stop</xsl:message></xsl:if>
                    <xsl:if test=". = 'fail'"><xsl:value-of select="xs:integer(.)"/></xsl:if>
                    <xsl:if test=". = ('lookup', 'miss')"><xsl:copy-of select="stroom:lookup('M', .)"/></xsl:if>
                    <xsl:if test=". = 'date'"><xsl:value-of select="stroom:format-date(., 'yyyy')"/></xsl:if>""".formatted(ordered))
                .xslt(RunSetup.stylesheet("""
                    <xsl:mode on-no-match='shallow-copy'/>
                    <xsl:template match="e[starts-with(., 'none')]"/>
                    <xsl:template match="e[starts-with(., 'twice')]"><xsl:copy-of select='., .'/></xsl:template>
                    <xsl:template match="e[starts-with(., 'later')]"><e><xsl:value-of select='xs:integer(.)'/></e></xsl:template>"""));
    }
}
