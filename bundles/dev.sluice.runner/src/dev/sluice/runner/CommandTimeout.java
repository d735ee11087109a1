package dev.sluice.runner;

import dev.sluice.core.Cancellation;
import dev.sluice.core.WorkCancelled;
import dev.sluice.core.diagnostic.Refusal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Asks work to stop when its time is up. */
final class CommandTimeout implements Cancellation {

    /** After this, work that cannot be stopped, such as a read of a silent pipe, is left to end with the process. */
    private static final Duration GRACE = Duration.ofSeconds(1);

    @FunctionalInterface
    interface Work {
        void run() throws Refusal;
    }

    private volatile boolean passed;

    @Override
    public boolean isRequested() {
        return passed;
    }

    /** Empty if the work has ended in time. */
    Optional<WorkCancelled> run(Duration allowed, Work work) throws Refusal {
        FutureTask<Optional<WorkCancelled>> task = new FutureTask<>(() -> {
            work.run();
            return Optional.empty();
        });
        Thread worker = Thread.ofPlatform().daemon().name("Sluice command").start(task);
        try {
            passed = !worker.join(allowed);
            return worker.join(GRACE) ? task.get() : Optional.of(new WorkCancelled(Optional.empty()));
        } catch (ExecutionException e) {
            return switch (e.getCause()) {
                case WorkCancelled stop -> Optional.of(stop);
                case Refusal refusal -> throw refusal;
                case Error error -> throw error;
                default -> throw (RuntimeException) e.getCause();
            };
        } catch (InterruptedException e) {
            passed = true;
            return Optional.of(new WorkCancelled(Optional.empty()));
        }
    }
}
