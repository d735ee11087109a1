package dev.sluice.application.session;

import dev.sluice.application.background.SupersedingTask;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.results.SampleRun;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** Tells the editors what the sample and the current record show, whenever that may have changed. */
final class SampleFactsPublisher {

    /** How far a run has got, in the stages at which its facts are worth gathering again. */
    private record RunStage(SampleRun run, boolean complete, boolean begun) {}

    private final SessionEditors editors;
    private final SupersedingTask gathering;
    private Optional<SteppingPlan> factsPlan = Optional.empty();
    private Optional<RunStage> requested = Optional.empty();
    private Optional<RunStage> published = Optional.empty();
    private @Nullable Step lastStep;

    SampleFactsPublisher(SessionEditors editors, TaskGroup tasks) {
        this.editors = editors;
        gathering = tasks.add("Studying the sample");
    }

    SupersedingTask work() {
        return gathering;
    }

    void update(Path project, SteppingPlan plan, Step step) {
        // While a run is under way, the last complete run of the same index has seen more.
        factsPlan = factsPlan
                .filter(earlier -> earlier.index() == plan.index()
                        && earlier.sampleRun().isComplete()
                        && !plan.sampleRun().isComplete())
                .or(() -> Optional.of(plan));
        SampleRun run = factsPlan.get().sampleRun();
        Optional<RunStage> stage = Optional.of(new RunStage(run, run.isComplete(), run.settled() > 0));
        if (step == lastStep && stage.equals(requested)) {
            return;
        }
        lastStep = step;
        requested = stage;
        boolean sampleChanged = !stage.equals(published);
        gathering.start(cancellation -> new SteppedFacts(plan, run, step, cancellation), facts -> {
            published = stage;
            editors.learn(project, facts, sampleChanged);
        });
    }
}
