package dev.sluice.stepping.trace;

import dev.sluice.xslt.trace.DebugStop;
import dev.sluice.xslt.trace.StylesheetElement;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A position among the debugger stops that were recorded for one filter and one record. It can move backwards as well
 * as forwards.
 *
 * @param at the index of the stop, or their number at the end
 */
public record ReplayDebugger(String element, List<DebugStop> stops, int at) {
    /** The current stop; empty at the end. */
    public Optional<DebugStop> stop() {
        return at < stops.size() ? Optional.of(stops.get(at)) : Optional.empty();
    }

    /** This stop, and then those from which it was called. */
    public List<DebugStop> stack() {
        return Stream.iterate(
                        at < stops.size() ? at : -1,
                        index -> index >= 0,
                        index -> stops.get(index).caller())
                .map(stops::get)
                .toList();
    }

    public ReplayDebugger into() {
        return onTo(_ -> true);
    }

    /** Steps over: moves to the next stop that is not in a deeper call, or to a breakpoint before it. */
    public ReplayDebugger over(Predicate<StylesheetElement> breakpoints) {
        return onTo(next -> next.depth() <= depth() || breakpoints.test(next.site()));
    }

    public ReplayDebugger out(Predicate<StylesheetElement> breakpoints) {
        int caller = stop().map(DebugStop::caller).orElse(-1);
        return onTo(next -> next.depth() < depth()
                || next.depth() == depth() && next.caller() != caller
                || breakpoints.test(next.site()));
    }

    public ReplayDebugger resume(Predicate<StylesheetElement> breakpoints) {
        return onTo(next -> breakpoints.test(next.site()));
    }

    public ReplayDebugger back() {
        return new ReplayDebugger(element, stops, Math.max(at - 1, 0));
    }

    /** Starts at the first breakpoint, or else at the first stop. */
    public static ReplayDebugger start(
            String element, List<DebugStop> stops, Predicate<StylesheetElement> breakpoints) {
        return new ReplayDebugger(
                element,
                stops,
                IntStream.range(0, stops.size())
                        .filter(index -> breakpoints.test(stops.get(index).site()))
                        .findFirst()
                        .orElse(0));
    }

    private int depth() {
        return stop().map(DebugStop::depth).orElse(0);
    }

    private ReplayDebugger onTo(Predicate<DebugStop> wanted) {
        return new ReplayDebugger(
                element,
                stops,
                IntStream.range(at + 1, stops.size())
                        .filter(index -> wanted.test(stops.get(index)))
                        .findFirst()
                        .orElse(stops.size()));
    }
}
