package dev.sluice.ui.stepping.insight;

import static java.util.Comparator.comparing;

import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.xml.NodeAddress;
import dev.sluice.stepping.find.XPathProbe;
import dev.sluice.stepping.trace.RecordTrace;
import dev.sluice.stepping.trace.ReplayDebugger;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.widgets.ViewSupport;
import dev.sluice.ui.editors.overlay.EditorOverlays;
import dev.sluice.xslt.trace.DebugStop;
import dev.sluice.xslt.trace.StylesheetElement;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The debugger's place in the current record, if it has been started. It starts again at each other record or edit. */
public final class DebuggerModel {
    private record State(ReplayDebugger debugger, RecordTrace recordTrace, List<String> doubts) {}

    private final ExplanationModel insight;
    private final SupersedingJob tracing = new SupersedingJob("Tracing a record");
    private Optional<State> state = Optional.empty();
    private boolean active;

    DebuggerModel(ExplanationModel insight) {
        this.insight = insight;
    }

    SupersedingJob work() {
        return tracing;
    }

    boolean isActive() {
        return active;
    }

    boolean canStart() {
        return insight.study()
                .filter(study -> study.step().record().isPresent()
                        && study.plan().faults().isEmpty())
                .isPresent();
    }

    Optional<ReplayDebugger> debugger() {
        return state.map(State::debugger);
    }

    /** Why what is shown may mislead. */
    Optional<String> caution() {
        return state.flatMap(known -> !known.doubts.isEmpty()
                ? Optional.of(OriginView.doubtOf(known.doubts))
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
                .filter(debugger -> insight.study()
                        .flatMap(study -> XPathProbe.feeding(study.step().pipeline(), debugger.element()))
                        .filter(feeder -> feeder.id().equals(element))
                        .isPresent())
                .flatMap(ReplayDebugger::stop)
                .flatMap(DebugStop::field);
    }

    static Predicate<StylesheetElement> breakpoints() {
        Predicate<SourceLocation> places = EditorOverlays.get().breakpoints();
        return site -> places.test(site.place());
    }

    /** The first move of any kind only starts it. From the end of one stylesheet it goes on to the next. */
    void move(UnaryOperator<ReplayDebugger> move) {
        ViewSupport.reveal(DebuggerView.ID);
        insight.spotlight().light(List.of());
        if (state.isEmpty()) {
            active = true;
            restart();
            return;
        }
        State known = state.get();
        ReplayDebugger moved = move.apply(known.debugger);
        List<String> later = known.recordTrace.stops().keySet().stream()
                .dropWhile(id -> !id.equals(moved.element()))
                .skip(1)
                .toList();
        Optional<ReplayDebugger> onwards = moved.stop().isEmpty() && moved.equals(known.debugger)
                ? startAmong(later, known.recordTrace, breakpoints())
                : Optional.empty();
        show(Optional.of(new State(onwards.orElse(moved), known.recordTrace, known.doubts)));
    }

    void end() {
        active = false;
        restart();
    }

    void restart() {
        tracing.cancel();
        Predicate<StylesheetElement> breakpoints = breakpoints();
        String chosen = insight.session().element();
        insight.study()
                .filter(_ -> active && canStart())
                .ifPresent(study -> tracing.start(
                        cancellation -> {
                            RecordTrace recordTrace = study.recordTrace(cancellation);
                            List<String> filters = recordTrace.stops().keySet().stream()
                                    .sorted(comparing(id -> !id.equals(chosen)))
                                    .toList();
                            return startAmong(filters, recordTrace, breakpoints)
                                    .map(start ->
                                            new State(start, recordTrace, recordTrace.differencesFrom(study.step())));
                        },
                        this::show,
                        _ -> insight.listeners().fire()));
        show(Optional.empty());
    }

    /** In the first filter that meets a breakpoint, or else in the first. */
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
                .filter(id -> !id.equals(insight.session().element()))
                .ifPresent(insight.session()::select);
        debugger()
                .flatMap(ReplayDebugger::stop)
                .ifPresentOrElse(this::point, () -> EditorOverlays.get().clear(EditorOverlays.Kind.STOP));
        insight.listeners().fire();
    }

    void point(DebugStop stop) {
        insight.study()
                .ifPresent(study ->
                        insight.point(EditorOverlays.Kind.STOP, study.plan().documents(), stop.site()));
    }
}
