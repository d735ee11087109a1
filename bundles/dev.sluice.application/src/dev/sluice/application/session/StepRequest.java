package dev.sluice.application.session;

import dev.sluice.application.background.SupersedingTask;
import dev.sluice.core.Cancellation;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.find.MatchingRecords;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.index.SampleIndex;
import dev.sluice.stepping.results.RecordResult;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The work of making some moves from a record, and stepping the one at which they end. */
record StepRequest(PlannedSample planned, MatchingRecords matches, RecordId start, List<RecordMove> moves)
        implements SupersedingTask.Work<StepRequest.Result> {

    /**
     * @param recordResult what the real run did with the record, if it has got that far
     * @param failed the last move, if it found no record
     */
    record Result(PlannedSample planned, Step step, Optional<RecordResult> recordResult, Optional<RecordMove> failed) {}

    @Override
    public Result run(Cancellation cancellation) throws IOException {
        SampleIndex index = planned.plan().index();
        RecordId target = start;
        Optional<RecordMove> failed = Optional.empty();
        for (RecordMove move : moves) {
            target = index.nearest(target, cancellation).orElse(target);
            Optional<RecordId> found = move.from(target, planned, matches, cancellation);
            failed = found.isEmpty() ? Optional.of(move) : Optional.empty();
            target = found.orElse(target);
        }
        Step taken = planned.plan().step(target, cancellation);
        return new Result(
                planned,
                taken,
                planned.plan()
                        .sampleRun()
                        .resultOf(taken.record().map(index::ordinalOf).orElse(0)),
                failed);
    }
}
