package dev.sluice.ui.workspace.resources;

import dev.sluice.content.Document;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.AtomicFile;
import dev.sluice.project.EditedFile;
import dev.sluice.project.FileSave;
import dev.sluice.project.FileState;
import java.io.File;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileInfo;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.filesystem.provider.FileSystem;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The local file system, less the files in which Stroom stores documents, and with every write a {@link FileSave}. A project's
 * folder is linked through it, so whatever saves a file, a crash leaves the old text or the new.
 */
@NonNullByDefault({})
public final class AtomicFileSystem extends FileSystem {
    private static final String SCHEME = "sluice";

    public static URI uriOf(Path file) {
        return withScheme(SCHEME, file.toUri());
    }

    public static Path pathOf(URI uri) {
        return Path.of(withScheme(EFS.SCHEME_FILE, uri));
    }

    private static URI withScheme(String scheme, URI uri) {
        return URI.create(scheme + ":" + URI.create(uri.toASCIIString()).getRawSchemeSpecificPart());
    }

    @Override
    public IFileStore getStore(URI uri) {
        return new Store(pathOf(uri));
    }

    @Override
    public boolean canDelete() {
        return true;
    }

    @Override
    public boolean canWrite() {
        return true;
    }

    private static final class Store extends LinkedStore {
        private final Path file;
        private final IFileStore local;

        Store(Path file) {
            this.file = file;
            local = EFS.getLocalFileSystem().fromLocalFile(file.toFile());
        }

        /** A repository's own files are many and change often. Documents are shown by {@link DocumentFileSystem}. */
        @Override
        public String[] childNames(int options, IProgressMonitor monitor) throws CoreException {
            List<String> names = List.of(local.childNames(options, monitor));
            Set<String> stems = names.stream()
                    .filter(name -> name.endsWith(Document.NODE))
                    .map(Store::stemOf)
                    .collect(Collectors.toSet());
            return names.stream()
                    .filter(name -> !name.equals(".git") && !name.startsWith(AtomicFile.PREFIX))
                    .filter(name -> !stems.contains(name) && !stems.contains(stemOf(name)))
                    .toArray(String[]::new);
        }

        private static String stemOf(String name) {
            return name.substring(
                    0, Math.max(0, name.lastIndexOf(name.endsWith(Document.ASSETS) ? Document.ASSETS : ".")));
        }

        @Override
        IFileInfo currentInfo() {
            IFileInfo info = local.fetchInfo();
            if (info.exists() && !info.isDirectory()) {
                info.setLastModified(lastChangeOf(file));
            }
            return info;
        }

        @Override
        public void putInfo(IFileInfo info, int options, IProgressMonitor monitor) throws CoreException {
            local.putInfo(info, options, monitor);
        }

        @Override
        public IFileStore getChild(String name) {
            return new Store(file.resolve(name));
        }

        @Override
        public String getName() {
            return local.getName();
        }

        @Override
        public IFileStore getParent() {
            return file.getParent() == null ? null : new Store(file.getParent());
        }

        @Override
        public IFileStore mkdir(int options, IProgressMonitor monitor) throws CoreException {
            local.mkdir(options, monitor);
            return this;
        }

        @Override
        void remove() throws CoreException {
            local.delete(EFS.NONE, null);
        }

        @Override
        InputStream openCurrent() throws CoreException {
            return local.openInputStream(EFS.NONE, null);
        }

        @Override
        void save(byte[] bytes) throws Refusal {
            FileSave save = new FileSave(Optional.empty());
            save.add(FileState.read(new EditedFile(file, Optional.empty()), Optional.empty()), bytes);
            save.apply();
        }

        @Override
        public File toLocalFile(int options, IProgressMonitor monitor) {
            return file.toFile();
        }

        @Override
        public URI toURI() {
            return URI.create(uriOf(file).toString().replaceFirst("(?<=[^/:])/$", ""));
        }
    }
}
