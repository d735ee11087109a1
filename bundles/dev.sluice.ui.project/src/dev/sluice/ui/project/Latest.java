package dev.sluice.ui.project;

import dev.sluice.core.Cancellation;
import dev.sluice.core.Interruption;
import dev.sluice.core.Limits;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.ProjectCodes;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Does work in the background of which only the newest result matters. New work cancels the old, and a result that has
 * been overtaken is never shown. Its methods, and the consumers that they are given, run on the UI thread.
 */
public final class Latest {
    /** It runs in a job, so it must touch no widget and no document. */
    @FunctionalInterface
    public interface Work<T> {
        T run(Cancellation cancellation) throws Refusal, IOException;
    }

    private final String name;
    private @Nullable Job current;

    public Latest(String name) {
        this.name = name;
    }

    /** @param refused is told why there is no result */
    public <T> void start(Work<T> work, Consumer<T> show, Consumer<List<Diagnostic>> refused) {
        cancel();
        Job job = new Job(name) {
            @Override
            public boolean belongsTo(Object family) {
                return family == Latest.class;
            }

            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    T result = work.run(monitor::isCanceled);
                    deliver(this, () -> show.accept(result));
                } catch (Refusal refusal) {
                    deliver(this, () -> refused.accept(refusal.reasons()));
                } catch (IOException e) {
                    deliver(this, () -> refused.accept(List.of(FileFaults.unreadable("the sample's index", e))));
                } catch (Interruption stop) {
                    // Unless the user has stopped it, it has been overtaken, and so no one is told.
                    deliver(this, () -> refused.accept(List.of(stop.toDiagnostic("You stopped the work"))));
                } catch (OutOfMemoryError e) {
                    deliver(this, () -> refused.accept(List.of(Limits.outOfMemory())));
                } catch (RuntimeException | StackOverflowError bug) {
                    ILog.of(Latest.class).error(name + " failed", bug);
                    deliver(
                            this,
                            () -> refused.accept(List.of(ProjectCodes.INTERNAL_ERROR.fatal(
                                    "Sluice has failed: " + bug + ". The Error Log has the details."))));
                }
                return Status.OK_STATUS;
            }
        };
        current = job;
        job.setSystem(true);
        job.setPriority(Job.INTERACTIVE);
        job.schedule();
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
        return Stream.of(Job.getJobManager().find(Latest.class)).filter(job -> job.getState() == Job.RUNNING);
    }

    public boolean isBusy() {
        return current != null;
    }

    public void cancel() {
        Job job = current;
        current = null;
        if (job != null) {
            job.cancel();
        }
    }

    private void deliver(Job from, Runnable result) {
        UiThread.later(() -> {
            if (current == from) {
                current = null;
                result.run();
            }
        });
    }
}
