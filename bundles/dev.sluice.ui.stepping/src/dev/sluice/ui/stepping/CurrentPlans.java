package dev.sluice.ui.stepping;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.project.Project;
import dev.sluice.project.UnsavedFiles;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.workspace.OpenProject;
import dev.sluice.ui.workspace.OpenProjects;
import dev.sluice.ui.workspace.ProjectGrants;
import dev.sluice.xslt.http.GrantedNetwork;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/** Keeps plans up with what is in the workbench: of the text as it stands, and of the baseline. It belongs to the UI thread. */
public final class CurrentPlans {

    /**
     * The user's word, by a save or an explicit run, that one text may send its requests.
     *
     * @param digest that of the request, with no network
     */
    public record Approval(GrantedNetwork network, String digest) {

        boolean covers(RunRequest request) throws IOException {
            return digest.equals(request.digest());
        }
    }

    /**
     * @param plan while the code is broken, the last that was not, if there was one
     * @param baseline what changes are measured against, which may be the plan itself
     * @param faults why the text as it stands does not run
     * @param sides the names of the sample's other data that can be stepped
     */
    public record Planned(
            SteppingPlan plan,
            SteppingPlan baseline,
            List<Diagnostic> faults,
            boolean stale,
            List<String> sides,
            Optional<Approval> approval) {

        public boolean runs() {
            return stale || faults.isEmpty();
        }

        public GrantedNetwork network() {
            return (GrantedNetwork)
                    plan.sample().request().environment().trust().network();
        }
    }

    static final Executor BACKGROUND = task -> Job.createSystem("Running a sample", (ICoreRunnable) _ -> task.run())
            .schedule();

    private final SupersedingJob planning = new SupersedingJob("Planning");
    private final PlanFactory planner = new PlanFactory(BACKGROUND);
    private Optional<Planned> current = Optional.empty();
    private Optional<RunRequest> pinned = Optional.empty();
    private boolean stopWanted;

    /** The unsaved text at the moment when the user asked for a run that has not yet been planned. */
    private Optional<UnsavedFiles> approved = Optional.empty();

    Optional<Planned> current() {
        return current;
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
        pinned = current.filter(_ -> on).map(planned -> planned.plan.sample().request());
    }

    void clear() {
        planning.cancel();
        pinned = Optional.empty();
        approved = Optional.empty();
        adopt(Optional.empty());
    }

    /** Lets the next plan send its new requests, unless anything is typed before that. */
    void approve() {
        approved = Optional.of(OpenProjects.get().edits());
    }

    /** Makes the next plans new ones, which ask their servers again. */
    void forget(OpenProject project) {
        ProjectGrants.get().forgetAnswers(project.folder());
        if (pinned.isEmpty()) {
            planner.resetClock();
        }
    }

    Stream<SteppingPlan> both() {
        return current.filter(Planned::runs).stream().flatMap(planned -> Stream.of(planned.plan, planned.baseline));
    }

    /** Takes the project and the edits as they are now. */
    void replan(SteppingSource source, Runnable done, Consumer<List<Diagnostic>> refused) {
        Optional<Project> saved = source.sample().project().saved();
        List<Diagnostic> unreadable = source.sample().project().faults();
        UnsavedFiles edits = OpenProjects.get().edits();
        Optional<Planned> lastGood = current.filter(Planned::runs);
        Optional<RunRequest> pin = pinned;
        approved = approved.filter(edits::hasSameTextAs);
        stopWanted = false;
        boolean sending = approved.isPresent();
        Runnable spendApproval = () -> approved = approved.filter(_ -> !sending);
        planning.start(
                cancellation -> {
                    try {
                        Project project = saved.orElseThrow(() -> new Refusal(unreadable));
                        return planner.plan(
                                new PlanFactory.Order(source, project, edits, pin, lastGood, sending), cancellation);
                    } catch (Refusal refusal) {
                        Planned good = lastGood.orElseThrow(() -> refusal);
                        good.network().stopSending();
                        return new Planned(
                                good.plan, good.baseline, refusal.reasons(), true, good.sides, good.approval);
                    }
                },
                planned -> {
                    spendApproval.run();
                    adopt(Optional.of(planned));
                    if (stopWanted) {
                        stop();
                        refused.accept(SupersedingJob.stopped());
                    } else {
                        done.run();
                    }
                },
                reasons -> {
                    spendApproval.run();
                    adopt(Optional.empty());
                    refused.accept(reasons);
                });
    }

    private void adopt(Optional<Planned> latest) {
        if (!current.map(Planned::plan).equals(latest.map(Planned::plan))) {
            current.map(Planned::network).ifPresent(GrantedNetwork::stopSending);
        }
        current = latest;
        planner.retain(
                latest.map(planned -> List.of(planned.plan, planned.baseline)).orElse(List.of()));
    }
}
