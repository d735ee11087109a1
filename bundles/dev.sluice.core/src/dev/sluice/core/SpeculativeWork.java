package dev.sluice.core;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/**
 * Work that is done ahead of its turn, on another thread, in the hope that it depends on nothing that is still to happen.
 * Whatever leaves a mark on a run, or reads one that may yet change, first calls {@link #requireTurn}.
 */
public final class SpeculativeWork {
    private static final ScopedValue<AtomicBoolean> SPOILED = ScopedValue.newInstance();

    private SpeculativeWork() {}

    /** Empty if the work has failed in any way but by being stopped. It is then to be done again in its turn, which tells why. */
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

    /** Gives up the attempt, if this is one. */
    public static void requireTurn() {
        if (SPOILED.isBound()) {
            SPOILED.get().set(true);
            throw new CancellationException();
        }
    }

    /** A remembered value whose making may log, and so must fall to the first record that needs it. */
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
