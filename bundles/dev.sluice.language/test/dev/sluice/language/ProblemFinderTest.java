package dev.sluice.language;

import static dev.sluice.language.MarkedDocument.assertHolds;
import static dev.sluice.language.MarkedDocument.body;
import static dev.sluice.language.MarkedDocument.select;
import static dev.sluice.language.MarkedDocument.splitter;
import static dev.sluice.language.MarkedDocument.top;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sluice.content.DocumentType;
import dev.sluice.language.check.SourceProblem;
import dev.sluice.reference.ReferenceCodes;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The problems that the editor finds, and their quick fixes. */
class ProblemFinderTest {

    /** @param fixed some text of the document after the first quick fix, which must remove the problem; empty if there is no fix */
    private record Case(String code, MarkedDocument marked, String fixed) {}

    private static Case of(String code, MarkedDocument marked, String fixed) {
        return new Case(code, marked, fixed);
    }

    private static Stream<Case> cases() {
        return Stream.of(
                of("xslt-compile", select("1 + «)» + 2"), ""),
                of(
                        "xslt-compile",
                        body("<xsl:variable name='gate' select='1'/><xsl:value-of select='1 &lt; $«gaet», $gate'/>"),
                        "&lt; $gate"),
                of("xslt-compile", select("«stroom:hsah»('a')"), "stroom:hash('a')"),
                of("xslt-compile", select("«map:keys»(map {})"), "xmlns:map="),
                of(
                        "xslt-compile",
                        body("<«xsl:valu-of» select='1'></xsl:valu-of>"),
                        "<xsl:value-of select='1'></xsl:value-of>"),
                of("xslt-compile", body("<xsl:sequence «selct»='1'/>"), "select='1'"),
                of(
                        "xslt-compile",
                        body("<xsl:call-template name='«absent»'><xsl:with-param name='a'/></xsl:call-template>"),
                        "<xsl:template name=\"absent\">\n  <xsl:param name=\"a\"/>"),
                of("xslt-compile", top("<xsl:import href='«Comon»'/>").with("Common", ""), "href='Common'"),
                of(
                        "xslt-compile",
                        top("<xsl:import href='«Common»'/>").with("Common", "<xsl:variable name='a' select='1 +'/>"),
                        ""),
                of("fn-array-as-sequence", select("count(«stroom:meta-keys()»)"), "meta-keys()?*)"),
                of("meta-key-namespace", select("stroom:meta-stream()//*[«@key»]"), "[@*:key]"),
                of("date-week-year", select("stroom:format-date('', «'YYYY-MM-dd''Y'''»)"), "'yyyy-MM-dd''Y'''"),
                of("date-time-dropped", select("stroom:format-date('', «'yyyy-MM-dd hh:mm'»)"), "HH:mm"),
                of("date-field-unnoticed", select("stroom:format-date('', «'d/M/y'»)"), "dd/MM/yyyy"),
                of("fn-bad-argument", select("stroom:format-date('', «'yyyy-MM-ddTHH:mm'»)"), "dd''T''HH"),
                of(
                        "date-zone-unknown",
                        select("stroom:format-date('', 'yyyy-MM-dd', «'Europe/Londn'»)"),
                        "Europe/London"),
                of("fn-null-argument", select("stroom:format-date('', 'yyyy-MM-dd', «()»)"), "'yyyy-MM-dd')"),
                of("user-absent", select("«stroom:current-user»()"), ""),
                of("meta-key-hidden", select("stroom:add-meta(«'Feed'», 'a')"), ""),
                of("cidr-prefix-wraps", select("stroom:ip-in-cidr(., «'0.0.0.0/0'»)"), ""),
                of("http-always-post", select("«stroom:http-call»('a')"), ""),
                of("log-text-lost", select("stroom:log(«'WARNING'», 'a')"), "'WARN', "),
                of("log-text-lost", body("<xsl:message><warn>a«</warn>» b</xsl:message>"), "<warn>a b</warn>"),
                of(
                        "instruction-erases-output",
                        body("<a xmlns=''><xsl:text «disable-output-escaping»='yes'>a</xsl:text></a>"),
                        ""),
                of(
                        ReferenceCodes.MISS_IS_TRUE.id(),
                        body("<xsl:if test=\"«stroom:lookup»('A', 'b')\"/>"),
                        "'b')/node()"),
                of("lookup", select("stroom:lookup(«'STAF'», 'b')").sampled(), "'STAFF'"),
                of(
                        "dictionary",
                        select("stroom:dictionary(«'gates'»)")
                                .with(MarkedDocument.document(DocumentType.DICTIONARY, "Gates", "")),
                        "'Gates'"),
                of(
                        "output-forbidden",
                        body("<EventTime><«TimeCraeted»>{a}</TimeCraeted></EventTime>"),
                        "<TimeCreated>{a}</TimeCreated>"),
                of(
                        "output-forbidden",
                        body("<Authenticate><Action>«LogOn»</Action><xsl:copy-of select='*'/></Authenticate>"),
                        ">Logon<"),
                of("output-forbidden", body("<Data «name»='a'/>"), "Name='a'"),
                of("output-forbidden", body("<«EventTime»></EventTime>"), "<TimeCreated>"),
                of(
                        "output-forbidden",
                        body("<System><Environment>a</Environment><xsl:if test='a'><«Name»>b</Name></xsl:if></System>"),
                        ""),
                of(
                        "output-forbidden",
                        top(
                                "<xsl:template match='/'><EventTime><xsl:call-template name='t'/></EventTime></xsl:template><xsl:template name='t'><«Generator»>a</Generator></xsl:template>"),
                        ""),
                of("field-absent", select("data[@name = «'usr'»]/@value").sampled(), "'user']"),
                of("field-absent", select("data[@name = «'colour'»]").sampled(), ""),
                of("field-absent", select("«dta»").sampled(), "\"data\""),
                of(
                        "input-namespace",
                        MarkedDocument.whole(MarkedDocument.stylesheet("<xsl:template match='record'/>")
                                        .replace("'records:2'", "'«records:1»'"))
                                .sampled(),
                        "'records:2'"),
                of("declaration-unused", body("\n  <xsl:variable name='«a»'/>\n<b xmlns=''/>"), "'record'>\n<b"),
                of("declaration-unused", top("<xsl:template match='/'/><xsl:template name='«a»'/>"), "'/'/>\n"),
                of("ds-no-such-capture", splitter("<regex pattern='(a)'><data value=\"'$3'+«$2»\"/></regex>"), ""),
                of(
                        "ds-no-such-capture",
                        splitter(
                                "<split delimiter=','><var id='v'/></split><regex pattern='(a)(b)'><data value='«$v$2»'/></regex>"),
                        ""),
                of("ds-boolean-ignored", splitter("<regex pattern='a' dotAll='«1»'/>"), "dotAll='true'"),
                of("ds-min-match", splitter("<regex pattern='a' minMatch='«2»'/>"), ""),
                of("converter-invalid", splitter("<regex pattern='«(a»'/>"), ""),
                of("converter-invalid", splitter("<regex pattern='a' «dotall»='true'/>"), "dotAll"),
                of(
                        "converter-invalid",
                        MarkedDocument.converter("<!DOCTYPE r [<!ENTITY fragment SYSTEM 'fragment'>]><«r»></r>"),
                        ""));
    }

    @TestFactory
    Stream<DynamicTest> eachIsUnderlinedWhereItIsAndCuredByItsFix() {
        return cases().map(test ->
                DynamicTest.dynamicTest(test.code + " at " + test.marked.range.of(test.marked.document.text()), () -> {
                    List<SourceProblem> all = test.marked.problems();
                    SourceProblem problem = all.stream()
                            .filter(found -> found.diagnostic().code().id().equals(test.code)
                                    && found.range().equals(test.marked.range))
                            .findFirst()
                            .orElseThrow(() -> new AssertionError(all.stream()
                                    .map(found -> found.diagnostic() + " «"
                                            + found.range().of(test.marked.document.text()) + "»")
                                    .toList()));
                    assertEquals(test.fixed.isEmpty(), problem.fixes().isEmpty());
                    problem.fixes().stream()
                            .limit(1)
                            .forEach(fix -> assertHolds(test.fixed, test.marked.after(fix.edits())));
                }));
    }

    @Test
    void anExpressionMaySayThatItsFieldIsOptional() {
        assertEquals(
                List.of(),
                select("(: optional :) data[@name = «'usr'»]/@value").sampled().problems().stream()
                        .filter(problem -> problem.diagnostic().code().id().equals("field-absent"))
                        .toList());
    }

    @Test
    void soundCodeHasNone() {
        assertEquals(List.of(), body("""
                <xsl:variable name='scratch'><Anything/></xsl:variable>
                <xsl:copy-of select="$scratch/*:Anything, data[@name = 'gate']/@value, ../record"/>
                <System>
                  <xsl:choose><xsl:when test='data'><Name>a</Name></xsl:when><xsl:otherwise><Name>b</Name></xsl:otherwise></xsl:choose>
                  <Environment><xsl:value-of select="stroom:lookup('staff', 'a')/node()"/></Environment>
                </System>""").sampled().problems());
    }

    @Test
    void aModuleMayRelyOnItsImporterAndBeUsedByIt() {
        assertEquals(
                List.of(),
                top("<xsl:template match='a'/><xsl:template name='t'><xsl:value-of select='$site'/></xsl:template>")
                        .with(
                                "Top",
                                "<xsl:import href='Main'/><xsl:variable name='site' select='1'/><xsl:template match='/'><xsl:call-template name='t'/></xsl:template>")
                        .problems());
    }

    @Test
    void aFaultInAnImportNamesItsDocumentAndLine() {
        assertHolds(
                "In Common, line 3: ",
                top("<xsl:import href='Common'/>")
                        .with("Common", "\n<xsl:variable name='a' select='1 +'/>")
                        .problems()
                        .getFirst()
                        .diagnostic()
                        .message());
    }
}
