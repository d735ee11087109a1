package dev.sluice.ui.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.project.Project;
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

/**
 * A user's folder in the workbench. Eclipse's project lies in the workspace and only links to the folder, so none of
 * Eclipse's files are put among the user's. It belongs to the UI thread.
 */
public final class OpenProject {
    private static final String LINK = "files";

    private final IProject resource;
    private final Path folder;
    private final Latest reading = new Latest("Reading a project");
    private Optional<Project> saved = Optional.empty();
    private List<Diagnostic> faults = List.of();

    private OpenProject(IProject resource, Path folder) {
        this.resource = resource;
        this.folder = folder;
    }

    static Optional<OpenProject> of(IProject resource) {
        IFolder link = resource.getFolder(LINK);
        return link.isLinked()
                ? Optional.of(new OpenProject(resource, AtomicFileSystem.pathOf(link.getLocationURI())))
                : Optional.empty();
    }

    static OpenProject create(Path folder) throws CoreException {
        IProject resource = ResourcesPlugin.getWorkspace()
                .getRoot()
                .getProject(UUID.nameUUIDFromBytes(folder.toString().getBytes(UTF_8))
                        .toString());
        if (!resource.exists()) {
            resource.create(null);
        }
        resource.open(null);
        resource.setDefaultCharset(UTF_8.name(), null);
        resource.getFolder(LINK)
                .createLink(AtomicFileSystem.uriOf(folder), IResource.REPLACE | IResource.BACKGROUND_REFRESH, null);
        return new OpenProject(resource, folder);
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

    /** Why it cannot be read. */
    public List<Diagnostic> faults() {
        return faults;
    }

    public boolean isReading() {
        return reading.isBusy();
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
        reading.start(
                _ -> Project.open(folder),
                project -> {
                    saved = Optional.of(project);
                    faults = List.of();
                    then.run();
                },
                reasons -> {
                    saved = Optional.empty();
                    faults = reasons;
                    then.run();
                });
    }
}
