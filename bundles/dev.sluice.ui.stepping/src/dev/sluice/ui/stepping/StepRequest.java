package dev.sluice.ui.stepping;

import dev.sluice.core.Cancellation;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.find.MatchingRecords;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.index.SampleIndex;
import dev.sluice.stepping.results.RecordResult;
import dev.sluice.ui.common.SupersedingJob;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;

/** The work of making some moves from a record, and stepping the one at which they end. */
record StepRequest(CurrentPlans.Planned planned, MatchingRecords matches, RecordId start, List<RecordMove> moves)
        implements SupersedingJob.Work<StepRequest.Result> {

    /** @param failed the move that found no record, if one did */
    record Result(Step step, Optional<RecordResult> recordResult, Optional<RecordMove> failed) {}

    @Override
    public Result run(@NonNull Cancellation cancellation) throws IOException {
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
                taken,
                planned.plan()
                        .sampleRun()
                        .resultOf(taken.record().map(index::ordinalOf).orElse(0)),
                failed);
    }
}
