package dev.sluice.application.background;

import dev.sluice.core.Cancellation;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** The threads on which a model works. A front end supplies them. */
public interface WorkScheduler {

    /** Gives each task a thread of its own, because tasks wait for one another. */
    Executor background();

    /** The one thread that owns the model and tells its listeners. In the workbench it is the UI thread. */
    Executor foreground();

    /** Records an exception that no bad input explains. Any thread may call it. */
    void logBug(String workName, Throwable bug);

    /**
     * Starts work in the background.
     *
     * @param name for a front end that lists its work
     * @param ended runs in the foreground afterwards, even if the work was stopped before it began
     * @return asks the work to stop
     */
    default Runnable start(String name, Consumer<Cancellation> work, Runnable ended) {
        AtomicBoolean stopped = new AtomicBoolean();
        background().execute(() -> {
            try {
                work.accept(stopped::get);
            } finally {
                foreground().execute(ended);
            }
        });
        return () -> stopped.set(true);
    }

    /** Runs an action in the foreground after a delay. */
    default void after(Duration delay, Runnable action) {
        CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS, foreground())
                .execute(action);
    }
}
