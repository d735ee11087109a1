package dev.sluice.ui.common;

import dev.sluice.application.background.SupersedingTask;
import dev.sluice.core.diagnostic.Diagnostic;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;

/** A {@link SupersedingTask} of the workbench: its work runs in a job, and its results arrive on the UI thread. */
public final class SupersedingJob extends SupersedingTask {

    /** @param name what it does, such as {@code Running the tests} */
    public SupersedingJob(String name) {
        super(name, new JobScheduler());
    }

    /** Why work has ended with an exception. A bug goes to the Error Log. Any thread may ask. */
    public static List<Diagnostic> reasonsFor(Throwable thrown, String name) {
        return reasonsFor(thrown, name, new JobScheduler());
    }

    /** Whether any such work is running in the workbench. */
    public static boolean isAnyRunning() {
        return running().findAny().isPresent();
    }

    /** Cancels all such work. Each task reports the line of code that it had reached. */
    public static void stopAll() {
        running().forEach(Job::cancel);
    }

    private static Stream<Job> running() {
        return Stream.of(Job.getJobManager().find(SupersedingJob.class)).filter(job -> job.getState() == Job.RUNNING);
    }
}
