package dev.sluice.stepping.trace;

import static dev.sluice.fixtures.run.RunSetup.records;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.xml.NodeAddress;
import dev.sluice.fixtures.run.RunSetup;
import dev.sluice.fixtures.stepping.SteppingFixture;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.xslt.trace.DebugStop;
import dev.sluice.xslt.trace.StylesheetElement;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Breakpoints and stepping through a stylesheet's instructions. */
class ReplayDebuggerTest extends SteppingFixture {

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
        SteppingPlan plan = stepping.completedPlan(records("1 3").xslt(STYLESHEET));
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
        SteppingPlan plan = stepping.completedPlan(records("3 1 2 9 1").xslt(STYLESHEET));
        assertEquals(OptionalInt.of(3), LineHitSearch.after(0, line(9), plan, Cancellation.NEVER));
        assertEquals(OptionalInt.of(0), LineHitSearch.after(3, line(9), plan, Cancellation.NEVER));
        assertEquals(OptionalInt.empty(), LineHitSearch.after(3, line(99), plan, Cancellation.NEVER));
    }
}
