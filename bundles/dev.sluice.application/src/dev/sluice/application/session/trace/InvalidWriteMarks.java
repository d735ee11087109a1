package dev.sluice.application.session.trace;

import dev.sluice.application.background.SupersedingTask;
import dev.sluice.application.session.PlannedSample;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.results.MessageGroups;
import dev.sluice.stepping.results.SampleRun;
import dev.sluice.stepping.trace.InvalidWrite;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Marks the instructions that write what the schema refuses. */
public final class InvalidWriteMarks {

    /** @param stage 0 once the run has ended, and until then a number that grows each time it gets ten times as far */
    private record RunStage(SteppingPlan plan, int stage) {

        static RunStage of(SteppingPlan plan) {
            SampleRun run = plan.sampleRun();
            return new RunStage(
                    plan,
                    run.isRunning()
                            ? Integer.toString(run.settled() / 1000 * 1000).length()
                            : 0);
        }
    }

    private final TraceContext context;
    private final SupersedingTask tracing;
    private Optional<RunStage> requested = Optional.empty();
    private List<InvalidWrite> found = List.of();

    InvalidWriteMarks(TraceContext context) {
        this.context = context;
        tracing = context.session().addTask("Tracing schema faults");
    }

    public SupersedingTask work() {
        return tracing;
    }

    /** The instruction that is most to blame for a group of messages. */
    public Optional<SourceLocation> placeOf(MessageGroups.Group cause) {
        return found.stream()
                .filter(write -> write.cause().key().equals(cause.key()))
                .max(Comparator.comparingInt(InvalidWrite::records))
                .map(write -> write.site().place());
    }

    /** A long run is looked at whenever it has got ten times as far, and at its end. */
    void follow() {
        Optional<SteppingPlan> plan = context.session().runnable().map(PlannedSample::plan);
        Optional<RunStage> stage = plan.map(RunStage::of);
        if (stage.equals(requested)) {
            return;
        }
        requested = stage;
        tracing.cancel();
        plan.ifPresentOrElse(
                current -> tracing.start(
                        cancellation -> InvalidWrite.allOf(current, cancellation),
                        all -> show(all, current),
                        _ -> show(List.of(), current)),
                () -> context.marks().clear(EditorMarks.Kind.INVALID_WRITE));
    }

    private void show(List<InvalidWrite> all, SteppingPlan plan) {
        found = all;
        context.marks()
                .show(
                        EditorMarks.Kind.INVALID_WRITE,
                        plan.documents(),
                        all.stream()
                                .map(write -> new EditorMarks.Mark(
                                        write.site().place(),
                                        write.words(),
                                        Optional.of(() -> context.session().showRecordsOf(write.cause()))))
                                .toList());
    }
}
