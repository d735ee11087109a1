package dev.sluice.core;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Asks long work to stop. Implementations may be polled from any thread, and often. */
@FunctionalInterface
public interface Cancellation {
    Cancellation NEVER = () -> false;

    boolean isRequested();

    /** @throws CancellationException if the work should stop */
    default void check() {
        if (isRequested()) {
            throw new CancellationException();
        }
    }

    /** Waits for another thread's work, which is looked at every few milliseconds. */
    default void waitWhile(BooleanSupplier unfinished) {
        while (unfinished.getAsBoolean()) {
            check();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(3));
        }
    }
}
