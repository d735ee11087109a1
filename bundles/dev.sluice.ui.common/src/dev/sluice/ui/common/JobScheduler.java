package dev.sluice.ui.common;

import dev.sluice.application.background.WorkScheduler;
import dev.sluice.core.Cancellation;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Runs background work in the platform's jobs, and delivers its results on the UI thread. It has no state. */
@NonNullByDefault({DefaultLocation.PARAMETER, DefaultLocation.RETURN_TYPE})
public final class JobScheduler implements WorkScheduler {

    @Override
    public Executor background() {
        return task -> Job.createSystem("Running a sample", (ICoreRunnable) _ -> task.run())
                .schedule();
    }

    @Override
    public Executor foreground() {
        return UiThread::later;
    }

    @Override
    public void logBug(String workName, Throwable bug) {
        ILog.of(JobScheduler.class).error(workName + " failed", bug);
    }

    /** The job is of the family {@code SupersedingJob.class}, so that the Stop command finds it. */
    @Override
    public Runnable start(String name, Consumer<Cancellation> work, Runnable ended) {
        Job job = new Job(name) {
            @Override
            @NonNullByDefault({})
            public boolean belongsTo(Object family) {
                return family == SupersedingJob.class;
            }

            @Override
            @NonNullByDefault({})
            protected IStatus run(IProgressMonitor monitor) {
                work.accept(monitor::isCanceled);
                return Status.OK_STATUS;
            }
        };
        job.setSystem(true);
        job.setPriority(Job.INTERACTIVE);
        job.addJobChangeListener(IJobChangeListener.onDone(_ -> UiThread.later(ended)));
        job.schedule();
        return job::cancel;
    }
}
