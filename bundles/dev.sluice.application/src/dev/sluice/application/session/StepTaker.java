package dev.sluice.application.session;

import dev.sluice.application.background.SupersedingTask;
import dev.sluice.application.background.WorkState;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.results.SampleRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Takes a session's steps in the background, and holds the one that is on show. */
final class StepTaker {
    /** What the session decides, and what it is told. */
    interface Observer {
        void stepBegun();

        /** Whether a move that found no record has gone on into another sample, so that its step is not to be shown. */
        boolean goesOnElsewhere(RecordMove failed);

        void stepShown(Step step);

        void stepRefused();
    }

    private final CurrentPlans plans;
    private final RecordSelection selection;
    private final StepComparison comparison;
    private final SupersedingTask stepping;
    private final Observer observer;
    /** The moves asked for since the last step was shown, so that quick presses of a key all count. */
    private final List<RecordMove> moves = new ArrayList<>();

    private RecordId record = RecordId.FIRST;
    private Optional<StepRequest.Result> shown = Optional.empty();
    private List<Diagnostic> refusal = List.of();

    StepTaker(
            CurrentPlans plans,
            RecordSelection selection,
            StepComparison comparison,
            TaskGroup tasks,
            Observer observer) {
        this.plans = plans;
        this.selection = selection;
        this.comparison = comparison;
        this.observer = observer;
        stepping = tasks.add("Stepping");
    }

    RecordId record() {
        return record;
    }

    Optional<StepRequest.Result> shown() {
        return shown;
    }

    /** The messages of the step on show, or else why there is none. */
    List<Diagnostic> messages() {
        return shown.map(result -> comparison.messagesOf(result.step())).orElse(refusal);
    }

    /** Whether no step is on show, though the user has stopped none. */
    boolean isStepDue() {
        return shown.isEmpty() && !isStop(refusal);
    }

    boolean isBusy() {
        return stepping.isBusy();
    }

    boolean isMoving() {
        return !moves.isEmpty();
    }

    /** Shows nothing, and lets the next step start from a record. */
    void restartAt(RecordId start) {
        record = start;
        refuse(List.of());
    }

    /** Adds a move to those that the next step makes. */
    void queue(RecordMove move) {
        moves.add(move);
    }

    void dropMoves() {
        moves.clear();
    }

    /** Makes the moves that are waiting, and steps the record at which they end. It does nothing until there is a plan. */
    void take() {
        take(this::retryOrRefuse);
    }

    private void take(Consumer<List<Diagnostic>> refused) {
        plans.current().ifPresent(planned -> {
            observer.stepBegun();
            stepping.start(
                    new StepRequest(planned, selection.matches().orElseThrow(), record, List.copyOf(moves)),
                    this::show,
                    refused);
        });
    }

    private void show(StepRequest.Result result) {
        if (result.failed().isPresent()
                && observer.goesOnElsewhere(result.failed().get())) {
            return;
        }
        moves.clear();
        shown = Optional.of(result);
        record = result.step().record().orElse(record);
        // The real run starts only now, so that it does not keep this record waiting.
        plans.both().map(SteppingPlan::sampleRun).forEach(SampleRun::start);
        comparison.follow(result);
        observer.stepShown(result.step());
    }

    /** A step that was stopped at no line was only waiting for other work, so the record on show can still be stepped. */
    private void retryOrRefuse(List<Diagnostic> reasons) {
        if (isStop(reasons) && reasons.getFirst().place() == null) {
            take(this::refuse);
        } else {
            refuse(reasons);
        }
    }

    /** Shows these reasons in place of a step. */
    void refuse(List<Diagnostic> reasons) {
        stepping.cancel();
        moves.clear();
        comparison.clear();
        // The real run would otherwise wait for ever for a step to be shown.
        plans.both().map(SteppingPlan::sampleRun).forEach(isStop(reasons) ? SampleRun::stop : SampleRun::start);
        selection.follow(plans.current());
        refusal = reasons;
        shown = Optional.empty();
        observer.stepRefused();
    }

    private static boolean isStop(List<Diagnostic> reasons) {
        return WorkState.after(reasons) instanceof WorkState.Stopped;
    }
}
