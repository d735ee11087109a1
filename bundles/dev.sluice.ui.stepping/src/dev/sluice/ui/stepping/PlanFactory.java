package dev.sluice.ui.stepping;

import dev.sluice.core.Cancellation;
import dev.sluice.core.WorkCancelled;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.stream.Part;
import dev.sluice.pipeline.AuxiliaryRun;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.project.Project;
import dev.sluice.project.Sample;
import dev.sluice.project.UnsavedFiles;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.SteppingPlanner;
import dev.sluice.ui.workspace.ProjectGrants;
import dev.sluice.xslt.http.GrantedNetwork;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.eclipse.jdt.annotation.Nullable;

/** Makes the plans of a sample, in a job, and decides which of them may send requests. Any thread may use it. */
final class PlanFactory {

    /**
     * All that is taken from the workbench, at one moment.
     *
     * @param pinned the baseline, unless that is the last save
     * @param approved whether the user has asked for this very text to be run
     */
    record Order(
            SteppingSource source,
            Project saved,
            UnsavedFiles edits,
            Optional<RunRequest> pinned,
            Optional<CurrentPlans.Planned> lastGood,
            boolean approved) {}

    private static final Duration BASELINE_PATIENCE = Duration.ofSeconds(5);

    private final Executor background;
    private final Map<Engine, SteppingPlanner> steppers = new ConcurrentHashMap<>();
    private GrantedNetwork.@Nullable Grant granted;

    /** A clock that ran would make every record that reads it seem changed. */
    private Instant clock = Instant.EPOCH;

    /** The versions of the data for which the clock was set. */
    private List<String> timed = List.of();

    /** The digest of the last baseline that took too long to load. */
    private volatile String stalled = "";

    PlanFactory(Executor background) {
        this.background = background;
    }

    /** @throws Refusal also if the code does not load and there is a good plan to fall back on */
    CurrentPlans.Planned plan(Order order, Cancellation cancellation) throws Refusal, IOException {
        Path project = order.source.sample().project().folder();
        Engine engine = ProjectGrants.get().engineOf(project);
        GrantedNetwork.Grant grant = ProjectGrants.get().networkOf(project);
        SteppingPlanner stepper = stepperOf(engine, grant);
        Sample sample = Sample.read(order.source.sample().folder(), order.edits);
        Instant now = clockFor(sample);
        RunRequest main = sample.pinnedAt(now).toRequest(order.saved.with(order.edits), engine.trust());
        RunRequest request = sideOf(order.source, main);

        Optional<CurrentPlans.Approval> approval = approvalOf(order, request, grant);
        GrantedNetwork network = approval.map(CurrentPlans.Approval::network).orElseGet(grant::replaying);
        SteppingPlan plan = stepper.plan(
                request.under(ProjectGrants.get().engineOf(project, network).trust()), cancellation);
        if (!plan.faults().isEmpty() && order.lastGood.isPresent()) {
            throw new Refusal(plan.faults());
        }

        SteppingPlan baseline = plan;
        try {
            RunRequest earlier = order.pinned.isPresent()
                    ? order.pinned.get()
                    : sideOf(
                            order.source,
                            Sample.read(order.source.sample().folder(), UnsavedFiles.NONE)
                                    .pinnedAt(now)
                                    .toRequest(order.saved, engine.trust()));
            // A baseline never sends, so it waits until the answers that it shares with the plan have come.
            if (approval.isEmpty() || !network.isSending() && !approval.get().covers(earlier)) {
                baseline = baselineOf(
                                earlier.under(ProjectGrants.get()
                                        .engineOf(project, grant.replaying())
                                        .trust()),
                                stepper,
                                cancellation)
                        .orElse(plan);
            }
        } catch (Refusal nothingToCompareWith) {
            // The plan is then its own baseline.
        }
        return new CurrentPlans.Planned(
                plan,
                baseline,
                plan.faults(),
                false,
                AuxiliaryRun.allOf(main).stream().map(AuxiliaryRun::name).toList(),
                approval);
    }

    /** Empty if its code does not load. Saved code may never finish loading, and that must not hold up the edit that mends it. */
    private Optional<SteppingPlan> baselineOf(RunRequest request, SteppingPlanner stepper, Cancellation cancellation)
            throws Refusal, IOException {
        String digest = request.digest();
        if (digest.equals(stalled)) {
            return Optional.empty();
        }
        Instant deadline = Instant.now().plus(BASELINE_PATIENCE);
        try {
            return Optional.of(stepper.plan(
                            request,
                            () -> cancellation.isRequested() || Instant.now().isAfter(deadline)))
                    .filter(plan -> plan.faults().isEmpty());
        } catch (WorkCancelled stop) {
            cancellation.check();
            stalled = digest;
            return Optional.empty();
        }
    }

    /** An earlier approval holds until the text changes, so that the run which it allowed stays on show. */
    private static Optional<CurrentPlans.Approval> approvalOf(
            Order order, RunRequest request, GrantedNetwork.Grant grant) throws IOException {
        GrantedNetwork fresh = grant.sending();
        if (order.approved && fresh.isSending()) {
            return Optional.of(new CurrentPlans.Approval(fresh, request.digest()));
        }
        Optional<CurrentPlans.Approval> earlier = order.lastGood.flatMap(CurrentPlans.Planned::approval);
        return earlier.isPresent()
                        && earlier.get().network().isOf(grant)
                        && earlier.get().covers(request)
                ? earlier
                : Optional.empty();
    }

    private static RunRequest sideOf(SteppingSource source, RunRequest main) throws Refusal {
        return source.side().isPresent() ? AuxiliaryRun.named(source.side().get(), main) : main;
    }

    /** The clock is also the stream's creation time, from which a date takes a missing year. So it moves on with the data. */
    private Instant clockFor(Sample sample) {
        List<String> versions = new ArrayList<>();
        for (Part part : sample.parts()) {
            try {
                versions.add(part.data().version());
            } catch (IOException refusedByTheRequest) {
                versions.add("");
            }
        }
        synchronized (this) {
            if (!versions.equals(timed)) {
                timed = versions;
                clock = Instant.now().truncatedTo(ChronoUnit.MILLIS);
            }
            return clock;
        }
    }

    synchronized void resetClock() {
        timed = List.of();
    }

    /** A stepper remembers answers too, which hold only under the grant that they were given for. */
    private synchronized SteppingPlanner stepperOf(Engine engine, GrantedNetwork.Grant grant) {
        if (granted != grant) {
            granted = grant;
            steppers.values().forEach(SteppingPlanner::forget);
        }
        return steppers.computeIfAbsent(engine, _ -> new SteppingPlanner(engine, background));
    }

    /** Closes all other plans. */
    void retain(List<SteppingPlan> wanted) {
        steppers.values().forEach(stepper -> stepper.retain(wanted));
    }
}
