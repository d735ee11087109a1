package dev.sluice.core.tape;

import dev.sluice.core.diagnostic.RecordRange;
import org.eclipse.jdt.annotation.Nullable;

/** Says which input records the following events come from, until the next mark. */
public record RecordMark(@Nullable RecordRange records) implements TapeEvent {
    public static final RecordMark BETWEEN_RECORDS = new RecordMark(null);
}
