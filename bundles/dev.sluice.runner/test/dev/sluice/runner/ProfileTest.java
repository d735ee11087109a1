package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonSyntaxException;
import dev.sluice.fixtures.TestData;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The planted work is thousands of times the rest, so the order does not depend on the machine. */
class ProfileTest {
    @TempDir
    Path folder;

    /** The first cost that has a line. */
    private JsonObject topOf(RunSetup trial) {
        CommandResult profiled = trial.commandIn(folder, "run", "--profile");
        assertEquals(trial.runIn(folder).out(), profiled.out());
        assertFalse(profiled.codes().contains("trace-differs"));
        return profiled.log().stream()
                .filter(line -> line.string("code").equals(Optional.of("cost"))
                        && line.integer("line").isPresent())
                .findFirst()
                .orElseThrow();
    }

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
    void aSlowRegexOfAStylesheetTopsTheProfile() {
        JsonObject top = topOf(RunSetup.xml("<log><r>" + "x".repeat(100) + "=xy</r></log>")
                .select("matches(., '(.*)(.*)(.*)[=+][yz]')"));
        assertTrue(top.string("message").orElseThrow().startsWith("regex in xsl:value-of"), top::toString);
    }

    @Test
    void aSlowTemplateTopsTheProfileAndNotItsCaller() {
        JsonObject top = topOf(
                RunSetup.xml(RunSetup.TWO_RECORDS)
                        .given(
                                "--xslt",
                                RunSetup.forEach("<xsl:call-template name='slow'/>")
                                        .replace(
                                                "</xsl:stylesheet>",
                                                "\n<xsl:template name='slow'><xsl:value-of select='sum((1 to 1000000 + xs:integer(.)) ! string-length(string(.)))'/></xsl:template></xsl:stylesheet>")));
        assertTrue(top.string("message").orElseThrow().startsWith("xsl:template slow took"), top::toString);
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
        assertTrue(RunSetup.xpath("stroom:random()")
                .commandIn(folder, "run", "--profile")
                .codes()
                .contains("trace-differs"));
    }

    @Test
    void coverageNamesWhatIsNeverReachedOrRead() throws JsonSyntaxException {
        RunSetup trial = RunSetup.json("{\"a\": 1, \"b\": \"x\", \"c\": {\"d\": true}}\n{\"a\": 2, \"e\": 5}")
                .given(
                        "--xslt",
                        RunSetup.forEach("""
                        <xsl:choose>
                        <xsl:when test="*[@key='a'] = 1"><xsl:copy-of select="*[@key='c']"/></xsl:when>
                        <xsl:when test="*[@key='a'] = 3"><xsl:if test='*'>inner</xsl:if></xsl:when>
                        <xsl:otherwise>
                        <xsl:if test="*[@key='f']">f</xsl:if></xsl:otherwise></xsl:choose>""")
                                .replace("</xsl:stylesheet>", "\n<xsl:template match='no'/></xsl:stylesheet>"));
        JsonObject report = Json.parse(
                trial.commandIn(folder, "coverage", "--format", "json").bytes());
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
        assertTrue(trial.commandIn(folder, "coverage").out().contains("string[@key = 'b']  such as \"x\""));
    }
}
