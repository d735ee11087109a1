package dev.sluice.ui.workspace.resources;

import java.net.URI;
import java.util.Optional;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ISafeRunnable;
import org.eclipse.core.runtime.SafeRunner;

/**
 * Tells the platform of a change that is already on disk. The platform keeps local history, and lets history and markers follow a
 * move, only for changes made through its own API. So the change is made again through that API, while the file's {@link
 * LinkedStore} shows the platform the former content and writes nothing.
 *
 * @param bytes what the file held before
 * @param modified when it came to hold that
 */
record ChangeReplay(URI file, byte[] bytes, long modified) {

    private static final ScopedValue<ChangeReplay> CURRENT = ScopedValue.newInstance();

    private static final int WITH_HISTORY = IResource.FORCE | IResource.KEEP_HISTORY;

    /** Nothing at all is written during a replay, so that none can undo the change that it reports. */
    static boolean isRunning() {
        return CURRENT.isBound();
    }

    /** What this thread is replaying, if that is a change of this file. */
    static Optional<ChangeReplay> of(IFileStore store) {
        return isRunning()
                        && CURRENT.get()
                                .file
                                .getScheme()
                                .equals(store.getFileSystem().getScheme())
                        && store.equals(store.getFileSystem().getStore(CURRENT.get().file))
                ? Optional.of(CURRENT.get())
                : Optional.empty();
    }

    /** Adds the former content to the file's history. The caller then refreshes the file. */
    static void edit(IFile file, byte[] former, long modified) {
        run(file, former, modified, () -> file.setContents(former, WITH_HISTORY, null));
    }

    static void delete(IFile file, byte[] former, long modified) {
        run(file, former, modified, () -> file.delete(WITH_HISTORY, null));
    }

    /** For a file whose former content is not known. */
    static void delete(IFile file) {
        run(file, new byte[0], file.getLocalTimeStamp(), () -> file.delete(IResource.FORCE, null));
    }

    static void move(IFile file, IFile target) {
        run(file, new byte[0], file.getLocalTimeStamp(), () -> {
            target.getParent().refreshLocal(IResource.DEPTH_ZERO, null);
            file.move(target.getFullPath(), IResource.FORCE, null);
        });
    }

    /** A failure is logged, and costs only the history: a refresh still shows the change. */
    private static void run(IFile file, byte[] former, long modified, ISafeRunnable change) {
        if (file.exists()) {
            ScopedValue.where(CURRENT, new ChangeReplay(file.getLocationURI(), former, modified))
                    .run(() -> SafeRunner.run(change));
        }
    }
}
