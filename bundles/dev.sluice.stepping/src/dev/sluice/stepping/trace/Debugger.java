package dev.sluice.stepping.trace;

import dev.sluice.xslt.trace.Site;
import dev.sluice.xslt.trace.Stop;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A place among one filter's stops for one record. They were recorded, so it moves back as easily as on.
 *
 * @param at the index of the stop, or their number at the end
 */
public record Debugger(String element, List<Stop> stops, int at) {
    /** Empty at the end. */
    public Optional<Stop> stop() {
        return at < stops.size() ? Optional.of(stops.get(at)) : Optional.empty();
    }

    /** This stop, and then those from which it was called. */
    public List<Stop> stack() {
        return Stream.iterate(
                        at < stops.size() ? at : -1,
                        index -> index >= 0,
                        index -> stops.get(index).caller())
                .map(stops::get)
                .toList();
    }

    public Debugger into() {
        return onTo(_ -> true);
    }

    /** To the next stop that is in no deeper call, or is a breakpoint. */
    public Debugger over(Predicate<Site> breakpoints) {
        return onTo(next -> next.depth() <= depth() || breakpoints.test(next.site()));
    }

    public Debugger out(Predicate<Site> breakpoints) {
        int caller = stop().map(Stop::caller).orElse(-1);
        return onTo(next -> next.depth() < depth()
                || next.depth() == depth() && next.caller() != caller
                || breakpoints.test(next.site()));
    }

    public Debugger resume(Predicate<Site> breakpoints) {
        return onTo(next -> breakpoints.test(next.site()));
    }

    public Debugger back() {
        return new Debugger(element, stops, Math.max(at - 1, 0));
    }

    /** At the first breakpoint, or else at the first stop. */
    public static Debugger start(String element, List<Stop> stops, Predicate<Site> breakpoints) {
        return new Debugger(
                element,
                stops,
                IntStream.range(0, stops.size())
                        .filter(index -> breakpoints.test(stops.get(index).site()))
                        .findFirst()
                        .orElse(0));
    }

    private int depth() {
        return stop().map(Stop::depth).orElse(0);
    }

    private Debugger onTo(Predicate<Stop> wanted) {
        return new Debugger(
                element,
                stops,
                IntStream.range(at + 1, stops.size())
                        .filter(index -> wanted.test(stops.get(index)))
                        .findFirst()
                        .orElse(stops.size()));
    }
}
