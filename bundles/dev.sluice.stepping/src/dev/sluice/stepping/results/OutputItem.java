package dev.sluice.stepping.results;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.RecordRange;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One record of a run's output, or one stretch of bare text, as it was written or dropped.
 *
 * @param source the input record that it came from, or else its batch
 * @param faults those for which it was dropped; none if it was written
 */
public record OutputItem(@Nullable RecordRange source, long hash, EventSummary event, List<Diagnostic> faults) {
    /** A hash of several pieces, in their order. */
    public static long hashOf(List<OutputItem> pieces) {
        long hash = 0;
        for (OutputItem piece : pieces) {
            hash = hashAfter(hash, piece);
        }
        return hash;
    }

    /** That of some pieces, and then one more. */
    public static long hashAfter(long earlier, OutputItem piece) {
        return OutputItemReader.mix(earlier, piece.hash);
    }

    public boolean isDropped() {
        return !faults.isEmpty();
    }
}
