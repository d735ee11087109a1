package dev.sluice.ui.app;

import dev.sluice.core.io.CacheRoot;
import dev.sluice.core.io.UserFolders;
import java.time.Duration;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Deletes old cache files at the start, and daily for as long as the workbench stays open. */
final class CacheExpiry extends Job {

    CacheExpiry() {
        super("Deleting old cache files");
        setSystem(true);
        setPriority(DECORATE);
    }

    @Override
    @NonNullByDefault({})
    protected IStatus run(IProgressMonitor monitor) {
        new CacheRoot(UserFolders.cache()).expire();
        schedule(Duration.ofDays(1).toMillis());
        return Status.OK_STATUS;
    }
}
