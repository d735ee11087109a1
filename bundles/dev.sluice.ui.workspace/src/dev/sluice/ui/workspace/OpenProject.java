package dev.sluice.ui.workspace;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.WorkCancelled;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.project.Project;
import dev.sluice.project.TestFiles;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.UiThread;
import dev.sluice.ui.workspace.resources.ProjectResources;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;

/** A project in the workbench, as it was last read from the user's folder. It belongs to the UI thread. */
public final class OpenProject {

    /** A sample's folder, as it was when the project was read. */
    public record ListedSample(FileListing folder, boolean isTest) {}

    private final OpenProjects projects;
    private final ProjectResources resources;
    private final Path folder;
    private final SupersedingJob reading = new SupersedingJob("Reading a project");
    private Optional<Project> saved = Optional.empty();
    private Optional<Snapshot> documents = Optional.empty();
    private List<ListedSample> samples = List.of();
    private List<Diagnostic> faults = List.of();
    private int changes;

    OpenProject(OpenProjects projects, ProjectResources resources) {
        this.projects = projects;
        this.resources = resources;
        folder = resources.project().folder();
    }

    public Path folder() {
        return folder;
    }

    public String name() {
        return saved.map(Project::name).orElse(String.valueOf(folder.getFileName()));
    }

    /** The project as it is on disk. It is empty until it has been read, and if it cannot be read. */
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
                    change.make(resources.read(Cancellation.NEVER), monitor::isCanceled);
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
        job.setRule(resource());
        job.schedule();
    }

    private void tell(String title, Diagnostic fault) {
        SourceLocation place = fault.place();
        String where = place != null && place.document() != null && documents.isPresent()
                ? documents.get().nameOf(place) + ": "
                : "";
        MessageDialog.openError(null, title, LegacyActionTools.escapeMnemonics(where + fault.message()));
    }

    /** Its Eclipse project, which takes its name once it has been read. The handle changes with the name. */
    public IProject resource() {
        return resources.project().resource();
    }

    /** The resource of one of its own documents. It is empty until the platform has been told of the document. */
    public Optional<IFile> fileOf(DocumentRef document) {
        return resources.fileOf(document.uuid());
    }

    /** The resource of a file that is no document's. It is empty for a file outside the project's folder. */
    Optional<IFile> fileAt(Path file) {
        return resources.fileAt(file);
    }

    boolean contains(Path file) {
        return file.startsWith(folder);
    }

    ProjectResources resources() {
        return resources;
    }

    void read(Runnable then) {
        record Read(Project project, Snapshot documents, List<ListedSample> samples) {}
        Optional<Project> last = saved;
        Optional<Snapshot> lastDocuments = documents;
        reading.start(
                cancellation -> {
                    Project project = resources.read(cancellation);
                    List<ListedSample> listed = project.samples().stream()
                            .map(sample -> new ListedSample(FileListing.of(sample), TestFiles.areIn(sample)))
                            .toList();
                    return last.equals(Optional.of(project))
                            ? new Read(last.orElseThrow(), lastDocuments.orElseThrow(), listed)
                            : new Read(project, project.snapshot(), listed);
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
