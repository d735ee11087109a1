package dev.sluice.ui.stepping.insight;

import dev.sluice.content.Snapshot;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.trace.SampleProfile;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.editors.overlay.EditorOverlays;
import dev.sluice.ui.stepping.CurrentPlans;
import java.util.Optional;
import java.util.stream.Stream;

/** The profile of the whole sample. It costs a run of its own, so it is kept only while its view is open. */
final class CoverageModel {
    private final ExplanationModel insight;
    private final SupersedingJob profiling = new SupersedingJob("Tracing the sample");
    private Optional<SteppingPlan> profiled = Optional.empty();
    private Optional<SampleProfile> profile = Optional.empty();
    private boolean watched;

    CoverageModel(ExplanationModel insight) {
        this.insight = insight;
    }

    Optional<SampleProfile> profile() {
        return profile;
    }

    /** Whether the traced run wrote something else than the real one. */
    boolean differs() {
        return profile.filter(known ->
                        known.output() != profiled.orElseThrow().sampleRun().output())
                .isPresent();
    }

    SupersedingJob work() {
        return profiling;
    }

    void setWatched(boolean on) {
        watched = on;
        follow();
    }

    /** It waits for the real run, which would otherwise be slowed, and would spoil the times. */
    void follow() {
        Optional<SteppingPlan> wanted = insight.session()
                .planned()
                .filter(planned ->
                        watched && planned.runs() && !planned.network().isSending())
                .map(CurrentPlans.Planned::plan)
                .filter(plan -> plan.sampleRun().isComplete());
        if (wanted.equals(profiled)) {
            return;
        }
        profiled = wanted;
        profile = Optional.empty();
        profiling.cancel();
        Stream.of(EditorOverlays.Kind.COUNT, EditorOverlays.Kind.MISSED).forEach(EditorOverlays.get()::clear);
        insight.listeners().fire();
        wanted.map(SteppingPlan::sample)
                .ifPresent(subject -> profiling.start(
                        cancellation -> SampleProfile.of(
                                subject.engine(), subject.request(), subject.responseCache(), cancellation),
                        found -> show(found, subject.request().documents())));
    }

    private void show(SampleProfile found, Snapshot documents) {
        profile = Optional.of(found);
        EditorOverlays.get()
                .show(
                        EditorOverlays.Kind.COUNT,
                        documents,
                        found.hits().stream()
                                .map(hits -> new EditorOverlays.Remark(
                                        hits.site().place(), MessageText.number(hits.count()) + "×"))
                                .toList());
        EditorOverlays.get()
                .show(
                        EditorOverlays.Kind.MISSED,
                        documents,
                        found.missed().stream()
                                .map(site -> new EditorOverlays.Remark(
                                        site.place(), "No record of the sample gets in here."))
                                .toList());
        insight.listeners().fire();
    }
}
