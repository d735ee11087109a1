package dev.sluice.stepping.results;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.RecordRange;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One record of a run's output, or one stretch of bare text, as it was written or dropped.
 *
 * @param source the input record that it came from, or else its batch
 * @param faults the faults for which it was dropped; empty if it was written
 */
public record OutputItem(@Nullable RecordRange source, long hash, EventSummary event, List<Diagnostic> faults) {
    /** A hash of several items, in their order. */
    public static long hashOf(List<OutputItem> items) {
        long hash = 0;
        for (OutputItem item : items) {
            hash = hashAfter(hash, item);
        }
        return hash;
    }

    /** Extends the hash of earlier items with one more. */
    public static long hashAfter(long earlier, OutputItem item) {
        return OutputItemReader.mix(earlier, item.hash);
    }

    public boolean isDropped() {
        return !faults.isEmpty();
    }
}
