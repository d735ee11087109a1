package dev.sluice.core.tape;

import dev.sluice.core.diagnostic.Records;
import org.eclipse.jdt.annotation.Nullable;

/** Says which input records the following events come from, until the next mark. */
public record RecordMark(@Nullable Records records) implements Event {
    public static final RecordMark BETWEEN_RECORDS = new RecordMark(null);
}
