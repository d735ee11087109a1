package dev.sluice.ui.stepping;

import dev.sluice.core.Cancellation;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.find.Matches;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.index.SampleIndex;
import dev.sluice.stepping.survey.Fate;
import dev.sluice.ui.project.Latest;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The work of making some moves from a record, and stepping the one at which they end. */
record StepRequest(Plans.Planned planned, Matches matches, RecordId start, List<Move> moves)
        implements Latest.Work<StepRequest.Result> {

    /** @param failed the move that found no record, if one did */
    record Result(Step step, Optional<Fate> fate, Optional<Move> failed) {}

    @Override
    public Result run(Cancellation cancellation) throws IOException {
        SampleIndex index = planned.plan().index();
        RecordId target = start;
        Optional<Move> failed = Optional.empty();
        for (Move move : moves) {
            target = index.nearest(target, cancellation).orElse(target);
            Optional<RecordId> found = move.from(target, planned, matches, cancellation);
            failed = found.isEmpty() ? Optional.of(move) : Optional.empty();
            target = found.orElse(target);
        }
        Step taken = planned.plan().step(target, cancellation);
        return new Result(
                taken,
                planned.plan()
                        .survey()
                        .fateOf(taken.record().map(index::ordinalOf).orElse(0)),
                failed);
    }
}
