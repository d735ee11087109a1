package dev.sluice.application.session;

import dev.sluice.application.background.SupersedingTask;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.project.UnsavedFiles;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.xslt.network.GrantedNetwork;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Keeps a session's two plans up to date: that of the text as it stands, and that of the baseline. */
final class CurrentPlans {
    private final SessionProjects projects;
    private final SessionGrants grants;
    private final PlanFactory factory;
    private final SupersedingTask planning;
    private Optional<PlannedSample> current = Optional.empty();
    private Optional<RunRequest> pinned = Optional.empty();
    private boolean stopWanted;

    /** The unsaved text at the moment when the user asked for a run that has not yet been planned. */
    private Optional<UnsavedFiles> approvedEdits = Optional.empty();

    CurrentPlans(SessionProjects projects, SessionGrants grants, TaskGroup tasks, Executor background) {
        this.projects = projects;
        this.grants = grants;
        factory = new PlanFactory(grants, background);
        planning = tasks.add("Planning");
    }

    Optional<PlannedSample> current() {
        return current;
    }

    /** The plan and the baseline, or nothing if the pipeline does not start. */
    Stream<SteppingPlan> both() {
        return current.filter(PlannedSample::runs).stream()
                .flatMap(planned -> Stream.of(planned.plan(), planned.baseline()));
    }

    boolean isBusy() {
        return planning.isBusy();
    }

    /** A plan that is still being made is stopped as it arrives. */
    void stop() {
        both().forEach(SteppingPlan::stop);
        stopWanted = planning.isBusy();
    }

    boolean isPinned() {
        return pinned.isPresent();
    }

    void pin(boolean on) {
        pinned = current.filter(_ -> on).map(planned -> planned.plan().sample().request());
    }

    void clear() {
        planning.cancel();
        pinned = Optional.empty();
        approvedEdits = Optional.empty();
        adopt(Optional.empty());
    }

    /** Lets the next plan send its new requests, unless anything is typed before that. */
    void approve() {
        approvedEdits = Optional.of(projects.edits());
    }

    /** Makes the next plans new ones, which ask their servers again. */
    void forget(SteppingSource source) {
        grants.forgetAnswers(source.project());
        if (pinned.isEmpty()) {
            factory.resetClock();
        }
    }

    /** Plans the project and its edits as they are now. */
    void replan(SteppingSource source, Runnable done, Consumer<List<Diagnostic>> refused) {
        UnsavedFiles edits = projects.edits();
        approvedEdits = approvedEdits.filter(edits::hasSameTextAs);
        stopWanted = false;
        PlanFactory.Inputs inputs = new PlanFactory.Inputs(
                source,
                projects.saved(source.project()),
                projects.faults(source.project()),
                edits,
                pinned,
                current.filter(PlannedSample::runs),
                approvedEdits.isPresent());
        planning.start(
                cancellation -> factory.plan(inputs, cancellation),
                planned -> {
                    finish(inputs, Optional.of(planned));
                    if (stopWanted) {
                        stop();
                        refused.accept(SupersedingTask.stopped());
                    } else {
                        done.run();
                    }
                },
                reasons -> {
                    finish(inputs, Optional.empty());
                    refused.accept(reasons);
                });
    }

    /** An approval serves one planning only. One that was given meanwhile is kept for the next. */
    private void finish(PlanFactory.Inputs inputs, Optional<PlannedSample> result) {
        if (inputs.approved()) {
            approvedEdits = Optional.empty();
        }
        adopt(result);
    }

    private void adopt(Optional<PlannedSample> latest) {
        if (!current.map(PlannedSample::plan).equals(latest.map(PlannedSample::plan))) {
            current.map(PlannedSample::network).ifPresent(GrantedNetwork::stopSending);
        }
        current = latest;
        factory.retain(latest.map(planned -> List.of(planned.plan(), planned.baseline()))
                .orElse(List.of()));
    }
}
