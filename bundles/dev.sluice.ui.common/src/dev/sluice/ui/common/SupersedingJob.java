package dev.sluice.ui.common;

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
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;

/**
 * Does work in the background of which only the newest result matters. New work cancels the old, and a result that has
 * been overtaken is never shown. Its methods, and the consumers that they are given, run on the UI thread.
 */
public final class SupersedingJob {

    /** Work that is over sooner is never shown as running, so that quick reruns do not flicker. */
    public static final int QUIET_MILLIS = 400;

    /** It runs in a job, so it must touch no widget and no document. */
    @FunctionalInterface
    public interface Work<T> {
        T run(Cancellation cancellation) throws Refusal, IOException;
    }

    private final String name;
    private final ChangeListeners listeners = new ChangeListeners();
    private final Runnable lingered = this::lingered;
    private WorkState state = WorkState.DONE;
    private Runnable again = () -> {};
    private @Nullable Attempt<?> current;

    /** @param name what it does, such as {@code Running the tests} */
    public SupersedingJob(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    /** It stays as it was through the quiet start of new work. */
    public WorkState state() {
        return state;
    }

    /** Told when the state changes. */
    public ChangeListeners listeners() {
        return listeners;
    }

    /** For work whose {@link #state} is on show, which is how a failure is told. */
    public <T> void start(Work<T> work, Consumer<T> show) {
        start(work, show, _ -> {});
    }

    /** @param refused is told why there is no result */
    public <T> void start(Work<T> work, Consumer<T> show, Consumer<List<Diagnostic>> refused) {
        Attempt<?> overtaken = current;
        if (overtaken == null) {
            Display.getCurrent().timerExec(QUIET_MILLIS, lingered);
        } else {
            overtaken.cancel();
        }
        again = () -> start(work, show, refused);
        Attempt<T> attempt = new Attempt<>(work, show, refused);
        current = attempt;
        attempt.schedule();
    }

    /** Does the last work once more. */
    public void retry() {
        again.run();
    }

    /** Why work has ended with a throw. A bug is also logged. Any thread may ask. */
    public static List<Diagnostic> reasonsFor(Throwable thrown, String name) {
        return switch (thrown) {
            case Refusal refusal -> refusal.reasons();
            case IOException fault -> List.of(FileFaults.unreadable("the sample or its index", fault));
            case UncheckedIOException fault -> reasonsFor(fault.getCause(), name);
            case WorkCancelled stop -> List.of(stop.toDiagnostic("You stopped the work"));
            case CancellationException _ -> stopped();
            case OutOfMemoryError _ -> List.of(SizeLimits.outOfMemory());
            default -> {
                ILog.of(SupersedingJob.class).error(name + " failed", thrown);
                yield List.of(ProjectCodes.INTERNAL_ERROR.fatal(
                        "Sluice has failed: " + thrown + ". The Error Log has the details."));
            }
        };
    }

    /** The reasons of work that was stopped at no known line. */
    public static List<Diagnostic> stopped() {
        return reasonsFor(new WorkCancelled(Optional.empty()), "");
    }

    /** Whether any of them is at work. */
    public static boolean isAnyRunning() {
        return running().findAny().isPresent();
    }

    /** Each is refused, with the line that it had reached. */
    public static void stopAll() {
        running().forEach(Job::cancel);
    }

    private static Stream<Job> running() {
        return Stream.of(Job.getJobManager().find(SupersedingJob.class)).filter(job -> job.getState() == Job.RUNNING);
    }

    public boolean isBusy() {
        return current != null;
    }

    /** At the user's wish, so the work is refused. */
    public void stop() {
        Job job = current;
        if (job != null) {
            job.cancel();
        }
    }

    /** The result is no longer wanted, so no one is told. */
    public void cancel() {
        stop();
        current = null;
        again = () -> {};
        enter(WorkState.DONE);
    }

    private void lingered() {
        if (isBusy()) {
            enter(WorkState.RUNNING);
        }
    }

    private void enter(WorkState next) {
        if (!next.equals(state)) {
            state = next;
            listeners.fire();
        }
    }

    private final class Attempt<T> extends Job {

        private final Work<T> work;
        private final Consumer<T> show;
        private final Consumer<List<Diagnostic>> refused;

        /** A job that is cancelled while it waits never runs. */
        private volatile Runnable outcome = () -> refuse(stopped());

        Attempt(Work<T> work, Consumer<T> show, Consumer<List<Diagnostic>> refused) {
            super(name);
            this.work = work;
            this.show = show;
            this.refused = refused;
            setSystem(true);
            setPriority(INTERACTIVE);
            addJobChangeListener(IJobChangeListener.onDone(_ -> UiThread.later(this::deliver)));
        }

        @Override
        @NonNullByDefault({})
        public boolean belongsTo(Object family) {
            return family == SupersedingJob.class;
        }

        @Override
        @NonNullByDefault({})
        protected IStatus run(IProgressMonitor monitor) {
            try {
                // Checks and schemas are reached through code that takes no cancellation.
                T result = CurrentCancellation.of(monitor::isCanceled)
                        .<T, Exception>call(() -> work.run(monitor::isCanceled));
                outcome = () -> {
                    enter(WorkState.DONE);
                    show.accept(result);
                };
            } catch (Exception | Error thrown) {
                List<Diagnostic> reasons = reasonsFor(thrown, name);
                outcome = () -> refuse(reasons);
            }
            return Status.OK_STATUS;
        }

        private void deliver() {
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
