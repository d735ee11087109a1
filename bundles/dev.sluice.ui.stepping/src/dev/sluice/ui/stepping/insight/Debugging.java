package dev.sluice.ui.stepping.insight;

import static java.util.Comparator.comparing;

import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.xml.Spot;
import dev.sluice.stepping.find.Probe;
import dev.sluice.stepping.trace.Debugger;
import dev.sluice.stepping.trace.Trail;
import dev.sluice.ui.editors.overlay.Overlays;
import dev.sluice.ui.project.Latest;
import dev.sluice.ui.project.widgets.Views;
import dev.sluice.xslt.trace.Site;
import dev.sluice.xslt.trace.Stop;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The debugger's place in the current record, if it has been started. It starts again at each other record or edit. */
public final class Debugging {
    private record State(Debugger debugger, Trail trail, List<String> doubts) {}

    private final Insight insight;
    private final Latest tracing = new Latest("Tracing a record");
    private Optional<State> state = Optional.empty();
    private boolean active;

    Debugging(Insight insight) {
        this.insight = insight;
    }

    Latest work() {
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

    Optional<Debugger> debugger() {
        return state.map(State::debugger);
    }

    /** Why what is shown may mislead. */
    Optional<String> caution() {
        return state.flatMap(known -> !known.doubts.isEmpty()
                ? Optional.of(OriginView.doubtOf(known.doubts))
                : Optional.of("The record has too many stops, so only the first are kept.")
                        .filter(_ -> known.trail.isCutShort(known.debugger.element())));
    }

    /** The nodes of an element's output that are yet to be written. */
    public Set<Spot> pendingIn(String element) {
        return state.filter(known -> known.debugger.element().equals(element))
                .map(known -> known.trail.writtenBy(element, written -> written.stop() >= known.debugger.at()))
                .orElse(Set.of());
    }

    /** The context item, if it is a node of an element's output. */
    public Optional<Spot> contextIn(String element) {
        return debugger()
                .filter(debugger -> insight.study()
                        .flatMap(study -> Probe.feeding(study.step().pipeline(), debugger.element()))
                        .filter(feeder -> feeder.id().equals(element))
                        .isPresent())
                .flatMap(Debugger::stop)
                .flatMap(Stop::field);
    }

    static Predicate<Site> breakpoints() {
        Predicate<Place> places = Overlays.get().breakpoints();
        return site -> places.test(site.place());
    }

    /** The first move of any kind only starts it. From the end of one stylesheet it goes on to the next. */
    void move(UnaryOperator<Debugger> move) {
        Views.reveal(DebuggerView.ID);
        insight.spotlight().light(List.of());
        if (state.isEmpty()) {
            active = true;
            restart();
            return;
        }
        State known = state.get();
        Debugger moved = move.apply(known.debugger);
        List<String> later = known.trail.stops().keySet().stream()
                .dropWhile(id -> !id.equals(moved.element()))
                .skip(1)
                .toList();
        Optional<Debugger> onwards = moved.stop().isEmpty() && moved.equals(known.debugger)
                ? startAmong(later, known.trail, breakpoints())
                : Optional.empty();
        show(Optional.of(new State(onwards.orElse(moved), known.trail, known.doubts)));
    }

    void end() {
        active = false;
        restart();
    }

    void restart() {
        tracing.cancel();
        Predicate<Site> breakpoints = breakpoints();
        String chosen = insight.session().element();
        insight.study()
                .filter(_ -> active && canStart())
                .ifPresent(study -> tracing.start(
                        cancellation -> {
                            Trail trail = study.trail(cancellation);
                            List<String> filters = trail.stops().keySet().stream()
                                    .sorted(comparing(id -> !id.equals(chosen)))
                                    .toList();
                            return startAmong(filters, trail, breakpoints)
                                    .map(start -> new State(start, trail, trail.differencesFrom(study.step())));
                        },
                        this::show,
                        _ -> insight.listeners().fire()));
        show(Optional.empty());
    }

    /** In the first filter that meets a breakpoint, or else in the first. */
    private static Optional<Debugger> startAmong(List<String> filters, Trail trail, Predicate<Site> breakpoints) {
        return filters.stream()
                .map(id -> Debugger.start(id, trail.stops().get(id), breakpoints))
                .min(comparing(start ->
                        start.stop().map(Stop::site).filter(breakpoints).isEmpty()));
    }

    private void show(Optional<State> latest) {
        state = latest;
        debugger()
                .map(Debugger::element)
                .filter(id -> !id.equals(insight.session().element()))
                .ifPresent(insight.session()::select);
        debugger()
                .flatMap(Debugger::stop)
                .ifPresentOrElse(this::point, () -> Overlays.get().clear(Overlays.Kind.STOP));
        insight.listeners().fire();
    }

    void point(Stop stop) {
        insight.study()
                .ifPresent(
                        study -> insight.point(Overlays.Kind.STOP, study.plan().documents(), stop.site()));
    }
}
