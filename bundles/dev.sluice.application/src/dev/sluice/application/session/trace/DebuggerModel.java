package dev.sluice.application.session.trace;

import static java.util.Comparator.comparing;

import dev.sluice.application.background.SupersedingTask;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.xml.NodeAddress;
import dev.sluice.stepping.find.XPathProbe;
import dev.sluice.stepping.trace.RecordTrace;
import dev.sluice.stepping.trace.ReplayDebugger;
import dev.sluice.xslt.trace.DebugStop;
import dev.sluice.xslt.trace.StylesheetElement;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The debugger's place in the current record, if it has been started. It starts again at each other record or edit. */
public final class DebuggerModel {
    public enum Move {
        INTO,
        OVER,
        OUT,
        BACK,
        RESUME
    }

    /** @param diverging the elements whose output is different when traced */
    private record State(ReplayDebugger debugger, RecordTrace recordTrace, List<String> diverging) {}

    private final TraceContext context;
    private final PaneHighlights highlights;
    private final SupersedingTask tracing;
    private Optional<State> state = Optional.empty();
    private boolean active;

    DebuggerModel(TraceContext context, PaneHighlights highlights) {
        this.context = context;
        this.highlights = highlights;
        tracing = context.session().addTask("Tracing a record");
    }

    public SupersedingTask work() {
        return tracing;
    }

    public boolean isActive() {
        return active;
    }

    public boolean canStart() {
        return context.traces()
                .filter(traces -> traces.step().record().isPresent()
                        && traces.plan().faults().isEmpty())
                .isPresent();
    }

    public Optional<ReplayDebugger> debugger() {
        return state.map(State::debugger);
    }

    /** Why what is shown may mislead. */
    public Optional<String> caution() {
        return state.flatMap(known -> !known.diverging.isEmpty()
                ? Optional.of(PaneHighlights.cautionFor(known.diverging))
                : Optional.of("The record has too many stops, so only the first are kept.")
                        .filter(_ -> known.recordTrace.isCutShort(known.debugger.element())));
    }

    /** The nodes of an element's output that are yet to be written. */
    public Set<NodeAddress> pendingIn(String element) {
        return state.filter(known -> known.debugger.element().equals(element))
                .map(known -> known.recordTrace.writtenBy(element, written -> written.stop() >= known.debugger.at()))
                .orElse(Set.of());
    }

    /** The context item, if it is a node of an element's output. */
    public Optional<NodeAddress> contextIn(String element) {
        return debugger()
                .filter(debugger -> context.traces()
                        .flatMap(traces -> XPathProbe.feeding(traces.step().pipeline(), debugger.element()))
                        .filter(feeder -> feeder.id().equals(element))
                        .isPresent())
                .flatMap(ReplayDebugger::stop)
                .flatMap(DebugStop::field);
    }

    private Predicate<StylesheetElement> breakpoints() {
        Predicate<SourceLocation> places = context.marks().breakpoints();
        return site -> places.test(site.place());
    }

    /** The first move of any kind only starts the debugger. From the end of one stylesheet it goes on to the next. */
    public void move(Move move) {
        highlights.highlightRaw(List.of());
        if (state.isEmpty()) {
            active = true;
            restart();
            return;
        }
        State known = state.get();
        ReplayDebugger moved = switch (move) {
            case INTO -> known.debugger.into();
            case OVER -> known.debugger.over(breakpoints());
            case OUT -> known.debugger.out(breakpoints());
            case BACK -> known.debugger.back();
            case RESUME -> known.debugger.resume(breakpoints());
        };
        List<String> later = known.recordTrace.stops().keySet().stream()
                .dropWhile(id -> !id.equals(moved.element()))
                .skip(1)
                .toList();
        Optional<ReplayDebugger> onwards = moved.stop().isEmpty() && moved.equals(known.debugger)
                ? startAmong(later, known.recordTrace, breakpoints())
                : Optional.empty();
        show(Optional.of(new State(onwards.orElse(moved), known.recordTrace, known.diverging)));
    }

    public void end() {
        active = false;
        restart();
    }

    void restart() {
        tracing.cancel();
        Predicate<StylesheetElement> breakpoints = breakpoints();
        String chosen = context.session().element();
        context.traces()
                .filter(_ -> active && canStart())
                .ifPresent(traces -> tracing.start(
                        cancellation -> {
                            RecordTrace recordTrace = traces.recordTrace(cancellation);
                            List<String> filters = recordTrace.stops().keySet().stream()
                                    .sorted(comparing(id -> !id.equals(chosen)))
                                    .toList();
                            return startAmong(filters, recordTrace, breakpoints)
                                    .map(start ->
                                            new State(start, recordTrace, recordTrace.differencesFrom(traces.step())));
                        },
                        this::show,
                        _ -> context.listeners().fire()));
        show(Optional.empty());
    }

    /** Starts in the first filter that meets a breakpoint, or else in the first filter. */
    private static Optional<ReplayDebugger> startAmong(
            List<String> filters, RecordTrace recordTrace, Predicate<StylesheetElement> breakpoints) {
        return filters.stream()
                .map(id -> ReplayDebugger.start(id, recordTrace.stops().get(id), breakpoints))
                .min(comparing(start ->
                        start.stop().map(DebugStop::site).filter(breakpoints).isEmpty()));
    }

    private void show(Optional<State> latest) {
        state = latest;
        debugger()
                .map(ReplayDebugger::element)
                .filter(id -> !id.equals(context.session().element()))
                .ifPresent(context.session()::select);
        debugger()
                .flatMap(ReplayDebugger::stop)
                .ifPresentOrElse(this::pointAt, () -> context.marks().clear(EditorMarks.Kind.DEBUG_STOP));
        context.listeners().fire();
    }

    /** Marks a stop in its editor, such as one of the calls that led to the current stop. */
    public void pointAt(DebugStop stop) {
        context.traces()
                .ifPresent(traces -> context.pointAt(
                        EditorMarks.Kind.DEBUG_STOP, traces.plan().documents(), stop.site()));
    }
}
