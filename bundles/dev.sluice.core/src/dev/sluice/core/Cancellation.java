package dev.sluice.core;

import dev.sluice.core.diagnostic.SourceLocation;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Asks long work to stop. Implementations may be polled from any thread, and often. */
@FunctionalInterface
public interface Cancellation {
    Cancellation NEVER = () -> false;

    boolean isRequested();

    /** @throws WorkCancelled if the work should stop */
    default void check() {
        if (isRequested()) {
            throw new WorkCancelled(Optional.empty());
        }
    }

    /** @param code the line that is at work */
    default void check(SourceLocation code) {
        if (isRequested()) {
            throw new WorkCancelled(Optional.of(code));
        }
    }

    /** Does input or output that may stall, on a thread that is interrupted if this is requested. */
    default <T> T await(Callable<T> stalling) throws IOException {
        FutureTask<T> task = new FutureTask<>(stalling);
        // Interrupting a virtual thread closes the socket on which it waits.
        Thread.ofVirtual().start(task);
        try {
            waitWhile(() -> !task.isDone());
            return task.get();
        } catch (ExecutionException e) {
            switch (e.getCause()) {
                case IOException fault -> throw fault;
                case RuntimeException bug -> throw bug;
                default -> throw new IllegalStateException(e);
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException("A task that is done is not waited for", e);
        } finally {
            task.cancel(true);
        }
    }

    /** Waits while a condition holds, checking it every few milliseconds. */
    default void waitWhile(BooleanSupplier unfinished) {
        while (unfinished.getAsBoolean()) {
            check();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(3));
        }
    }
}
