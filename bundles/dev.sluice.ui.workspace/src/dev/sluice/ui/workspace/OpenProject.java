package dev.sluice.ui.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.Document;
import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.WorkCancelled;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.project.Project;
import dev.sluice.project.TestFiles;
import dev.sluice.project.UserHome;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.UiThread;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;

/**
 * A user's folder in the workbench. Eclipse's project lies in the workspace and only links to the folder, so none of
 * Eclipse's files are put among the user's. It belongs to the UI thread.
 */
public final class OpenProject {
    private static final String LINK = "files";

    /** The path variable through which a project in the user's data folder is linked, so that the two can move. */
    private static final String HOME = "SLUICE_HOME";

    /** A sample's folder, as it was when the project was read. */
    public record ListedSample(FileListing folder, boolean isTest) {}

    private final OpenProjects projects;
    private final IProject resource;
    private final Path folder;
    private final SupersedingJob reading = new SupersedingJob("Reading a project");
    private Optional<Project> saved = Optional.empty();
    private Optional<Snapshot> documents = Optional.empty();
    private List<ListedSample> samples = List.of();
    private List<Diagnostic> faults = List.of();
    private int changes;

    private OpenProject(OpenProjects projects, IProject resource, Path folder) {
        this.projects = projects;
        this.resource = resource;
        this.folder = folder;
    }

    /** To be called before any link is followed. */
    static void locateHome() throws CoreException {
        ResourcesPlugin.getWorkspace()
                .getPathVariableManager()
                .setURIValue(HOME, AtomicFileSystem.uriOf(HomePaths.home()));
    }

    static Optional<OpenProject> of(OpenProjects projects, IProject resource) {
        IFolder link = resource.getFolder(LINK);
        return link.isLinked()
                ? Optional.of(new OpenProject(projects, resource, AtomicFileSystem.pathOf(link.getLocationURI())))
                : Optional.empty();
    }

    static OpenProject create(OpenProjects projects, Path folder) throws CoreException {
        IProject resource = ResourcesPlugin.getWorkspace()
                .getRoot()
                .getProject(UUID.nameUUIDFromBytes(folder.toString().getBytes(UTF_8))
                        .toString());
        if (!resource.exists()) {
            resource.create(null);
        }
        resource.open(null);
        resource.setDefaultCharset(UTF_8.name(), null);
        Path stored = HomePaths.toStore(folder);
        resource.getFolder(LINK)
                .createLink(
                        stored.isAbsolute()
                                ? AtomicFileSystem.uriOf(folder)
                                : URIUtil.append(
                                        URI.create(HOME + "/"),
                                        IPath.fromPath(stored).toString()),
                        IResource.REPLACE | IResource.BACKGROUND_REFRESH | IResource.ALLOW_MISSING_LOCAL,
                        null);
        return new OpenProject(projects, resource, folder);
    }

    public Path folder() {
        return folder;
    }

    public String name() {
        return saved.map(Project::name).orElse(String.valueOf(folder.getFileName()));
    }

    /** As it is on disk. It is empty until it has been read, and if it cannot be. */
    public Optional<Project> saved() {
        return saved;
    }

    /** One of its saved documents, or a library's. */
    public Optional<Document> find(String uuid) {
        return documents.flatMap(all -> all.find(uuid));
    }

    public List<ListedSample> samples() {
        return samples;
    }

    /** Why it cannot be read. */
    public List<Diagnostic> faults() {
        return faults;
    }

    public boolean isReading() {
        return reading.isBusy();
    }

    /** Whether the workbench is changing its files. */
    boolean isChanging() {
        return changes > 0;
    }

    /** Whether a document is the project's own, and no library's. */
    public boolean owns(Document document) {
        return saved.stream()
                .flatMap(project -> project.content().documents().stream())
                .anyMatch(own -> own.body().location().equals(document.body().location()));
    }

    /** A change to a project's files. It runs in a job. */
    @FunctionalInterface
    public interface Change {
        void make(Project saved, Cancellation cancellation) throws Refusal;
    }

    /** Makes a change to the files as they are then, reads them again, and tells the user if it fails. */
    public void change(String title, Change change, Runnable afterReading) {
        Job job = new Job(title) {
            @Override
            public boolean belongsTo(Object family) {
                return family == SupersedingJob.class;
            }

            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    change.make(UserHome.ofUser().open(folder), monitor::isCanceled);
                } catch (Refusal refusal) {
                    UiThread.later(() -> tell(title, refusal.reasons().getFirst()));
                } catch (WorkCancelled stop) {
                    UiThread.later(() -> tell(title, stop.toDiagnostic("You stopped the work")));
                }
                return Status.OK_STATUS;
            }
        };
        job.addJobChangeListener(IJobChangeListener.onDone(_ -> UiThread.later(() -> {
            changes--;
            projects.refreshThen(afterReading);
        })));
        changes++;
        job.setRule(resource);
        job.schedule();
    }

    private void tell(String title, Diagnostic fault) {
        SourceLocation place = fault.place();
        String where = place != null && place.document() != null && documents.isPresent()
                ? documents.get().nameOf(place) + ": "
                : "";
        MessageDialog.openError(null, title, LegacyActionTools.escapeMnemonics(where + fault.message()));
    }

    IProject resource() {
        return resource;
    }

    /** Empty for a file outside the project. */
    Optional<IFile> fileAt(Path file) {
        return Optional.of(file)
                .filter(inside -> inside.startsWith(folder))
                .map(inside -> resource.getFolder(LINK).getFile(IPath.fromPath(folder.relativize(inside))));
    }

    void read(Runnable then) {
        record Read(Project project, Snapshot documents, List<ListedSample> samples) {}
        reading.start(
                _ -> {
                    Project project = UserHome.ofUser().open(folder);
                    return new Read(
                            project,
                            project.snapshot(),
                            project.samples().stream()
                                    .map(sample -> new ListedSample(FileListing.of(sample), TestFiles.areIn(sample)))
                                    .toList());
                },
                read -> {
                    saved = Optional.of(read.project);
                    documents = Optional.of(read.documents);
                    samples = read.samples;
                    faults = List.of();
                    then.run();
                },
                reasons -> {
                    saved = Optional.empty();
                    documents = Optional.empty();
                    samples = List.of();
                    faults = reasons;
                    then.run();
                });
    }
}
