package dev.sluice.ui.workspace.resources;

import dev.sluice.content.DocumentFile;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.EditedFile;
import dev.sluice.project.FileSave;
import dev.sluice.project.FileState;
import dev.sluice.project.Project;
import dev.sluice.project.UserHome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;

/**
 * Reads and saves one open project, and keeps the platform's resources in step with what it has read. The documents are in the
 * folder {@code documents}, and the project's other files in {@code files}. Any thread may use it.
 */
public final class ProjectResources {

    private final EclipseProject project;
    private final ResourceQueue queue;
    private final DocumentMount documents;
    private final UserHome home = UserHome.ofUser();

    /** Readings take turns, so that they reach the queue in the order in which they were made. */
    private final Object readingLock = new Object();

    private volatile Optional<Project> lastRead = Optional.empty();

    /** Only the queue uses it. */
    private boolean closed;

    public ProjectResources(EclipseProject project, ResourceQueue queue) {
        this.project = project;
        this.queue = queue;
        documents = new DocumentMount(project.key());
    }

    public EclipseProject project() {
        return project;
    }

    public void open() {
        queue.add(_ -> {
            project.open();
            queue.saveAfterOperation();
        });
    }

    public void close() {
        queue.add(_ -> {
            closed = true;
            documents.unmount();
            project.close();
            queue.saveAfterOperation();
        });
    }

    /** Reads what has changed on disk. The resources follow soon after. */
    public Project read(Cancellation cancellation) throws Refusal {
        synchronized (readingLock) {
            cancellation.check();
            int writes = documents.writes();
            Optional<Project> read = Optional.empty();
            try {
                read = Optional.of(home.open(project.folder()));
                lastRead = read;
                return read.get();
            } finally {
                Optional<Project> outcome = read;
                queue.add(_ -> show(outcome, writes));
            }
        }
    }

    /** @param read empty if the project cannot be read, when its documents stay as they were last seen */
    private void show(Optional<Project> read, int writesBefore) throws CoreException {
        if (closed) {
            return;
        }
        if ((read.isPresent() || !project.isNamed())
                && project.rename(read.map(Project::name)
                        .orElse(String.valueOf(project.folder().getFileName())))) {
            queue.saveAfterOperation();
        }
        // A write by the platform leads to another reading.
        if (read.isPresent() && writesBefore == documents.writes()) {
            documents.show(read.get(), project.resource());
        }
        project.files().refreshLocal(IResource.DEPTH_INFINITE, null);
    }

    /** Saves an editor's files, and leaves what they held in the local history. */
    public void save(FileSave save) throws Refusal {
        List<Runnable> replays = new ArrayList<>();
        for (FileState replaced : save.replaced()) {
            if (replaced.file().owner().isPresent()) {
                catchUpWith(replaced);
            } else if (replaced.exists()) {
                long modified = LinkedStore.lastChangeOf(replaced.file().path());
                replays.add(() -> fileAt(replaced.file().path())
                        .ifPresent(file ->
                                ChangeReplay.edit(file, replaced.content().bytes(), modified)));
            }
        }
        save.apply();
        replays.forEach(replay -> queue.add(_ -> replay.run()));
    }

    /** A document's history comes from the differences between readings, so text that no reading has seen would be lost to it. */
    private void catchUpWith(FileState replaced) {
        EditedFile file = replaced.file();
        byte[] seen = lastRead.flatMap(known -> file.in(known).owner())
                .flatMap(owner -> owner.file(file.suffix()))
                .map(DocumentFile::bytes)
                .orElse(new byte[0]);
        if (!Arrays.equals(seen, replaced.content().bytes())) {
            try {
                read(Cancellation.NEVER);
            } catch (Refusal shownWithTheProject) {
                // A project that cannot be read can still be saved, since that may mend it.
            }
        }
    }

    /** Empty for a file outside the project's folder. */
    public Optional<IFile> fileAt(Path file) {
        return Optional.of(file)
                .filter(inside -> inside.startsWith(project.folder()))
                .map(inside ->
                        project.files().getFile(IPath.fromPath(project.folder().relativize(inside))));
    }

    public Optional<IFile> fileOf(String uuid) {
        return documents
                .tree()
                .find(uuid)
                .map(entry -> project.resource().getFolder(DocumentMount.LINK).getFile(entry.path()));
    }
}
