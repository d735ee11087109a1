package dev.sluice.core;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/**
 * Work that is done early, on another thread, in the hope that it depends on nothing that is still to happen. Code that
 * changes a run's state, or reads state that may yet change, first calls {@link #requireTurn}.
 */
public final class SpeculativeWork {
    private static final ScopedValue<AtomicBoolean> SPOILED = ScopedValue.newInstance();

    private SpeculativeWork() {}

    /**
     * Tries some work early. The result is empty if it fails for any reason but cancellation; the work must then be
     * redone in order, which reports the fault.
     */
    public static <T> Optional<T> attempt(Supplier<T> work) {
        AtomicBoolean spoiled = new AtomicBoolean();
        try {
            return Optional.of(ScopedValue.where(SPOILED, spoiled).call(work::get))
                    .filter(_ -> !spoiled.get());
        } catch (WorkCancelled stop) {
            throw stop;
        } catch (RuntimeException | VirtualMachineError failed) {
            return Optional.empty();
        }
    }

    /** Abandons the work on this thread if it is speculative, and otherwise does nothing. */
    public static void requireTurn() {
        if (SPOILED.isBound()) {
            SPOILED.get().set(true);
            throw new CancellationException();
        }
    }

    /**
     * Gets a cached value. Computing it may log, so that is never done speculatively, but by the first record that
     * needs it.
     */
    public static <K, V> V once(Map<K, V> known, K key, Supplier<V> make) {
        V value = known.get(key);
        if (value == null) {
            requireTurn();
            value = make.get();
            known.put(key, value);
        }
        return value;
    }
}
