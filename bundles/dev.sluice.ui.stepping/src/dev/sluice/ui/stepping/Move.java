package dev.sluice.ui.stepping;

import dev.sluice.core.Cancellation;
import dev.sluice.stepping.Plan;
import dev.sluice.stepping.RecordId;
import java.io.IOException;

/** A way to another record. It may have to wait for the index, so it is made in a job. */
@FunctionalInterface
public interface Move {
    Move FIRST = (_, _, _) -> RecordId.FIRST;
    Move BACK = (plan, from, _) -> plan.index().before(from).orElse(from);
    Move FORWARD =
            (plan, from, cancellation) -> plan.index().after(from, cancellation).orElse(from);
    Move LAST = (plan, _, _) -> new RecordId(plan.index().partCount(), Long.MAX_VALUE);

    RecordId from(Plan plan, RecordId current, Cancellation cancellation) throws IOException;

    static Move to(RecordId record) {
        return (_, _, _) -> record;
    }
}
