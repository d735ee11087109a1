package dev.sluice.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Results that were worked out from documents, each kept for as long as the documents that it asked for stay the same.
 * A few are kept under each key, since the edited text and the saved one are used by turns. Any thread may use it.
 */
public final class Memo<T> {
    private static final int KEPT = 4;

    @FunctionalInterface
    public interface Work<T, E extends Exception> {
        T from(Snapshot watched) throws E;
    }

    private record Remembered<T>(T value, Dependencies dependencies) {}

    private final Map<String, List<Remembered<T>>> byKey = new ConcurrentHashMap<>();

    /** A thread that wants what another is working out waits for it. */
    public <E extends Exception> T get(String key, Snapshot documents, Work<T, E> work) throws E {
        List<Remembered<T>> latest = byKey.computeIfAbsent(key, _ -> new ArrayList<>());
        synchronized (latest) {
            Remembered<T> found = latest.stream()
                    .filter(known -> known.dependencies.holdIn(documents))
                    .findFirst()
                    .orElse(null);
            if (found == null) {
                Dependencies dependencies = new Dependencies();
                found = new Remembered<>(work.from(documents.watchedBy(dependencies)), dependencies);
            }
            latest.remove(found);
            latest.addFirst(found);
            if (latest.size() > KEPT) {
                latest.removeLast();
            }
            return found.value;
        }
    }
}
