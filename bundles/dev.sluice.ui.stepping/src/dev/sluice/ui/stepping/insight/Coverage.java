package dev.sluice.ui.stepping.insight;

import dev.sluice.content.Snapshot;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.stepping.Plan;
import dev.sluice.stepping.trace.Profile;
import dev.sluice.ui.editors.overlay.Overlays;
import dev.sluice.ui.project.Latest;
import dev.sluice.ui.stepping.Plans;
import java.util.Optional;
import java.util.stream.Stream;

/** The profile of the whole sample. It costs a run of its own, so it is kept only while its view is open. */
final class Coverage {
    private final Insight insight;
    private final Latest profiling = new Latest("Tracing the sample");
    private Optional<Plan> profiled = Optional.empty();
    private Optional<Profile> profile = Optional.empty();
    private boolean watched;

    Coverage(Insight insight) {
        this.insight = insight;
    }

    Optional<Profile> profile() {
        return profile;
    }

    /** Whether the traced run wrote something else than the real one. */
    boolean differs() {
        return profile.filter(known ->
                        known.output() != profiled.orElseThrow().survey().output())
                .isPresent();
    }

    Latest work() {
        return profiling;
    }

    void setWatched(boolean on) {
        watched = on;
        follow();
    }

    /** It waits for the real run, which would otherwise be slowed, and would spoil the times. */
    void follow() {
        Optional<Plan> wanted = insight.session()
                .planned()
                .filter(planned ->
                        watched && planned.runs() && !planned.network().isSending())
                .map(Plans.Planned::plan)
                .filter(plan -> plan.survey().isComplete());
        if (wanted.equals(profiled)) {
            return;
        }
        profiled = wanted;
        profile = Optional.empty();
        profiling.cancel();
        Stream.of(Overlays.Kind.COUNT, Overlays.Kind.MISSED).forEach(Overlays.get()::clear);
        insight.listeners().fire();
        wanted.map(Plan::subject)
                .ifPresent(subject -> profiling.start(
                        cancellation ->
                                Profile.of(subject.engine(), subject.request(), subject.conversations(), cancellation),
                        found -> show(found, subject.request().documents())));
    }

    private void show(Profile found, Snapshot documents) {
        profile = Optional.of(found);
        Overlays.get()
                .show(
                        Overlays.Kind.COUNT,
                        documents,
                        found.hits().stream()
                                .map(hits -> new Overlays.Remark(hits.site().place(), Words.number(hits.count()) + "×"))
                                .toList());
        Overlays.get()
                .show(
                        Overlays.Kind.MISSED,
                        documents,
                        found.missed().stream()
                                .map(site -> new Overlays.Remark(site.place(), "No record of the sample gets in here."))
                                .toList());
        insight.listeners().fire();
    }
}
