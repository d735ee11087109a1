package dev.sluice.application.background;

import dev.sluice.core.Cancellation;
import dev.sluice.core.CurrentCancellation;
import dev.sluice.core.WorkCancelled;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SizeLimits;
import dev.sluice.project.ProjectCodes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Does background work of which only the newest result matters. New work cancels the old, whose result is then never
 * delivered. Its methods, and the consumers that they are given, run on the scheduler's foreground thread.
 */
public class SupersedingTask {

    /** Work that is over sooner is never shown as running, so that quick reruns do not flicker. */
    static final Duration QUIET_PERIOD = Duration.ofMillis(400);

    /** It runs in the background, so it must touch nothing that belongs to the foreground thread. */
    @FunctionalInterface
    public interface Work<T> {
        T run(Cancellation cancellation) throws Refusal, IOException;
    }

    private final String name;
    private final WorkScheduler scheduler;
    private final ChangeListeners listeners = new ChangeListeners();
    private WorkState state = WorkState.DONE;
    private Runnable again = () -> {};
    private @Nullable Attempt<?> current;

    /** Counts the changes from idle to busy, so that the timer of an earlier one is ignored. */
    private long busyPeriods;

    /** @param name what it does, such as {@code Running the tests} */
    public SupersedingTask(String name, WorkScheduler scheduler) {
        this.name = name;
        this.scheduler = scheduler;
    }

    public String name() {
        return name;
    }

    /** It stays as it was through the quiet period of new work. */
    public WorkState state() {
        return state;
    }

    /** Told when the state changes. */
    public ChangeListeners listeners() {
        return listeners;
    }

    public boolean isBusy() {
        return current != null;
    }

    /** For work whose {@link #state} is on show, so that a failure needs no other report. */
    public <T> void start(Work<T> work, Consumer<T> show) {
        start(work, show, _ -> {});
    }

    /** @param refused is told why there is no result */
    public <T> void start(Work<T> work, Consumer<T> show, Consumer<List<Diagnostic>> refused) {
        if (isBusy()) {
            stop();
        } else {
            long period = ++busyPeriods;
            scheduler.after(QUIET_PERIOD, () -> {
                if (isBusy() && period == busyPeriods) {
                    enter(WorkState.RUNNING);
                }
            });
        }
        again = () -> start(work, show, refused);
        Attempt<T> attempt = new Attempt<>(work, show, refused);
        current = attempt;
        attempt.stop = scheduler.start(name, attempt::run, attempt::deliver);
    }

    /** Does the last work once more. */
    public void retry() {
        again.run();
    }

    /** Stops the work at the user's wish. It is then refused, with the line that it had reached. */
    public void stop() {
        Attempt<?> attempt = current;
        if (attempt != null) {
            attempt.stop.run();
        }
    }

    /** Stops work whose result is no longer wanted. Neither of its consumers is called. */
    public void cancel() {
        stop();
        current = null;
        again = () -> {};
        enter(WorkState.DONE);
    }

    /** Why work has ended with an exception. A bug is also logged. Any thread may ask. */
    public static List<Diagnostic> reasonsFor(Throwable thrown, String name, WorkScheduler scheduler) {
        return switch (thrown) {
            case Refusal refusal -> refusal.reasons();
            case IOException fault -> List.of(FileFaults.unreadable("the sample or its index", fault));
            case UncheckedIOException fault -> reasonsFor(fault.getCause(), name, scheduler);
            case WorkCancelled stop -> reasonsFor(stop);
            case CancellationException _ -> stopped();
            case OutOfMemoryError _ -> List.of(SizeLimits.outOfMemory());
            default -> {
                scheduler.logBug(name, thrown);
                yield List.of(ProjectCodes.INTERNAL_ERROR.fatal(
                        "Sluice has failed: " + thrown + ". The Error Log has the details."));
            }
        };
    }

    /** The reasons of work that was stopped at no known line. */
    public static List<Diagnostic> stopped() {
        return reasonsFor(new WorkCancelled(Optional.empty()));
    }

    private static List<Diagnostic> reasonsFor(WorkCancelled stop) {
        return List.of(stop.toDiagnostic("You stopped the work"));
    }

    private void enter(WorkState next) {
        if (!next.equals(state)) {
            state = next;
            listeners.fire();
        }
    }

    private final class Attempt<T> {
        private final Work<T> work;
        private final Consumer<T> show;
        private final Consumer<List<Diagnostic>> refused;
        private Runnable stop = () -> {};

        /** Work that is stopped while it waits for a thread may never run. */
        private volatile Runnable outcome = () -> refuse(stopped());

        Attempt(Work<T> work, Consumer<T> show, Consumer<List<Diagnostic>> refused) {
            this.work = work;
            this.show = show;
            this.refused = refused;
        }

        void run(Cancellation cancellation) {
            try {
                // Checks and schemas are reached through code that takes no cancellation.
                T result = CurrentCancellation.of(cancellation).<T, Exception>call(() -> work.run(cancellation));
                outcome = () -> {
                    enter(WorkState.DONE);
                    show.accept(result);
                };
            } catch (Exception | Error thrown) {
                List<Diagnostic> reasons = reasonsFor(thrown, name, scheduler);
                outcome = () -> refuse(reasons);
            }
        }

        void deliver() {
            if (current == this) {
                current = null;
                outcome.run();
            }
        }

        private void refuse(List<Diagnostic> reasons) {
            enter(WorkState.after(reasons));
            refused.accept(reasons);
        }
    }
}
