package dev.sluice.runner;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.Cancellation;
import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.xml.NodeAddress;
import dev.sluice.parsers.SplitterMatch;
import dev.sluice.parsers.UnmatchedText;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.index.RawExcerpt;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.trace.InvalidWrite;
import dev.sluice.stepping.trace.LineHitSearch;
import dev.sluice.stepping.trace.RawTextParse;
import dev.sluice.stepping.trace.RecordTrace;
import dev.sluice.stepping.trace.ReplayDebugger;
import dev.sluice.xslt.trace.DebugStop;
import dev.sluice.xslt.trace.StylesheetElement;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The debugger, schema faults on their lines, and what a splitter makes of the text. */
class DebuggingTest extends SteppingFixture {
    private static final String STYLESHEET = RunSetup.stylesheet("""
            <xsl:variable name='mill' select="concat('M', count(//r))"/>
            <xsl:template match='/'><o>
            <xsl:apply-templates select='*/*'/>
            <end/></o></xsl:template>
            <xsl:template match='r'>
            <xsl:variable name='twice' select='Q{f}double(.)'/>
            <xsl:if test='$twice > 4'>
            <big m='{$mill}'><xsl:value-of select='$twice'/></big>
            </xsl:if></xsl:template>
            <xsl:function name='Q{f}double'><xsl:param name='n'/>
            <xsl:sequence select='2 * $n'/></xsl:function>""");

    private static Predicate<StylesheetElement> line(int line) {
        return site -> site.place().position().line() == line;
    }

    private static List<Integer> stackOf(ReplayDebugger debugger) {
        return debugger.stack().stream()
                .map(stop -> stop.site().place().position().line())
                .toList();
    }

    @Test
    void theDebuggerGoesIntoOverOutAndBack() throws Refusal, IOException {
        SteppingPlan plan = stepping.surveyed(records("1 3").given("--xslt", STYLESHEET));
        RecordTrace recordTrace = RecordTrace.of(plan, new RecordId(1, 2), Cancellation.NEVER);
        String filter = recordTrace.stops().keySet().iterator().next();
        ReplayDebugger call = ReplayDebugger.start(filter, recordTrace.stops().get(filter), line(4));
        assertEquals(List.of(4), stackOf(call));
        assertEquals(List.of(5), stackOf(call.over(_ -> false)));
        assertEquals(List.of(6, 4), stackOf(call.into()));
        assertEquals(List.of(5), stackOf(call.into().out(_ -> false)));
        assertEquals(call, call.into().back());
        assertEquals(3, stackOf(call.resume(line(12))).size());

        ReplayDebugger inside = call.over(line(9));
        assertEquals(
                List.of(".=<r>3</r>", "$twice=6"),
                inside.stop().orElseThrow().variables().stream()
                        .limit(2)
                        .map(variable -> variable.name() + "=" + variable.value())
                        .toList());
        assertEquals(
                Set.of(NodeAddress.tag(0)), recordTrace.writtenBy(filter, written -> written.stop() < inside.at()));
        assertTrue(call.over(_ -> false)
                .stop()
                .orElseThrow()
                .variables()
                .contains(new DebugStop.Variable("$mill", "xs:string", "M1")));
        assertEquals(Optional.empty(), inside.resume(_ -> false).stop());
    }

    @Test
    void theNextRecordToReachALineIsFound() throws Refusal, IOException {
        SteppingPlan plan = stepping.surveyed(records("3 1 2 9 1").given("--xslt", STYLESHEET));
        assertEquals(OptionalInt.of(3), LineHitSearch.after(0, line(9), plan, Cancellation.NEVER));
        assertEquals(OptionalInt.of(0), LineHitSearch.after(3, line(9), plan, Cancellation.NEVER));
        assertEquals(OptionalInt.empty(), LineHitSearch.after(3, line(99), plan, Cancellation.NEVER));
    }

    @Test
    void aSchemaFaultIsLaidToTheInstructionThatCausedIt() throws Refusal, IOException {
        SteppingPlan plan = stepping.surveyed(records("10.0.0.1 nope 10.0.0.2 - bad")
                .flags("--schema-group", "EVENTS")
                .given("--xslt", RunSetup.stylesheet("""
                        <xsl:template match='/'><Events xmlns='event-logging:3' Version='3.2.3' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'
                         xsi:schemaLocation='event-logging:3 file://event-logging-v3.2.3.xsd'><xsl:for-each select='*/*'><Event>
                        <EventTime><xsl:if test=". != '-'"><TimeCreated>2025-01-31T09:30:00.000Z</TimeCreated></xsl:if></EventTime>
                        <EventSource><System><Name>a</Name><Environment>b</Environment></System><Generator>c</Generator><Device><IPAddress>
                        <xsl:value-of select="replace(., '-', '10.0.0.3')"/></IPAddress></Device></EventSource>
                        <EventDetail><TypeId>t</TypeId><Unknown/></EventDetail></Event></xsl:for-each></Events></xsl:template>""")));
        assertEquals(
                List.of("6 xsl:value-of 2", "4 <EventTime> 1"),
                InvalidWrite.allOf(plan, Cancellation.NEVER).stream()
                        .map(culprit -> culprit.site().place().position().line() + " "
                                + culprit.site().label().split(" ")[0] + " " + culprit.records())
                        .toList());
    }

    @Test
    void aSplitterShowsItsCapturesItsVariablesAndHowFarAFailedLineGot() throws Refusal, IOException {
        SteppingPlan plan = stepping.surveyed(RunSetup.split(
                "<split delimiter='\\n'><group value='$1'>\n<regex pattern='^(\\w+) \\[(\\d+)\\] (ok|no)$'><var id='v'/><data name='$v$1' value='$2'/></regex></group></split>",
                "ann [1] ok\nbob [x] ok\n"));
        RawExcerpt raw = plan.index().raw(RecordId.FIRST);
        RawTextParse rawParse = RawTextParse.of(plan.subject(), 1, raw, Cancellation.NEVER);

        SplitterMatch regex = rawParse.matches().get(1);
        assertEquals(
                List.of("split", "regex", "split"),
                rawParse.matches().stream().map(SplitterMatch::tag).toList());
        assertEquals(
                new SplitterMatch.Value("$2", "1", List.of(new Range(5, 6))),
                regex.captures().get(2));
        assertEquals(List.of(new SplitterMatch.Value("$v$1", "ann", List.of(new Range(0, 3)))), regex.variables());

        UnmatchedText.Progress progress =
                rawParse.unmatched().getFirst().progress().orElseThrow();
        assertEquals("^(\\w+) \\[", progress.pattern().substring(0, progress.sound()));
        assertEquals("bob [", progress.raw().getFirst().of(raw.text()));
    }

    @Test
    void aRecordFarIntoTheInputKeepsItsRawPlaces() throws Refusal, IOException {
        SteppingPlan plan = stepping.surveyed(RunSetup.split(
                "<split delimiter='\\n'><data value='$1'/></split>",
                IntStream.rangeClosed(1, 20_000)
                        .mapToObj(number -> "n" + number + "\r\n")
                        .collect(joining())));
        RawExcerpt raw = plan.index().raw(new RecordId(1, 12_345));
        assertEquals(
                "n12345",
                RawTextParse.of(plan.subject(), 1, raw, Cancellation.NEVER)
                        .rawOf(12_345, NodeAddress.attribute(1, "value"))
                        .getFirst()
                        .of(raw.text()));
    }
}
