package dev.sluice.ui.stepping;

import dev.sluice.stepping.BatchResult;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.results.RecordResult;
import dev.sluice.ui.common.SupersedingJob;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What can be said of a step only later: what the real run did with its record, and what the baseline makes of it. It belongs to the UI thread. */
public final class StepComparison {
    private final Runnable changed;
    private final SupersedingJob judging = new SupersedingJob("Waiting for a verdict");
    private final SupersedingJob comparing = new SupersedingJob("Stepping the baseline");
    private Optional<BatchResult> batchResult = Optional.empty();
    private Optional<Step> baseline = Optional.empty();

    StepComparison(Runnable changed) {
        this.changed = changed;
    }

    public Optional<BatchResult> batchResult() {
        return batchResult;
    }

    /** The same record's step in the baseline, unless the baseline is what is shown. */
    public Optional<Step> baseline() {
        return baseline;
    }

    List<SupersedingJob> work() {
        return List.of(judging, comparing);
    }

    void clear() {
        judging.cancel();
        comparing.cancel();
        batchResult = Optional.empty();
        baseline = Optional.empty();
    }

    /** @param fate if it is known already */
    void follow(CurrentPlans.Planned planned, Step step, Optional<RecordResult> recordResult) {
        clear();
        batchResult = recordResult.map(known -> new BatchResult(known, Map.of()));
        judging.start(cancellation -> planned.plan().batchResultOf(step, cancellation), found -> {
            if (!found.equals(batchResult)) {
                batchResult = found;
                changed.run();
            }
        });
        step.record()
                .filter(_ -> planned.baseline() != planned.plan() && planned.runs())
                // A baseline that had to be stopped may never end.
                .filter(_ -> planned.baseline().sampleRun().isRunning()
                        || planned.baseline().sampleRun().isComplete())
                .ifPresent(id ->
                        comparing.start(cancellation -> planned.baseline().step(id, cancellation), earlier -> {
                            baseline = Optional.of(earlier)
                                    .filter(_ -> earlier.record().equals(step.record()));
                            changed.run();
                        }));
    }
}
