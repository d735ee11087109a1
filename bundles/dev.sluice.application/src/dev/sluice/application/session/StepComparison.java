package dev.sluice.application.session;

import dev.sluice.application.background.SupersedingTask;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.stepping.BatchResult;
import dev.sluice.stepping.Step;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Compares the step on show with what the real run did with its record, and with the baseline. Both arrive later than the step. */
public final class StepComparison {
    private final Runnable changed;
    private final SupersedingTask awaitingVerdict;
    private final SupersedingTask steppingBaseline;
    private Optional<BatchResult> batchResult = Optional.empty();
    private Optional<Step> baseline = Optional.empty();

    StepComparison(TaskGroup tasks, Runnable changed) {
        awaitingVerdict = tasks.add("Waiting for a verdict");
        steppingBaseline = tasks.add("Stepping the baseline");
        this.changed = changed;
    }

    public Optional<BatchResult> batchResult() {
        return batchResult;
    }

    /** The same record's step in the baseline, unless the baseline is what is shown. */
    public Optional<Step> baseline() {
        return baseline;
    }

    /** A step's own messages, and those that only its batch gave. */
    List<Diagnostic> messagesOf(Step step) {
        return batchResult.map(result -> result.addTo(step.messages())).orElse(step.messages());
    }

    List<SupersedingTask> work() {
        return List.of(awaitingVerdict, steppingBaseline);
    }

    void clear() {
        awaitingVerdict.cancel();
        steppingBaseline.cancel();
        batchResult = Optional.empty();
        baseline = Optional.empty();
    }

    void follow(StepRequest.Result result) {
        PlannedSample planned = result.planned();
        Step step = result.step();
        clear();
        batchResult = result.recordResult().map(known -> new BatchResult(known, Map.of()));
        awaitingVerdict.start(cancellation -> planned.plan().batchResultOf(step, cancellation), found -> {
            if (!found.equals(batchResult)) {
                batchResult = found;
                changed.run();
            }
        });
        step.record()
                .filter(_ -> planned.hasBaseline() && planned.runs())
                // A baseline that had to be stopped may never end.
                .filter(_ -> planned.baseline().sampleRun().isRunning()
                        || planned.baseline().sampleRun().isComplete())
                .ifPresent(id -> steppingBaseline.start(
                        cancellation -> planned.baseline().step(id, cancellation), earlier -> {
                            baseline = Optional.of(earlier)
                                    .filter(_ -> earlier.record().equals(step.record()));
                            changed.run();
                        }));
    }
}
