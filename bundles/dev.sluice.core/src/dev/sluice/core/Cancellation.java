package dev.sluice.core;

import java.util.concurrent.CancellationException;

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
}
