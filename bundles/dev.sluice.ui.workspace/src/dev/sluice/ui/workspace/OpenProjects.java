package dev.sluice.ui.workspace;

import static java.util.Comparator.comparing;

import dev.sluice.application.background.ChangeListeners;
import dev.sluice.project.Project;
import dev.sluice.project.UnsavedFiles;
import dev.sluice.ui.common.UiThread;
import dev.sluice.ui.workspace.resources.EclipseProject;
import dev.sluice.ui.workspace.resources.ProjectResources;
import dev.sluice.ui.workspace.resources.ResourceQueue;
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
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;

/** The open projects, kept up with their files and with unsaved edits. It is a service of the workbench, and belongs to the UI thread. */
public final class OpenProjects {
    /** How long typing must stop before anything is run again. */
    public static final int PAUSE_MILLIS = 200;

    private final List<OpenProject> open = new ArrayList<>();
    private final ChangeListeners listeners = new ChangeListeners();
    private final UnsavedEdits unsaved = new UnsavedEdits(this::keepEdits, this::changed);

    private final ResourceQueue resourceQueue = new ResourceQueue();
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private final CrashRecovery recovery =
            new CrashRecovery(WorkspaceState.folder().append("unsaved").toPath());
    private Optional<Path> wantedSample = Optional.empty();

    OpenProjects(ProjectGrants grants) {
        EclipseProject.restore(HomePaths.home(), HomePaths::toStore).forEach(this::add);
        ResourcesPlugin.getWorkspace()
                .addResourceChangeListener(this::resourcesChanged, IResourceChangeEvent.POST_CHANGE);
        grants.listeners().add(this::changed);
        refresh();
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

    UnsavedEdits unsaved() {
        return unsaved;
    }

    /** Brings the recovery copies up to date, and says whether that has worked. */
    CompletableFuture<Boolean> keepEdits() {
        return recovery.keepEditsOf(this);
    }

    public UnsavedFiles edits() {
        return unsaved.now();
    }

    /** The project that holds a file. If projects are nested, it is the innermost. */
    public Optional<OpenProject> containing(Path file) {
        return open.stream()
                .filter(project -> project.contains(file))
                .max(comparing(project -> project.folder().getNameCount()));
    }

    /** The project of an editor's file. For a library's document, it is the first project that has the document. */
    public Optional<OpenProject> projectOf(IEditorInput input) {
        if (input instanceof ProjectInput own) {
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
    public OpenProject open(Path chosen) {
        Path absolute = chosen.toAbsolutePath().normalize();
        Path folder = Project.enclosing(absolute).orElse(absolute);
        Optional<OpenProject> known =
                open.stream().filter(project -> project.folder().equals(folder)).findFirst();
        if (known.isPresent()) {
            return known.get();
        }
        OpenProject project = add(EclipseProject.of(folder, HomePaths.toStore(folder)));
        project.resources().open();
        read(project);
        return project;
    }

    private OpenProject add(EclipseProject resource) {
        OpenProject project = new OpenProject(this, new ProjectResources(resource, resourceQueue));
        open.add(project);
        return project;
    }

    /** Waits until the platform's resources show all that has been read, opened and closed. */
    public void flushResources() {
        resourceQueue.flush();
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
        open(folder);
        wantedSample = sample.map(own -> own.toAbsolutePath().normalize());
        refresh();
    }

    /** The sample that {@link #show} asked for. Only the first call gets it. */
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

    /** The user's files stay as they are, and so does the project's local history. */
    public void close(OpenProject project) {
        project.resources().close();
        open.remove(project);
        changed();
    }

    /** Catches up with what other programs have done, also to libraries and data that lie outside the projects. */
    public void refresh() {
        open.forEach(this::read);
    }

    /** Reads a project again when something else has written to it through the platform. */
    private void resourcesChanged(IResourceChangeEvent event) {
        if (!ResourceQueue.isRunning()) {
            List<IResource> touched = Stream.of(event.getDelta().getAffectedChildren())
                    .filter(OpenProjects::changesFiles)
                    .map(IResourceDelta::getResource)
                    .toList();
            // On the UI thread this is at once, so that nothing is planned from the file that was replaced.
            UiThread.soon(() -> open.stream()
                    .filter(project -> touched.contains(project.resource()))
                    .forEach(this::read));
        }
    }

    /** A change of markers alone is none. */
    private static boolean changesFiles(IResourceDelta delta) {
        return delta.getKind() != IResourceDelta.CHANGED
                || (delta.getFlags() & IResourceDelta.CONTENT) != 0
                || Stream.of(delta.getAffectedChildren()).anyMatch(OpenProjects::changesFiles);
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
