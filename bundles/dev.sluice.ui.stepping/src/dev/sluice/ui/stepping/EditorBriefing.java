package dev.sluice.ui.stepping;

import dev.sluice.application.SteppedFacts;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.results.SampleRun;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.editors.EditorContext;
import dev.sluice.ui.workspace.OpenProject;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** Tells the editors what the sample and the current record show. It belongs to the UI thread. */
final class EditorBriefing {
    private final SteppingSession session;
    private final SupersedingJob gathering = new SupersedingJob("Studying the sample");
    /** While a run is under way, the last of this index that ended is the better witness. */
    private Optional<SteppingPlan> effectListener = Optional.empty();

    private List<Object> asked = List.of();
    private List<Object> told = List.of();
    private @Nullable Step step;

    EditorBriefing(SteppingSession session) {
        this.session = session;
    }

    SupersedingJob work() {
        return gathering;
    }

    void follow() {
        if (session.planned().filter(CurrentPlans.Planned::runs).isEmpty()
                || session.step().isEmpty()) {
            return;
        }
        SteppingPlan plan = session.plan().orElseThrow();
        Step shown = session.step().get();
        effectListener = effectListener
                .filter(earlier -> earlier.index() == plan.index()
                        && earlier.sampleRun().isComplete()
                        && !plan.sampleRun().isComplete())
                .or(() -> Optional.of(plan));
        SampleRun sampleRun = effectListener.get().sampleRun();
        List<Object> state = List.of(sampleRun, sampleRun.isComplete(), sampleRun.settled() > 0);
        boolean sampleChanged = !state.equals(told);
        if (shown != step || !state.equals(asked)) {
            step = shown;
            asked = state;
            OpenProject project = session.source().orElseThrow().sample().project();

            gathering.start(cancellation -> new SteppedFacts(plan, sampleRun, shown, cancellation), evidence -> {
                told = state;
                EditorContext.get().learn(project, evidence, sampleChanged);
            });
        }
    }
}
