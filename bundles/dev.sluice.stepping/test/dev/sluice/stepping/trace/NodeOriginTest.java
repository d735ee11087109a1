package dev.sluice.stepping.trace;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.xml.NodeAddress;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.fixtures.stepping.SteppingDriver;
import dev.sluice.fixtures.stepping.SteppingFixture;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.index.RawExcerpt;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.xslt.trace.StylesheetElement;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An output value is traced back to its instruction, its input fields and their raw characters. */
class NodeOriginTest extends SteppingFixture {

    private static final String PAIRS =
            "<split delimiter='\\n'><group value='$1'><regex pattern='\\s*(\\w+)=(\\S+)'><data name='$1' value='$2'/></regex></group></split>";
    private static final String LOG = "user=ann host=mill\nuser=bob host=weir\n";
    private static final String USER = "*[@name='user']/@value";
    private static final String HOST = "*[@name='host']/@value";

    /** The origin of a node of the last record's output, a link on each line and then the raw text. */
    private String originOf(RunSetup setup, NodeAddress address) throws Refusal, IOException {
        SteppingPlan plan = stepping.completedPlan(setup);
        RecordId id = plan.index().idAt(plan.index().count() - 1);
        Step step = plan.step(id, Cancellation.NEVER);
        RecordTrace recordTrace = RecordTrace.of(plan, id, Cancellation.NEVER);
        assertEquals(List.of(), recordTrace.differencesFrom(step));
        NodeOrigin origin =
                recordTrace.originOf(step.pipeline().elements().getLast().id(), address);
        RawExcerpt raw = step.raw().orElseThrow();
        return Stream.concat(
                        origin.links().stream().map(link -> switch (link) {
                            case NodeOrigin.Writer writer -> "wrote " + nameOf(writer.site());
                            case NodeOrigin.Passed passed -> "through " + nameOf(passed.site());
                            case NodeOrigin.Lookup lookup ->
                                "lookup " + lookup.report().map() + " "
                                        + lookup.report().key();
                            case NodeOrigin.Field field -> "field " + field.path();
                        }),
                        origin.rawIn(RawTextParse.of(plan.sample(), id.part(), raw, Cancellation.NEVER), id).stream()
                                .map(range -> "raw " + range.start() + " " + range.of(raw.text())))
                .collect(joining("\n", "", "\n"));
    }

    private String textOrigin(RunSetup setup) throws Refusal, IOException {
        return originOf(setup, NodeAddress.text(1));
    }

    private static String nameOf(StylesheetElement site) {
        return site.label().split(" ")[0] + ":" + site.place().position().line();
    }

    private static RunSetup pairs() {
        return RunSetup.split(PAIRS, LOG);
    }

    private static RunSetup pairs(String content, String declarations) {
        return pairs().xslt(RunSetup.forEach(content)
                .replace("</xsl:stylesheet>", "\n" + declarations + "</xsl:stylesheet>"));
    }

    @Test
    void aPredicateIsNoSource() throws Refusal, IOException {
        assertEquals("""
                wrote xsl:value-of:2
                field data[@name = 'host']/@value
                raw 33 weir
                """, textOrigin(pairs().select(".[" + USER + " = 'bob']/" + HOST)));
    }

    @Test
    void throughAVariable() throws Refusal, IOException {
        assertEquals(
                """
                wrote xsl:value-of:3
                through xsl:variable:2
                field data[@name = 'user']/@value
                raw 24 bob
                """,
                textOrigin(
                        pairs().each("<xsl:variable name='u' select=\"" + USER + "\"/><xsl:variable name='h' select=\""
                                + HOST + "\"/>\n<xsl:value-of select='if ($h) then $u else ()'/>")));
    }

    @Test
    void throughATemporaryTree() throws Refusal, IOException {
        String tree = "<xsl:variable name='t'><a h=\"{" + HOST + "}\"/>\n<b><xsl:value-of select=\"" + USER
                + "\"/></b></xsl:variable>\n";
        assertEquals("""
                wrote xsl:value-of:3
                through xsl:copy-of:4
                field data[@name = 'user']/@value
                raw 24 bob
                """, originOf(pairs().each(tree + "<xsl:copy-of select='$t'/>"), NodeAddress.text(3)));
        assertEquals("""
                wrote xsl:value-of:4
                through <a>:2
                field data[@name = 'host']/@value
                raw 33 weir
                """, textOrigin(pairs().each(tree + "<xsl:value-of select='$t/a/@h'/>")));
    }

    @Test
    void throughATemplatesParameter() throws Refusal, IOException {
        assertEquals(
                """
                wrote xsl:value-of:5
                through xsl:with-param:2
                field data[@name = 'host']/@value
                raw 33 weir
                """,
                textOrigin(
                        pairs(
                                "<xsl:call-template name='t'><xsl:with-param name='a' select=\"" + USER
                                        + "\"/><xsl:with-param name='b' select=\"upper-case(" + HOST
                                        + ")\"/></xsl:call-template>",
                                "<xsl:template name='t'><xsl:param name='a'/><xsl:param name='b'/>\n<xsl:value-of select='$b'/></xsl:template>")));
    }

    @Test
    void throughAFunctionOfTwoFields() throws Refusal, IOException {
        assertEquals(
                """
                wrote xsl:value-of:2
                through xsl:sequence:5
                field data[@name = 'user']/@value
                field data[@name = 'host']/@value
                raw 24 bob
                raw 33 weir
                """,
                textOrigin(
                        pairs(
                                "<xsl:value-of select=\"Q{f}at(" + USER + ", " + HOST + ", */@name)\"/>",
                                "<xsl:function name='Q{f}at'><xsl:param name='a'/><xsl:param name='b'/><xsl:param name='unused'/>\n<xsl:sequence select=\"concat($a, '@', $b)\"/></xsl:function>")));
    }

    @Test
    void throughARegexGroupAndStoredState() throws Refusal, IOException {
        assertEquals(
                """
                wrote xsl:value-of:3
                through xsl:value-of:2
                through xsl:analyze-string:2
                field data[@name = 'host']/@value
                raw 33 weir
                """,
                textOrigin(
                        pairs().each(
                                        "<xsl:analyze-string select=\"" + HOST
                                                + "\" regex='^(.)'><xsl:matching-substring><xsl:value-of select=\"stroom:put('k', regex-group(1))\"/>"
                                                + "</xsl:matching-substring></xsl:analyze-string>\n<xsl:value-of select=\"stroom:get('k')\"/>")));
    }

    @Test
    void inAnImport() throws Refusal, IOException {
        RunSetup setup = pairs().module(
                        "Common",
                        RunSetup.stylesheet("\n\n<xsl:template name='t'><xsl:attribute name='by' select=\"" + USER
                                + "\"/></xsl:template>"))
                .xslt(RunSetup.forEach("<xsl:call-template name='t'/>")
                        .replaceFirst("\n", "\n<xsl:import href='Common'/>"));
        assertEquals("""
                wrote xsl:attribute:4
                field data[@name = 'user']/@value
                raw 24 bob
                """, originOf(setup, NodeAddress.attribute(1, "by")));
    }

    @Test
    void throughALookup() throws Refusal, IOException {
        assertEquals(
                """
                wrote xsl:value-of:2
                lookup ROLE bob
                field data[@name = 'user']/@value
                raw 24 bob
                """,
                textOrigin(pairs().reference(RunSetup.entry("ROLE", "bob", "keeper"))
                        .select("stroom:lookup('ROLE', " + USER + ")")));
    }

    @Test
    void throughASecondStylesheet() throws Refusal, IOException {
        RunSetup setup = RunSetup.through(
                LOG,
                "DSParser;textConverter=" + RunSetup.splitter("", PAIRS),
                "SplitFilter",
                "XSLTFilter;xslt="
                        + RunSetup.forEach("<u><xsl:value-of select=\"" + USER + "\"/></u>\n<h><xsl:value-of select=\""
                                + HOST + "\"/></h>"),
                "IdEnrichmentFilter",
                "XSLTFilter;xslt="
                        + RunSetup.forEach("\n\n<xsl:copy-of select='h, u'/><i><xsl:value-of select='@EventId'/></i>"),
                "RecordOutputFilter",
                "XMLWriter");
        assertEquals("""
                wrote xsl:copy-of:4
                wrote xsl:value-of:3
                field data[@name = 'host']/@value
                raw 33 weir
                """, originOf(setup, NodeAddress.text(2)));
        assertEquals("wrote xsl:value-of:4\nfield e/@EventId\n", originOf(setup, NodeAddress.text(4)));
    }

    @Test
    void throughAFindAndReplaceReader() throws Refusal, IOException {
        assertEquals(
                """
                wrote xsl:value-of:2
                field data[@name = 'host']/@value
                raw 44 weir
                """,
                textOrigin(RunSetup.through(
                        "user is ann host is mill\r\nuser is b host is weir\r\n",
                        "Source",
                        "FindReplaceFilter;find= is ;replacement==",
                        "DSParser;textConverter=" + RunSetup.splitter("", PAIRS),
                        "XSLTFilter;xslt=" + RunSetup.forEach("<xsl:value-of select=\"" + HOST + "\"/>"),
                        "XMLWriter")));
    }

    @Test
    void aHeadingAndAnEscapedFieldKeepTheirPlaces() throws Refusal, IOException {
        RunSetup setup = RunSetup.split(
                        "<split delimiter='\\n' maxMatch='1'><group><split delimiter=','><var id='h'/></split></group></split>"
                                + "<split delimiter='\\n'><group value='$1'><split delimiter=',' escape='\\'><data name='$h$1' value='$2'/></split></group></split>",
                        "id,note\n7,a\\,b\n")
                .select("*[2]/(@name, @value)");
        assertEndsWith(textOrigin(setup), "raw 3 note\nraw 10 a\nraw 12 ,b\n");
    }

    @Test
    void inJson() throws Refusal, IOException {
        assertEndsWith(
                textOrigin(RunSetup.json("{\"a\": 1}\n{\"a\": 22, \"b\": {\"c\": \"x\\ty\"}}")
                        .select("(*[@key='a'], */*[@key='c']/(@key, .))")),
                "field number[@key = 'a']\nfield map[@key = 'b']/string[@key = 'c']\nfield map[@key = 'b']/string[@key = 'c']/@key\nraw 15 22\nraw 31 x\\ty\nraw 26 c\n");
    }

    @Test
    void inXml() throws Refusal, IOException {
        assertEndsWith(
                textOrigin(RunSetup.xml(
                                "<log>\r\n<r/>\r\n<r id='7' by = \"a&amp;b\"><n>7</n>\r\n<c><![CDATA[<x>]]></c></r></log>")
                        .select("(@by, n, c)")),
                "raw 29 a&amp;b\nraw 41 7\nraw 60 <x>\n");
    }

    private static void assertEndsWith(String origin, String ending) {
        assertEquals(ending, origin.substring(Math.max(origin.length() - ending.length(), 0)), origin);
    }

    @Test
    void aTraceThatDiffersSaysSo() throws Refusal, IOException {
        SteppingPlan plan = stepping.completedPlan(RunSetup.xpath("stroom:random()"));
        assertTrue(RecordTrace.of(plan, RecordId.FIRST, Cancellation.NEVER)
                .differencesFrom(SteppingDriver.step(plan, 0))
                .contains(SteppingDriver.step(plan, 0).likeliestElement()));
    }
}
