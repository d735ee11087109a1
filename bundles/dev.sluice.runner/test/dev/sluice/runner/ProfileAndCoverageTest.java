package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonSyntaxException;
import dev.sluice.fixtures.TestData;
import dev.sluice.fixtures.run.RunSetup;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code sluice run --profile} and {@code sluice coverage}. */
class ProfileAndCoverageTest {

    @TempDir
    Path folder;

    /** The first cost that has a line. */
    private JsonObject topOf(RunSetup run) {
        CommandSetup setup = CommandSetup.of(run);
        CommandResult profiled = setup.commandIn(folder, "run", "--profile");
        assertEquals(setup.runIn(folder).out(), profiled.out());
        assertFalse(profiled.codes().contains("trace-differs"));
        return profiled.log().stream()
                .filter(line -> line.string("code").equals(Optional.of("cost"))
                        && line.integer("line").isPresent())
                .findFirst()
                .orElseThrow();
    }

    /** The regex takes thousands of times as long as the rest, so the order does not depend on the machine. */
    @Test
    void aSlowRegexOfASplitterTopsTheProfile() {
        JsonObject top = topOf(RunSetup.split(
                        "<split delimiter='\\n'><group value='$1'><regex pattern='^z'/>\n<regex pattern='.*.*.*='/>\n<all><data value='$0'/></all></group></split>",
                        ("x".repeat(150) + "\n").repeat(4))
                .select("*/@value"));
        assertEquals(Optional.of(3L), top.integer("line"));
        assertTrue(top.string("message").orElseThrow().startsWith("regex took"));
    }

    @Test
    void aPersonGetsTables() {
        String err = CommandResult.of(
                        folder,
                        "run",
                        "--profile",
                        TestData.EXAMPLES.resolve("web-access").toString())
                .err();
        assertTrue(
                err.matches(
                        "(?s).*Time by element.* ms +\\d+% +translationFilter.*× +xsl:template record +Access Log to Events:\\d+.*"),
                err);
    }

    @Test
    void aTracedRunThatDiffersSaysSo() {
        assertTrue(CommandSetup.of(RunSetup.xpath("stroom:random()"))
                .commandIn(folder, "run", "--profile")
                .codes()
                .contains("trace-differs"));
    }

    @Test
    void coverageNamesWhatIsNeverReachedOrRead() throws JsonSyntaxException {
        CommandSetup setup =
                CommandSetup.of(RunSetup.json("{\"a\": 1, \"b\": \"x\", \"c\": {\"d\": true}}\n{\"a\": 2, \"e\": 5}")
                        .xslt(RunSetup.forEach("""
                        <xsl:choose>
                        <xsl:when test="*[@key='a'] = 1"><xsl:copy-of select="*[@key='c']"/></xsl:when>
                        <xsl:when test="*[@key='a'] = 3"><xsl:if test='*'>inner</xsl:if></xsl:when>
                        <xsl:otherwise>
                        <xsl:if test="*[@key='f']">f</xsl:if></xsl:otherwise></xsl:choose>""")
                                .replace("</xsl:stylesheet>", "\n<xsl:template match='no'/></xsl:stylesheet>")));
        JsonObject report = Json.parse(
                setup.commandIn(folder, "coverage", "--format", "json").bytes());
        assertEquals(
                List.of("xsl:when *[@key='a'] = 3", "xsl:if *[@key='f']", "xsl:template no"),
                report.objects("neverReached").stream()
                        .map(site -> site.string("label").orElseThrow())
                        .toList());
        assertEquals(
                List.of("string[@key = 'b']", "number[@key = 'e']"),
                report.objects("neverRead").stream()
                        .map(field -> field.string("path").orElseThrow())
                        .toList());
        assertEquals(
                List.of("xsl:choose 2", "xsl:otherwise 1"),
                report.objects("hits").stream()
                        .map(hits -> hits.string("label").orElseThrow() + " "
                                + hits.integer("count").orElseThrow())
                        .filter(hits -> hits.matches("xsl:(choose|otherwise).*"))
                        .toList());
        assertTrue(setup.commandIn(folder, "coverage").out().contains("string[@key = 'b']  such as \"x\""));
    }
}
