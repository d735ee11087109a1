package dev.sluice.content;

import dev.sluice.core.Cancellation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/**
 * Results that were worked out from documents, each kept for as long as the documents that it asked for stay the same.
 * A few are kept under each key, since the edited text and the saved one are used by turns. Any thread may use it.
 */
public final class SnapshotCache<T> {

    private static final int KEPT = 4;

    @FunctionalInterface
    public interface Work<T, E extends Exception> {
        T from(Snapshot watched) throws E;
    }

    /** One computation. Its record of reads grows until it has a result. It is cancelled if the work fails. */
    private record Attempt<T>(SnapshotReads dependencies, CompletableFuture<T> result) {}

    private final int mostKeys;

    /** The least recently used key comes first, and under each key the most recently used attempt. */
    private final SequencedMap<String, List<Attempt<T>>> byKey = new LinkedHashMap<>();

    public SnapshotCache(int mostKeys) {
        this.mostKeys = mostKeys;
    }

    /**
     * A thread that wants what another is working out waits for it, but only while all that the other has read is the same
     * here. So work that runs away on one text never holds up work on the mended text.
     */
    public <E extends Exception> T get(String key, Snapshot documents, Cancellation cancellation, Work<T, E> work)
            throws E {
        Attempt<T> own = new Attempt<>(new SnapshotReads(), new CompletableFuture<>());
        List<Attempt<T>> others;
        do {
            others = attemptsAt(key);
            for (Attempt<T> other : others) {
                cancellation.waitWhile(() -> !other.result.isDone() && other.dependencies.holdIn(documents));
                if (other.result.state() == Future.State.SUCCESS && other.dependencies.holdIn(documents)) {
                    putFirst(key, other);
                    return other.result.resultNow();
                }
            }
        } while (!claim(key, others, own));
        try {
            T value = work.from(documents.watchedBy(own.dependencies));
            own.result.complete(value);
            return value;
        } finally {
            own.result.cancel(false);
        }
    }

    private synchronized List<Attempt<T>> attemptsAt(String key) {
        return byKey.getOrDefault(key, List.of());
    }

    /** Registers a new attempt. It fails if another thread has begun one meanwhile, whose result may do instead. */
    private synchronized boolean claim(String key, List<Attempt<T>> seen, Attempt<T> own) {
        boolean first = seen.containsAll(attemptsAt(key));
        if (first) {
            putFirst(key, own);
        }
        return first;
    }

    private synchronized void putFirst(String key, Attempt<T> attempt) {
        Stream<Attempt<T>> rest =
                attemptsAt(key).stream().filter(other -> other != attempt && !other.result.isCancelled());
        byKey.putLast(key, Stream.concat(Stream.of(attempt), rest).limit(KEPT).toList());
        if (byKey.size() > mostKeys) {
            byKey.pollFirstEntry();
        }
    }
}
