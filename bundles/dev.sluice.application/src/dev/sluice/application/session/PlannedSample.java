package dev.sluice.application.session;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.xslt.network.GrantedNetwork;
import java.util.List;
import java.util.Optional;

/**
 * The plans by which a sample is stepped.
 *
 * @param plan that of the text as it stands or, if {@code stale}, of the last text that ran
 * @param baseline what changes are measured against, which may be the plan itself
 * @param faults why the text as it stands does not run
 * @param auxiliaries the names of the sample's other data that can be stepped
 */
public record PlannedSample(
        SteppingPlan plan,
        SteppingPlan baseline,
        List<Diagnostic> faults,
        boolean stale,
        List<String> auxiliaries,
        Optional<SendApproval> approval) {

    /** Whether the plan's pipeline starts. */
    boolean runs() {
        return stale || faults.isEmpty();
    }

    /** Whether there is another version of the text to compare with. */
    public boolean hasBaseline() {
        return baseline != plan;
    }

    /** The plan's network, which knows the requests that it has held or refused. */
    public GrantedNetwork network() {
        return (GrantedNetwork) plan.sample().request().environment().trust().network();
    }

    /** The same plans, standing in for newer text that has these faults. */
    PlannedSample staleBecause(List<Diagnostic> newFaults) {
        return new PlannedSample(plan, baseline, newFaults, true, auxiliaries, approval);
    }
}
