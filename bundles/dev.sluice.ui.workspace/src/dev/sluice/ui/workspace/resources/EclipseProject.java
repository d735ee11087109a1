package dev.sluice.ui.workspace.resources;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.URIUtil;

/**
 * The Eclipse project of a user's folder. It lies in the workspace and only links to the folder, so none of Eclipse's files are put
 * among the user's. Deleting it would delete its local history, so a closed project is kept, hidden, under a UUID that follows
 * from its folder. That frees its name. Any thread may read it, and only the {@link ResourceQueue} changes it.
 */
public final class EclipseProject {

    private static final String LINK = "files";

    /** The path variable through which a project in the user's data folder is linked, so that the two can move. */
    private static final String HOME = "SLUICE_HOME";

    private static final QualifiedName FIRST_NAME = new QualifiedName("dev.sluice.ui.workspace", "firstName");
    private static final Pattern UUID_NAME = Pattern.compile("[-\\p{XDigit}]{36}");

    /** The name is also that of a directory. */
    private static final int LONGEST_NAME = 60;

    private final Path folder;
    private final Path stored;
    private final String firstName;
    private volatile IProject resource;

    private EclipseProject(IProject resource, Path folder, Path stored, String firstName) {
        this.resource = resource;
        this.folder = folder;
        this.stored = stored;
        this.firstName = firstName;
    }

    /**
     * The projects that were open when the workbench last ended.
     *
     * @param home the user's data folder
     * @param toStore makes a path relative if it is in that folder
     */
    public static List<EclipseProject> restore(Path home, UnaryOperator<Path> toStore) {
        SafeRunner.run(
                () -> root().getWorkspace().getPathVariableManager().setURIValue(HOME, AtomicFileSystem.uriOf(home)));
        List<EclipseProject> open = new ArrayList<>();
        for (IProject resource : root().getProjects()) {
            IFolder link = resource.getFolder(LINK);
            if (link.isLinked()) {
                SafeRunner.run(() -> {
                    Path folder = AtomicFileSystem.pathOf(link.getLocationURI());
                    open.add(new EclipseProject(
                            resource,
                            folder,
                            toStore.apply(folder),
                            Objects.toString(resource.getPersistentProperty(FIRST_NAME), resource.getName())));
                });
            }
        }
        return open;
    }

    /**
     * One that is yet to be opened.
     *
     * @param stored the folder, relative if it is in the user's data folder
     */
    public static EclipseProject of(Path folder, Path stored) {
        return new EclipseProject(root().getProject(keyOf(stored)), folder, stored, keyOf(stored));
    }

    private static String keyOf(Path stored) {
        return UUID.nameUUIDFromBytes(stored.toString().getBytes(UTF_8)).toString();
    }

    private static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    public Path folder() {
        return folder;
    }

    /** It is another handle after each change of name. */
    public IProject resource() {
        return resource;
    }

    /** The UUID by which a layout that was stored before projects had names refers to it. */
    public String firstName() {
        return firstName;
    }

    String key() {
        return keyOf(stored);
    }

    IFolder files() {
        return resource.getFolder(LINK);
    }

    void open() throws CoreException {
        if (!resource.exists()) {
            resource.create(null);
        }
        resource.open(null);
        resource.setHidden(false);
        if (!files().isLinked()) {
            resource.setDefaultCharset(UTF_8.name(), null);
            URI location = stored.isAbsolute()
                    ? AtomicFileSystem.uriOf(folder)
                    : URIUtil.append(
                            URI.create(HOME + "/"), IPath.fromPath(stored).toString());
            files().createLink(location, IResource.REPLACE | IResource.ALLOW_MISSING_LOCAL, null);
        }
    }

    void close() throws CoreException {
        moveTo(key());
        resource.setHidden(true);
        resource.close(null);
    }

    boolean isNamed() {
        return !UUID_NAME.matcher(resource.getName()).matches();
    }

    /**
     * Takes a name, with a number if it is another's.
     *
     * @return whether the name has changed
     */
    boolean rename(String wanted) throws CoreException {
        String name = ResourceNames.valid(wanted.substring(
                0, wanted.offsetByCodePoints(0, Math.min(wanted.codePointCount(0, wanted.length()), LONGEST_NAME))));
        return moveTo(
                ResourceNames.candidates(name).filter(this::canTake).findFirst().orElseThrow());
    }

    /** The workspace may be a folder of the user's, so a directory that is already there is never taken over. */
    private boolean canTake(String name) {
        return name.equals(resource.getName())
                || !root().getLocation().append(name).toFile().exists()
                        && Stream.of(root().getProjects(IContainer.INCLUDE_HIDDEN))
                                .noneMatch(other -> !other.equals(resource)
                                        && other.getName().equalsIgnoreCase(name));
    }

    private boolean moveTo(String name) throws CoreException {
        if (name.equals(resource.getName())) {
            return false;
        }
        resource.setPersistentProperty(FIRST_NAME, firstName);
        IProject renamed = root().getProject(name);
        // Without SHALLOW, the platform would move the user's files into the workspace.
        resource.move(renamed.getFullPath(), IResource.SHALLOW | IResource.FORCE, null);
        resource = renamed;
        return true;
    }
}
