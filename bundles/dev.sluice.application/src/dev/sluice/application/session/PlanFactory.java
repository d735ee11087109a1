package dev.sluice.application.session;

import dev.sluice.core.Cancellation;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.WorkCancelled;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.AuxiliaryRun;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.project.Project;
import dev.sluice.project.Sample;
import dev.sluice.project.UnsavedFiles;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.SteppingPlanner;
import dev.sluice.xslt.network.GrantedNetwork;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.eclipse.jdt.annotation.Nullable;

/** Makes the plans of a sample, and decides which of them may send requests. Any thread may use it. */
final class PlanFactory {

    /**
     * All that decides the plans, taken on the session's thread at one moment.
     *
     * @param unreadable why there is no saved project
     * @param pinned the baseline, unless that is the last save
     * @param approved whether the user has asked for this very text to be run
     */
    record Inputs(
            SteppingSource source,
            Optional<Project> saved,
            List<Diagnostic> unreadable,
            UnsavedFiles edits,
            Optional<RunRequest> pinned,
            Optional<PlannedSample> lastGood,
            boolean approved) {}

    private static final Duration BASELINE_TIMEOUT = Duration.ofSeconds(5);

    private final SessionGrants grants;
    private final Executor background;
    private final SampleClock clock = new SampleClock();
    private final Map<Engine, SteppingPlanner> planners = new ConcurrentHashMap<>();
    private GrantedNetwork.@Nullable Grant lastGrant;

    /** The digest of the last baseline that took too long to load. */
    private volatile String timedOut = "";

    PlanFactory(SessionGrants grants, Executor background) {
        this.grants = grants;
        this.background = background;
    }

    /**
     * If the text does not run, it gives the last good plans, marked as stale.
     *
     * @throws Refusal if there is no pipeline to plan, and there are no good plans to fall back on
     */
    PlannedSample plan(Inputs inputs, Cancellation cancellation) throws Refusal, IOException {
        try {
            return planLatest(inputs, cancellation);
        } catch (Refusal refusal) {
            PlannedSample good = inputs.lastGood.orElseThrow(() -> refusal);
            good.network().stopSending();
            return good.staleBecause(refusal.reasons());
        }
    }

    private PlannedSample planLatest(Inputs inputs, Cancellation cancellation) throws Refusal, IOException {
        SteppingSource source = inputs.source;
        Project saved = inputs.saved.orElseThrow(() -> new Refusal(inputs.unreadable));
        Engine engine = grants.engineOf(source.project());
        GrantedNetwork.Grant grant = grants.networkOf(source.project());
        SteppingPlanner planner = plannerOf(engine, grant);

        Sample sample = Sample.read(source.sample(), inputs.edits);
        Instant now = clock.timeFor(sample);
        RunRequest main = sample.pinnedAt(now).toRequest(saved.with(inputs.edits), engine.trust());
        RunRequest request = AuxiliaryRun.select(source.auxiliary(), main);
        Optional<SendApproval> approval = approvalOf(inputs, request, grant);
        GrantedNetwork network = approval.map(SendApproval::network).orElseGet(grant::replaying);
        SteppingPlan plan = planner.plan(withNetwork(request, engine, network), cancellation);
        if (!plan.faults().isEmpty() && inputs.lastGood.isPresent()) {
            throw new Refusal(plan.faults());
        }

        SteppingPlan baseline = plan;
        try {
            RunRequest earlier =
                    inputs.pinned.isPresent() ? inputs.pinned.get() : savedRequestOf(source, saved, now, engine);
            // A baseline never sends, so it waits until the answers that it shares with the plan have come.
            if (approval.isEmpty() || !network.isSending() && !approval.get().covers(earlier)) {
                baseline = baselineOf(withNetwork(earlier, engine, grant.replaying()), planner, cancellation)
                        .orElse(plan);
            }
        } catch (Refusal nothingToCompareWith) {
            // The plan is then its own baseline.
        }
        List<String> auxiliaries =
                AuxiliaryRun.allOf(main).stream().map(AuxiliaryRun::name).toList();
        return new PlannedSample(plan, baseline, plan.faults(), false, auxiliaries, approval);
    }

    private static RunRequest savedRequestOf(SteppingSource source, Project saved, Instant now, Engine engine)
            throws Refusal {
        Sample sample = Sample.read(source.sample(), UnsavedFiles.NONE);
        return AuxiliaryRun.select(source.auxiliary(), sample.pinnedAt(now).toRequest(saved, engine.trust()));
    }

    private static RunRequest withNetwork(RunRequest request, Engine engine, GrantedNetwork network) {
        return request.under(new TrustGrants(network, engine.trust().folders()));
    }

    /** Empty if its code does not load. Saved code may never finish loading, and that must not hold up the edit that mends it. */
    private Optional<SteppingPlan> baselineOf(RunRequest request, SteppingPlanner planner, Cancellation cancellation)
            throws Refusal, IOException {
        String digest = request.digest();
        if (digest.equals(timedOut)) {
            return Optional.empty();
        }
        Instant deadline = Instant.now().plus(BASELINE_TIMEOUT);
        try {
            SteppingPlan baseline = planner.plan(
                    request, () -> cancellation.isRequested() || Instant.now().isAfter(deadline));
            return baseline.faults().isEmpty() ? Optional.of(baseline) : Optional.empty();
        } catch (WorkCancelled stop) {
            cancellation.check();
            timedOut = digest;
            return Optional.empty();
        }
    }

    /** An earlier approval holds until the text changes, so that the run which it allowed stays on show. */
    private static Optional<SendApproval> approvalOf(Inputs inputs, RunRequest request, GrantedNetwork.Grant grant)
            throws IOException {
        GrantedNetwork fresh = grant.sending();
        if (inputs.approved && fresh.isSending()) {
            return Optional.of(new SendApproval(fresh, request.digest()));
        }
        Optional<SendApproval> earlier = inputs.lastGood.flatMap(PlannedSample::approval);
        return earlier.isPresent()
                        && earlier.get().network().isOf(grant)
                        && earlier.get().covers(request)
                ? earlier
                : Optional.empty();
    }

    /** A planner remembers answers too, which hold only under the grant that they were given for. */
    private synchronized SteppingPlanner plannerOf(Engine engine, GrantedNetwork.Grant grant) {
        if (lastGrant != grant) {
            lastGrant = grant;
            planners.values().forEach(SteppingPlanner::forget);
        }
        return planners.computeIfAbsent(engine, _ -> new SteppingPlanner(engine, background));
    }

    void resetClock() {
        clock.reset();
    }

    /** Closes all other plans. */
    void retain(List<SteppingPlan> wanted) {
        planners.values().forEach(planner -> planner.retain(wanted));
    }
}
