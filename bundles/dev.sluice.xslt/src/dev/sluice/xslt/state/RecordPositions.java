package dev.sluice.xslt.state;

import dev.sluice.core.diagnostic.Position;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What the record position functions answer. With batches, Stroom queues the positions and lets whichever function is
 * called first step through them, which is right only if that one is called first and once for each record.
 */
public final class RecordPositions {
    private static final int QUEUE_SLACK = 10;

    /** A record's number in its part, and its range in the raw text. */
    public record Entry(int part, long record, Position from, Position to) {}

    private final Queue<Entry> queue = new ArrayDeque<>();
    private @Nullable Entry current;
    private @Nullable String driver;
    private boolean queued;
    private boolean overflowed;
    private boolean coarse;

    /** A {@code SplitFilter} calls this as each record ends. */
    public void add(Entry entry, int splitCount) {
        queued = splitCount > 1;
        if (!queued) {
            current = entry;
        } else if (!overflowed) {
            queue.add(entry);
            if (queue.size() > (long) splitCount + QUEUE_SLACK) {
                queue.clear();
                overflowed = true;
            }
        }
    }

    public Optional<Entry> read(String function) {
        if (queued) {
            driver = driver == null ? function : driver;
            if (function.equals(driver)) {
                current = queue.poll();
            }
        }
        return Optional.ofNullable(current);
    }

    /** Notes that the parser knows only roughly where it is, as the JSON one does. */
    public void markCoarse() {
        coarse = true;
    }

    public boolean isCoarse() {
        return coarse;
    }
}
