package dev.sluice.runner;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.Cancellation;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.WorkCancelled;
import dev.sluice.core.diagnostic.BoundedLog;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.xml.XmlEscaper;
import dev.sluice.language.check.ProblemFinder;
import dev.sluice.language.check.SourceProblem;
import dev.sluice.language.xslt.DocumentAnalyser;
import dev.sluice.language.xslt.SampleFacts;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.LinkObserver;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.StreamRun;
import dev.sluice.pipeline.run.OutputDestinations;
import dev.sluice.stepping.find.XPathProbe;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.xslt.XPathQuery;
import dev.sluice.xslt.XsltEngine;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What Saxon and Xerces do in one call of their own, while compiling or running, can be stopped like any other work. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunawayTest extends SteppingFixture {

    private static final String BAIT = "a".repeat(60) + "!";
    private static final String SEARCH = "'" + BAIT + "', '^(.*a){25}$'";
    private static final String VAST = "1 to 2000000000";
    private static final String DIGITS = "(0, 1, 2, 3, 4, 5, 6, 7, 8, 9)";

    static Stream<String> constants() {
        return Stream.of(
                "matches(" + SEARCH + ")",
                "matches(" + SEARCH + ", ';j')",
                "replace(" + SEARCH + ", '')",
                "count(tokenize(" + SEARCH + "))",
                "string(analyze-string(" + SEARCH + "))",
                "string(analyze-string(" + SEARCH + ", ';j'))",
                "('x', '" + BAIT + "')[matches(., '^(.*a){25}$')]",
                "let $text := '" + BAIT + "' return matches($text, '^(.*a){25}$')",
                "sum(" + VAST + ")",
                "max(reverse(" + VAST + "))",
                "avg(" + VAST + ")",
                "string-length(string-join(" + VAST + "))",
                "count(sort(" + VAST + "))",
                "count(distinct-values(" + VAST + "))",
                "index-of(" + VAST + ", 0)",
                "deep-equal(" + VAST + ", " + VAST + ")",
                "array:size(array { " + VAST + " })",
                "count((" + VAST + ")[. mod 7 = 9])",
                "sum(100000000000000000000 to 100000000002000000000)",
                "sum((1 to 999) ! sum((1 to 999) ! sum((1 to 999) ! sum(. to 999))))",
                "some "
                        + IntStream.range(0, 12)
                                .mapToObj(n -> "$n" + n + " in " + DIGITS)
                                .collect(joining(", ")) + " satisfies $n11 + $n0 = 99");
    }

    private static String escaped(String expression) {
        return "\"" + XmlEscaper.attribute(expression) + "\"";
    }

    /** The declarations are on line 3. */
    private static RunSetup declaring(String declarations, String content) {
        return records(BAIT)
                .given(
                        "--xslt",
                        RunSetup.stylesheet("<xsl:template match='/'><o>" + content + "</o></xsl:template>\n"
                                        + declarations)
                                .replace(
                                        "xmlns:xs=",
                                        "xmlns:own='own' xmlns:array='http://www.w3.org/2005/xpath-functions/array' xmlns:xs="));
    }

    /** The instruction is on line 3, and its template starts on line 2. */
    private static RunSetup doing(String instruction) {
        return declaring("", "\n" + instruction);
    }

    /** It is asked to stop once it has looked this often. */
    private static Cancellation after(int looks) {
        AtomicInteger left = new AtomicInteger(looks);
        return () -> left.decrementAndGet() < 0;
    }

    private void assertStopsAtLine3(RunSetup trial) throws Refusal, IOException {
        assertStopsAtLine3(trial, false);
    }

    /** @param compiles whether its compilation ends unasked, so that it is the run that has to be stopped */
    private void assertStopsAtLine3(RunSetup trial, boolean compiles) throws Refusal, IOException {
        RunRequest request = trial.requestIn(folder);
        try (Engine engine = new Engine(TrustGrants.NONE, folder)) {
            if (compiles) {
                assertTrue(
                        StreamRun.open(
                                        engine,
                                        request,
                                        request.assemble(),
                                        LinkObserver.NONE,
                                        DiagnosticLog.DISCARD,
                                        Cancellation.NEVER)
                                .start(request.assemble().elements()),
                        trial::toString);
            }
            BoundedLog log = new BoundedLog();
            WorkCancelled stop = assertThrows(
                    WorkCancelled.class,
                    () -> engine.run(request, OutputDestinations.DISCARD, log, after(40)),
                    () -> trial + "\n" + log.kept());
            assertEquals(3, stop.place().map(place -> place.position().line()).orElse(0), trial::toString);
        }
    }

    @ParameterizedTest
    @MethodSource("constants")
    void aConstantStopsWhereverItIs(String expression) throws Refusal, IOException {
        String quoted = escaped(expression);
        for (RunSetup trial : List.of(
                doing("<xsl:value-of select=" + quoted + "/>"),
                declaring("<xsl:variable name='v' select=" + quoted + "/>", "<xsl:value-of select='$v'/>"),
                declaring(
                        "<xsl:function name='own:f'><xsl:sequence select=" + quoted + "/></xsl:function>",
                        "<xsl:value-of select='own:f()'/>"),
                declaring(
                        "<xsl:template match=" + escaped("r[" + expression + "]") + "/>", "<xsl:apply-templates/>"))) {
            assertStopsAtLine3(trial, true);
        }
        for (RunSetup trial : List.of(
                declaring("<xsl:variable name='v' static='yes' select=" + quoted + "/>", ""),
                declaring("<xsl:template name='t' use-when=" + quoted + "/>", ""),
                declaring("<xsl:template _name=" + escaped("t{" + expression + "}") + "/>", ""))) {
            assertStopsAtLine3(trial);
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

    @ParameterizedTest
    @ValueSource(strings = {"run", "step", "coverage"})
    void theTimeoutNamesTheLine(String command) {
        assertEquals(0, records("warm").select(".").commandIn(folder, command).status());
        for (RunSetup trial : List.of(
                doing("<xsl:value-of select=\"matches(" + SEARCH + ")\"/>"),
                declaring("<xsl:variable name='v' static='yes' select=\"matches(" + SEARCH + ")\"/>", ""))) {
            assertEquals(
                    Optional.of(3L),
                    trial.flags("--timeout", "1.5")
                            .commandIn(folder, command)
                            .message("stopped")
                            .integer("line"));
        }
    }

    @Test
    void soDoesThatOfACheck() {
        Document document = stylesheetOf("\n<xsl:variable name='v' static='yes' select=\"matches(" + SEARCH + ")\"/>");
        assertEquals(0, records("warm").select(".").commandIn(folder, "run").status());
        CommandResult outcome = CommandResult.of(
                new RunSetup().content(List.of(document)).writeIn(folder),
                "check",
                "pack",
                "--timeout",
                "2",
                "--log-format",
                "json");
        assertEquals(Optional.of(3L), outcome.message("stopped").integer("line"), outcome::err);
    }

    private static Document stylesheetOf(String declarations) {
        return Document.of(DocumentRef.derived(DocumentType.XSLT, "Main", ""), JsonObject.EMPTY)
                .withText(RunSetup.stylesheet(declarations));
    }

    private static List<SourceProblem> problemsIn(
            DocumentAnalyser analyser, String declarations, Cancellation cancellation) {
        Document document = stylesheetOf(declarations);
        return ProblemFinder.in(
                analyser.analyse(document, Snapshot.of(List.of(document)), SampleFacts.NONE), cancellation);
    }

    @Test
    void aSlowConstantIsLeftForTheRunWhichGivesItsValue() {
        assertEquals(
                List.of(),
                problemsIn(
                        new DocumentAnalyser(new XsltEngine(TrustGrants.NONE)),
                        "<xsl:template match='/'><xsl:value-of select=\"matches(" + SEARCH + "), sum(" + VAST
                                + ")\"/></xsl:template>",
                        Cancellation.NEVER));
        CommandResult outcome = records("a")
                .select("sum(1 to 10000000), count(" + VAST + "), reverse(" + VAST + ")[1], 5 = (" + VAST + "), ("
                        + VAST + ")[7]")
                .runIn(folder);
        assertEquals(List.of("50000005000000 2000000000 2000000000 true 7"), outcome.values(), outcome::err);
    }

    @Test
    void aCompilationThatRunsAwayHoldsUpNoOtherText() throws InterruptedException {
        DocumentAnalyser analyser = new DocumentAnalyser(new XsltEngine(TrustGrants.NONE));
        String runaway = "<xsl:variable name='v' static='yes' select=\"matches(" + SEARCH + ")\"/>";
        CountDownLatch begun = new CountDownLatch(1);
        AtomicBoolean stopped = new AtomicBoolean();
        FutureTask<List<SourceProblem>> first = new FutureTask<>(() -> problemsIn(analyser, runaway, () -> {
            begun.countDown();
            return stopped.get();
        }));
        Thread.ofPlatform().daemon().start(first);
        try {
            begun.await();
            assertEquals(List.of(), problemsIn(analyser, "<xsl:template match='/'/>", Cancellation.NEVER));
            assertThrows(WorkCancelled.class, () -> problemsIn(analyser, runaway, after(3)));
        } finally {
            stopped.set(true);
        }
        assertTrue(assertThrows(ExecutionException.class, first::get).getCause() instanceof WorkCancelled);
    }

    private List<XPathQuery.Answer> query(String expression, Cancellation cancellation) throws Refusal, IOException {
        XPathProbe probe =
                new XPathProbe(stepping.surveyed(records("a").select(".")), Set.of("splitFilter"), cancellation);
        probe.play(RecordId.FIRST);
        return probe.evaluate("splitFilter", expression, DiagnosticLog.DISCARD);
    }

    @ParameterizedTest
    @MethodSource("constants")
    void aQueryStops(String expression) throws Refusal, IOException {
        assertEquals(1, query(".", Cancellation.NEVER).size());
        assertThrows(WorkCancelled.class, () -> query(expression, after(40)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 to 2000000000 | 100,000 items",
                "string-join(1 to 2000000000) | 5,000,000 numbers",
                "sort(1 to 2000000000)[1] | 5,000,000 numbers",
                "avg(subsequence(1 to 2000000000, 5)) | 5,000,000 numbers",
                "let $text := string-join(1 to 100000) return (1 to 1000) ! ($text, .) | 50,000,000 characters"
            })
    void aVastQueryIsRefused(String expression, String limit) {
        Refusal refusal = assertThrows(Refusal.class, () -> query(expression, Cancellation.NEVER));
        assertTrue(refusal.getMessage().contains("more than " + limit), refusal::getMessage);
    }
}
