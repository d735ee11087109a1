package dev.sluice.application.session.trace;

import dev.sluice.application.background.SupersedingTask;
import dev.sluice.application.session.PlannedSample;
import dev.sluice.content.Snapshot;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.trace.SampleProfile;
import java.util.Optional;
import java.util.stream.Stream;

/** The profile of the whole sample. It costs a run of its own, so it is kept only while its view is open. */
public final class CoverageModel {
    private final TraceContext context;
    private final SupersedingTask profiling;
    private Optional<SteppingPlan> profiled = Optional.empty();
    private Optional<SampleProfile> profile = Optional.empty();
    private boolean watched;

    CoverageModel(TraceContext context) {
        this.context = context;
        profiling = context.session().addTask("Tracing the sample");
    }

    public Optional<SampleProfile> profile() {
        return profile;
    }

    /** Whether the traced run wrote other output than the real one. */
    public boolean differs() {
        return profile.filter(known ->
                        known.differsFrom(profiled.orElseThrow().sampleRun().output()))
                .isPresent();
    }

    public SupersedingTask work() {
        return profiling;
    }

    public void setWatched(boolean on) {
        watched = on;
        follow();
    }

    /** The traced run waits for the real one to end, since each would slow the other and spoil the measured times. */
    void follow() {
        Optional<SteppingPlan> wanted = context.session()
                .runnable()
                .filter(planned -> watched && !planned.network().isSending())
                .map(PlannedSample::plan)
                .filter(plan -> plan.sampleRun().isComplete());
        if (wanted.equals(profiled)) {
            return;
        }
        profiled = wanted;
        profile = Optional.empty();
        profiling.cancel();
        Stream.of(EditorMarks.Kind.HIT_COUNT, EditorMarks.Kind.NEVER_REACHED).forEach(context.marks()::clear);
        context.listeners().fire();
        wanted.map(SteppingPlan::sample)
                .ifPresent(sample -> profiling.start(
                        cancellation -> SampleProfile.of(
                                sample.engine(), sample.request(), sample.responseCache(), cancellation),
                        found -> show(found, sample.request().documents())));
    }

    private void show(SampleProfile found, Snapshot documents) {
        profile = Optional.of(found);
        context.marks()
                .show(
                        EditorMarks.Kind.HIT_COUNT,
                        documents,
                        found.hits().stream()
                                .map(hits -> new EditorMarks.Mark(
                                        hits.site().place(), MessageText.number(hits.count()) + "×"))
                                .toList());
        context.marks()
                .show(
                        EditorMarks.Kind.NEVER_REACHED,
                        documents,
                        found.missed().stream()
                                .map(site ->
                                        new EditorMarks.Mark(site.place(), "No record of the sample gets in here."))
                                .toList());
        context.listeners().fire();
    }
}
