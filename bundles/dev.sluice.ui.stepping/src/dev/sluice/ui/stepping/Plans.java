package dev.sluice.ui.stepping;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.SideRun;
import dev.sluice.project.Edits;
import dev.sluice.project.Project;
import dev.sluice.project.Sample;
import dev.sluice.stepping.Plan;
import dev.sluice.stepping.Stepper;
import dev.sluice.ui.project.Grants;
import dev.sluice.ui.project.Latest;
import dev.sluice.ui.project.Projects;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;

/** Turns what is in the workbench into plans: of the text as it stands, and of the baseline. It belongs to the UI thread. */
public final class Plans {
    static final Executor BACKGROUND = task -> Job.createSystem("Running a sample", (ICoreRunnable) _ -> task.run())
            .schedule();

    /**
     * @param plan while the code is broken, the last that was not, if there was one
     * @param baseline what changes are measured against, which may be the plan itself
     * @param faults why the text as it stands does not run
     * @param sides the names of the sample's other data that can be stepped
     */
    public record Planned(Plan plan, Plan baseline, List<Diagnostic> faults, boolean stale, List<String> sides) {
        public boolean runs() {
            return stale || faults.isEmpty();
        }
    }

    /** A clock that ran would make every record that reads it seem changed. */
    private final Instant clock = Instant.now().truncatedTo(ChronoUnit.MILLIS);

    private final Latest planning = new Latest("Planning");
    private Optional<Planned> current = Optional.empty();
    private Optional<RunRequest> pinned = Optional.empty();
    private @Nullable Engine engine;
    private volatile @Nullable Stepper stepper;

    Optional<Planned> current() {
        return current;
    }

    boolean isBusy() {
        return planning.isBusy();
    }

    boolean isPinned() {
        return pinned.isPresent();
    }

    void pin(boolean on) {
        pinned = current.filter(_ -> on).map(planned -> planned.plan.subject().request());
    }

    void clear() {
        planning.cancel();
        pinned = Optional.empty();
        adopt(Optional.empty());
    }

    /** Lets the next plans run the sample again, if the last run was stopped or may have heard from a server. */
    void forget() {
        Stepper used = stepper;
        if (used != null
                && (Grants.engine().trust().network()
                        || both().map(Plan::survey).anyMatch(survey -> !survey.isRunning() && !survey.isComplete()))) {
            used.forget();
        }
    }

    Stream<Plan> both() {
        return current.filter(Planned::runs).stream().flatMap(planned -> Stream.of(planned.plan, planned.baseline));
    }

    /** Takes the project and the edits as they are now. */
    void replan(Source source, Runnable done, Consumer<List<Diagnostic>> refused) {
        Optional<Project> saved = source.sample().project().saved();
        List<Diagnostic> unreadable = source.sample().project().faults();
        Edits edits = Projects.get().edits();
        Optional<Planned> lastGood = current.filter(Planned::runs);
        Optional<RunRequest> pin = pinned;
        planning.start(
                cancellation -> {
                    try {
                        Project project = saved.orElseThrow(() -> new Refusal(unreadable));
                        RunRequest main = requestOf(source, project, edits);
                        Plan plan = stepper().plan(sideOf(source, main), cancellation);
                        if (!plan.faults().isEmpty() && lastGood.isPresent()) {
                            throw new Refusal(plan.faults());
                        }
                        return new Planned(
                                plan,
                                baselineOf(source, project, pin, cancellation).orElse(plan),
                                plan.faults(),
                                false,
                                SideRun.allOf(main).stream().map(SideRun::name).toList());
                    } catch (Refusal refusal) {
                        Planned good = lastGood.orElseThrow(() -> refusal);
                        return new Planned(good.plan, good.baseline, refusal.reasons(), true, good.sides);
                    }
                },
                planned -> {
                    adopt(Optional.of(planned));
                    done.run();
                },
                reasons -> {
                    adopt(Optional.empty());
                    refused.accept(reasons);
                });
    }

    private Optional<Plan> baselineOf(Source source, Project saved, Optional<RunRequest> pin, Cancellation cancellation)
            throws IOException {
        try {
            RunRequest request = pin.isPresent() ? pin.get() : sideOf(source, requestOf(source, saved, Edits.NONE));
            return Optional.of(stepper().plan(request, cancellation))
                    .filter(plan -> plan.faults().isEmpty());
        } catch (Refusal nothingToCompareWith) {
            return Optional.empty();
        }
    }

    private RunRequest requestOf(Source source, Project saved, Edits edits) throws Refusal {
        return Sample.read(source.sample().folder(), edits)
                .pinnedAt(clock)
                .toRequest(saved.with(edits), Grants.engine().trust());
    }

    private static RunRequest sideOf(Source source, RunRequest main) throws Refusal {
        return source.side().isPresent() ? SideRun.named(source.side().get(), main) : main;
    }

    private void adopt(Optional<Planned> latest) {
        current = latest;
        Stepper used = stepper;
        if (used != null) {
            used.retain(latest.map(planned -> List.of(planned.plan, planned.baseline))
                    .orElse(List.of()));
        }
    }

    private synchronized Stepper stepper() {
        Stepper kept = stepper;
        Engine granted = Grants.engine();
        if (kept == null || engine != granted) {
            Optional.ofNullable(kept).ifPresent(Stepper::close);
            kept = new Stepper(granted, BACKGROUND);
            stepper = kept;
            engine = granted;
        }
        return kept;
    }
}
