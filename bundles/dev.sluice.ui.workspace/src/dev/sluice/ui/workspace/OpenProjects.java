package dev.sluice.ui.workspace;

import static java.util.Comparator.comparing;

import dev.sluice.application.background.ChangeListeners;
import dev.sluice.project.Project;
import dev.sluice.project.UnsavedFiles;
import dev.sluice.ui.common.UiThread;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.util.SafeRunnable;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PlatformUI;

/** The open projects, kept up with their files and with unsaved edits. It is a service of the workbench, and belongs to the UI thread. */
public final class OpenProjects {
    /** How long typing must stop before anything is run again. */
    public static final int PAUSE_MILLIS = 200;

    private final List<OpenProject> open = new ArrayList<>();
    private final ChangeListeners listeners = new ChangeListeners();
    private final UnsavedEdits unsaved = new UnsavedEdits(this::keepEdits, this::changed);

    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private final CrashRecovery recovery =
            new CrashRecovery(WorkspaceState.folder().append("unsaved").toPath());
    private Optional<Path> wantedSample = Optional.empty();

    OpenProjects(ProjectGrants grants) {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        SafeRunner.run(OpenProject::locateHome);
        Stream.of(workspace.getRoot().getProjects())
                .flatMap(resource -> OpenProject.of(this, resource).stream())
                .forEach(open::add);
        workspace.addResourceChangeListener(this::resourcesChanged, IResourceChangeEvent.POST_CHANGE);
        grants.listeners().add(this::changed);
        refresh();
    }

    public static OpenProjects get() {
        return PlatformUI.getWorkbench().getService(OpenProjects.class);
    }

    public List<OpenProject> all() {
        return List.copyOf(open);
    }

    /** Told when a project is opened, closed or read, and when typing pauses. */
    public ChangeListeners listeners() {
        return listeners;
    }

    public CrashRecovery recovery() {
        return recovery;
    }

    public UnsavedEdits unsaved() {
        return unsaved;
    }

    /** Brings the recovery copies up to date, and says whether that has worked. */
    CompletableFuture<Boolean> keepEdits() {
        return recovery.keep(unsaved.drafts());
    }

    public UnsavedFiles edits() {
        return unsaved.now();
    }

    /** The innermost, should one project lie in another. */
    public Optional<OpenProject> containing(Path file) {
        return open.stream()
                .filter(project -> file.startsWith(project.folder()))
                .max(comparing(project -> project.folder().getNameCount()));
    }

    /** The project of an editor's file. For a library's document, it is the first project that has the document. */
    public Optional<OpenProject> projectOf(IEditorInput input) {
        if (input instanceof DocumentInput own) {
            return Optional.of(own.project());
        } else if (input instanceof IURIEditorInput) {
            return EditorOpener.fileOf(input).flatMap(file -> containing(file.path()));
        }
        return EditorOpener.documentOf(input)
                .flatMap(ref -> open.stream()
                        .filter(project -> project.find(ref.uuid()).isPresent())
                        .findFirst());
    }

    /** Opens the project that a folder is or lies in, or else the folder as bare Stroom content. */
    public OpenProject open(Path chosen) throws CoreException {
        Path absolute = chosen.toAbsolutePath().normalize();
        Path folder = Project.enclosing(absolute).orElse(absolute);
        Optional<OpenProject> known =
                open.stream().filter(project -> project.folder().equals(folder)).findFirst();
        if (known.isPresent()) {
            return known.get();
        }
        OpenProject project = OpenProject.create(this, folder);
        open.add(project);
        remember();
        read(project);
        return project;
    }

    /** The workspace would otherwise write down its projects only minutes later, and a crash would lose them. */
    private static void remember() {
        Job.createSystem("Remembering the open projects", (ICoreRunnable)
                        monitor -> ResourcesPlugin.getWorkspace().save(false, monitor))
                .schedule();
    }

    /** The open files are then compared with the disk, since only the project tells where a document's files now are. */
    private void read(OpenProject project) {
        project.read(() -> {
            if (open.stream().anyMatch(OpenProject::isChanging)) {
                changed();
            } else {
                unsaved.refresh();
            }
        });
    }

    /** Opens a project that has just been written to, and asks for one of its samples to be stepped. */
    public void show(Path folder, Optional<Path> sample) {
        SafeRunnable.run(() -> open(folder));
        wantedSample = sample.map(own -> own.toAbsolutePath().normalize());
        refresh();
    }

    /** That which {@link #show} asked for, only once. */
    public Optional<Path> takeWantedSample() {
        Optional<Path> wanted = wantedSample;
        wantedSample = Optional.empty();
        return wanted;
    }

    /** Runs an action once no project is being read. */
    public void afterReading(Runnable action) {
        waiting.add(action);
        changed();
    }

    void refreshThen(Runnable action) {
        refresh();
        afterReading(action);
    }

    /** The user's files stay as they are. */
    public void close(OpenProject project) throws CoreException {
        project.resource().delete(IResource.ALWAYS_DELETE_PROJECT_CONTENT | IResource.FORCE, null);
        open.remove(project);
        remember();
        changed();
    }

    /** Catches up with what other programs have done, also to libraries and data that lie outside the projects. */
    public void refresh() {
        for (OpenProject project : open) {
            read(project);
            Job.createSystem("Looking for changed files", (ICoreRunnable)
                            monitor -> project.resource().refreshLocal(IResource.DEPTH_INFINITE, monitor))
                    .schedule();
        }
    }

    private void resourcesChanged(IResourceChangeEvent event) {
        List<IResource> touched = Stream.of(event.getDelta().getAffectedChildren())
                .map(IResourceDelta::getResource)
                .toList();
        // A save is heard of at once, so that nothing is planned from the file that it has replaced.
        UiThread.soon(() -> open.stream()
                .filter(project -> touched.contains(project.resource()))
                .forEach(this::read));
    }

    /** Just after a save the edit has gone and the file is not yet read, which would show the old text for a moment. */
    private void changed() {
        keepEdits();
        if (!unsaved.isReading() && open.stream().noneMatch(OpenProject::isReading)) {
            listeners.fire();
            while (!waiting.isEmpty()) {
                waiting.remove().run();
            }
        }
    }
}
