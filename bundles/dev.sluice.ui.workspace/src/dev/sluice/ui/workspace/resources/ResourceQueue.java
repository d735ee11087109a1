package dev.sluice.ui.workspace.resources;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;

/** Changes the workspace's resources in the background, in the order asked for. Any thread may use it. */
public final class ResourceQueue {

    private static final ScopedValue<Boolean> RUNNING = ScopedValue.newInstance();

    private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
    private final Queue<ICoreRunnable> operations = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean snapshotWanted = new AtomicBoolean();
    private final Job job = Job.createSystem("Updating the workspace", (ICoreRunnable) _ -> flush());

    /** Each operation gives one resource delta. */
    void add(ICoreRunnable operation) {
        operations.add(operation);
        job.schedule();
    }

    /** The workspace would otherwise write down its projects only minutes later, and a crash would lose them. */
    void saveAfterOperation() {
        snapshotWanted.set(true);
    }

    /** Whether this thread is running an operation, or reporting its delta. */
    public static boolean isRunning() {
        return RUNNING.isBound();
    }

    /** Returns when all that has been added is done. */
    public void flush() {
        do {
            ScopedValue.where(RUNNING, true).run(() -> SafeRunner.run(this::runNext));
            if (snapshotWanted.getAndSet(false)) {
                SafeRunner.run(() -> workspace.save(false, null));
            }
        } while (!operations.isEmpty());
    }

    /** The operation is taken under the workspace's rule, which keeps the order whatever threads are here. */
    private void runNext() throws CoreException {
        ICoreRunnable next = monitor -> {
            if (!operations.isEmpty()) {
                operations.remove().run(monitor);
            }
        };
        workspace.run(next, workspace.getRoot(), IWorkspace.AVOID_UPDATE, null);
    }
}
