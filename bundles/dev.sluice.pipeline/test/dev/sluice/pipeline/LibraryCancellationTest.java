package dev.sluice.pipeline;

import static dev.sluice.fixtures.run.RunSetup.records;
import static dev.sluice.fixtures.run.RunawayCode.BAIT;
import static dev.sluice.fixtures.run.RunawayCode.VAST;
import static dev.sluice.fixtures.run.RunawayCode.after;
import static dev.sluice.fixtures.run.RunawayCode.declaring;
import static dev.sluice.fixtures.run.RunawayCode.doing;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.Cancellation;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.WorkCancelled;
import dev.sluice.core.diagnostic.BoundedLog;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.xml.XmlEscaper;
import dev.sluice.fixtures.run.RunResult;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.pipeline.run.OutputDestinations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Long work inside a single call of Saxon or Xerces can be cancelled, both while compiling and while running. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LibraryCancellationTest {
    @TempDir
    Path folder;

    private static String escaped(String expression) {
        return "\"" + XmlEscaper.attribute(expression) + "\"";
    }

    private void assertStopsAtLine3(RunSetup setup) throws Refusal, IOException {
        assertStopsAtLine3(setup, false);
    }

    /** @param compiles whether it compiles quickly, so that it is the run that has to be cancelled */
    private void assertStopsAtLine3(RunSetup setup, boolean compiles) throws Refusal, IOException {
        RunRequest request = setup.request();
        try (Engine engine = new Engine(TrustGrants.NONE, folder)) {
            if (compiles) {
                assertTrue(
                        engine.open(
                                        request,
                                        request.assemble(),
                                        LinkObserver.NONE,
                                        DiagnosticLog.DISCARD,
                                        Cancellation.NEVER)
                                .start(request.assemble().elements()),
                        setup::toString);
            }
            BoundedLog log = new BoundedLog();
            WorkCancelled stop = assertThrows(
                    WorkCancelled.class,
                    () -> engine.run(request, OutputDestinations.DISCARD, log, after(40)),
                    () -> setup + "\n" + log.kept());
            assertEquals(3, stop.place().map(place -> place.position().line()).orElse(0), setup::toString);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.sluice.fixtures.run.RunawayCode#constants")
    void aConstantStopsWhereverItIs(String expression) throws Refusal, IOException {
        String quoted = escaped(expression);
        for (RunSetup setup : List.of(
                doing("<xsl:value-of select=" + quoted + "/>"),
                declaring("<xsl:variable name='v' select=" + quoted + "/>", "<xsl:value-of select='$v'/>"),
                declaring(
                        "<xsl:function name='own:f'><xsl:sequence select=" + quoted + "/></xsl:function>",
                        "<xsl:value-of select='own:f()'/>"),
                declaring(
                        "<xsl:template match=" + escaped("r[" + expression + "]") + "/>", "<xsl:apply-templates/>"))) {
            assertStopsAtLine3(setup, true);
        }
        for (RunSetup setup : List.of(
                declaring("<xsl:variable name='v' static='yes' select=" + quoted + "/>", ""),
                declaring("<xsl:template name='t' use-when=" + quoted + "/>", ""),
                declaring("<xsl:template _name=" + escaped("t{" + expression + "}") + "/>", ""))) {
            assertStopsAtLine3(setup);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<xsl:value-of select='1 to string-length(.) * 30000000'/>",
                "<xsl:value-of select='avg(subsequence(1 to string-length(.) * 30000000, 5))'/>",
                "<xsl:variable name='all' select='1 to string-length(.) * 30000000'/><xsl:value-of select='sum(tail($all)), sum($all)'/>",
                "<xsl:value-of select='sum(1 to string-length(.) * 30000000)'/>",
                "<xsl:value-of select='sum(reverse(1 to string-length(.) * 30000000))'/>",
                "<xsl:perform-sort select='1 to 9000000'><xsl:sort select='-.'/></xsl:perform-sort>",
                "<xsl:for-each-group select='1 to 2000000000' group-by='. mod 2'><e/></xsl:for-each-group>",
                "<xsl:try select='sum(1 to 2000000000)'><xsl:catch/></xsl:try>",
                "<xsl:analyze-string select='*/r' regex='^(.*a){{25}}$' flags=';j'><xsl:matching-substring/></xsl:analyze-string>",
                "<xsl:value-of select=\"tokenize(*/r, '^(.*a){25}$')\"/>",
                "<xsl:variable name='d'><xsl:for-each select='1 to 300'><e/></xsl:for-each></xsl:variable>"
                        + "<xsl:value-of select='count($d/*/following::*/preceding::*/following::*/preceding::*/string())'/>",
                "<xsl:variable name='s'><![CDATA[<x:stylesheet version='3.0' xmlns:x='http://www.w3.org/1999/XSL/Transform'>"
                        + "<x:template match='/' name='t'><x:call-template name='t'/></x:template></x:stylesheet>]]></xsl:variable>"
                        + "<xsl:copy-of select=\"transform(map {'stylesheet-text': string($s), 'source-node': .})?output\"/>"
            })
    void anInstructionStops(String instruction) throws Refusal, IOException {
        assertStopsAtLine3(doing(instruction), true);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<e a='{1 to 9000000}'/>",
                "<xsl:value-of select='avg(subsequence(1 to 2000000000, 5))'/>",
                "<xsl:variable name='all' select='1 to 2000000000'/><xsl:value-of select='sum($all) + min($all)'/>"
            })
    void aCompilationStops(String instruction) throws Refusal, IOException {
        assertStopsAtLine3(doing(instruction));
    }

    @Test
    void aSchemasPatternStops() throws Refusal, IOException {
        Document schema = Document.of(
                        DocumentRef.derived(DocumentType.XML_SCHEMA, "Own", ""),
                        JsonObject.EMPTY.with("namespaceURI", "own").with("systemId", "own.xsd"))
                .withText("""
                        <schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='own' elementFormDefault='qualified'>
                        <element name='log'><complexType><sequence><element name='r'><simpleType><restriction base='string'>
                        <pattern value='(a|a){60}'/>
                        </restriction></simpleType></element></sequence></complexType></element></schema>""");
        String input =
                "<log xmlns='own' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='own own.xsd'><r>"
                        + BAIT + "</r></log>";
        for (Document each : List.of(
                schema, schema.withText(schema.text().replace("name='r'", "name='r' default='" + BAIT + "'")))) {
            assertStopsAtLine3(RunSetup.through(input, "XMLParser", "SchemaFilter", "XMLWriter")
                    .content(List.of(each)));
        }
    }

    @Test
    void aSlowConstantGivesItsValueInTheRun() {

        RunResult result = records("a")
                .select("sum(1 to 10000000), count(" + VAST + "), reverse(" + VAST + ")[1], 5 = (" + VAST + "), ("
                        + VAST + ")[7]")
                .runIn(folder);
        assertEquals(List.of("50000005000000 2000000000 2000000000 true 7"), result.values(), result::toString);
    }
}
