package dev.sluice.ui.workspace.resources;

import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.AtomicFile;
import dev.sluice.project.FileSave;
import dev.sluice.project.FileState;
import dev.sluice.project.Project;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.SafeRunner;
import org.osgi.framework.FrameworkUtil;

/**
 * The documents of one project in the {@link DocumentFileSystem}, and the linked folder that shows them. Any thread may read it. It
 * changes only under the workspace's rule for the files concerned.
 */
final class DocumentMount {

    static final String LINK = "documents";

    /** Each document's path by its UUID, so that history follows a rename made while the project was closed. */
    private static final String PATHS_FILE = "paths.properties";

    private final String key;
    private volatile DocumentTree tree = DocumentTree.EMPTY;
    private volatile Optional<Project> shown = Optional.empty();
    private volatile int writes;
    private int writesShown;

    DocumentMount(String key) {
        this.key = key;
    }

    DocumentTree tree() {
        return tree;
    }

    /** How many times the platform has written a document. What was read before the last of those is out of date. */
    int writes() {
        return writes;
    }

    /** It is refused if the file is no longer as the platform has seen it. */
    synchronized void write(DocumentTree.Entry entry, byte[] bytes) throws Refusal {
        FileSave save = new FileSave(shown);
        save.add(FileState.ofMainFile(entry.document()), bytes);
        save.apply();
        tree = tree.with(entry, entry.document().withMainFile(bytes));
        writes++;
    }

    /** Shows the documents as they have been read, and replays each change since they were last shown. */
    void show(Project project, IProject resource) throws CoreException {
        boolean first = shown.isEmpty();
        boolean same = writesShown == writes
                && shown.filter(last -> last.content()
                                .documents()
                                .equals(project.content().documents()))
                        .isPresent();
        shown = Optional.of(project);
        writesShown = writes;
        if (same) {
            return;
        }
        Path pathsFile = resource.getWorkingLocation(
                        FrameworkUtil.getBundle(DocumentMount.class).getSymbolicName())
                .append(PATHS_FILE)
                .toPath();
        DocumentTree former = tree;
        Map<String, IPath> formerPaths = first ? readPaths(pathsFile) : former.paths();
        tree = former.next(project.content().documents(), formerPaths);

        URI location = DocumentFileSystem.ofPlatform().mount(key, this);
        IFolder link = resource.getFolder(LINK);
        if (link.isLinked() && location.equals(link.getRawLocationURI())) {
            replayDeletions(link, former, formerPaths);
            replayMoves(link, formerPaths);
            replayEdits(link, former);
            link.refreshLocal(IResource.DEPTH_INFINITE, null);
        } else {
            link.createLink(location, IResource.REPLACE, null);
        }
        if (!tree.paths().equals(formerPaths)) {
            SafeRunner.run(() -> writePaths(tree.paths(), pathsFile));
        }
    }

    void unmount() throws CoreException {
        DocumentFileSystem.ofPlatform().unmount(key);
    }

    private void replayDeletions(IFolder link, DocumentTree former, Map<String, IPath> formerPaths) {
        formerPaths.forEach((uuid, path) -> {
            if (tree.find(uuid).isEmpty()) {
                IFile file = link.getFile(path);
                former.find(uuid)
                        .ifPresentOrElse(
                                last -> ChangeReplay.delete(file, last.bytes(), last.modified()),
                                () -> ChangeReplay.delete(file));
            }
        });
    }

    /** A file whose new path is still another's waits under its UUID, since two documents can swap their names. */
    private void replayMoves(IFolder link, Map<String, IPath> formerPaths) {
        Map<IFile, IFile> waiting = new HashMap<>();
        tree.paths().forEach((uuid, path) -> {
            IPath from = formerPaths.getOrDefault(uuid, path);
            if (!from.equals(path)) {
                IFile target = link.getFile(path);
                if (link.exists(path)) {
                    IFile aside = link.getFile(ResourceNames.valid(uuid));
                    waiting.put(aside, target);
                    target = aside;
                }
                ChangeReplay.move(link.getFile(from), target);
            }
        });
        waiting.forEach(ChangeReplay::move);
    }

    private void replayEdits(IFolder link, DocumentTree former) {
        tree.paths().forEach((uuid, path) -> {
            DocumentTree.Entry now = tree.find(uuid).orElseThrow();
            former.find(uuid)
                    .filter(last -> last.modified() != now.modified() && !Arrays.equals(last.bytes(), now.bytes()))
                    .ifPresent(last -> ChangeReplay.edit(link.getFile(path), last.bytes(), last.modified()));
        });
    }

    private static Map<String, IPath> readPaths(Path file) {
        Properties stored = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            stored.load(in);
        } catch (IOException | IllegalArgumentException missingOrDamaged) {
            return Map.of();
        }
        Map<String, IPath> paths = new HashMap<>();
        stored.stringPropertyNames()
                .forEach(uuid -> paths.put(uuid, IPath.fromPortableString(stored.getProperty(uuid))));
        return paths;
    }

    private static void writePaths(Map<String, IPath> paths, Path file) throws IOException {
        Properties stored = new Properties();
        paths.forEach((uuid, path) -> stored.setProperty(uuid, path.toPortableString()));
        try (AtomicFile out = new AtomicFile(file)) {
            stored.store(out.stream(), null);
            out.commit();
        }
    }
}
