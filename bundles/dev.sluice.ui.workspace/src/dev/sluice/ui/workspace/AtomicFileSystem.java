package dev.sluice.ui.workspace;

import dev.sluice.core.io.AtomicFile;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileInfo;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.filesystem.provider.FileStore;
import org.eclipse.core.filesystem.provider.FileSystem;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The local file system, with every write atomic. Projects are linked through it, so that whatever saves a file, a
 * crash leaves the old text or the new.
 */
@NonNullByDefault({})
public final class AtomicFileSystem extends FileSystem {
    private static final String SCHEME = "sluice";

    static URI uriOf(Path file) {
        return withScheme(SCHEME, file.toUri());
    }

    static Path pathOf(URI uri) {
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

    private static final class Store extends FileStore {
        private final Path file;
        private final IFileStore local;

        Store(Path file) {
            this.file = file;
            local = EFS.getLocalFileSystem().fromLocalFile(file.toFile());
        }

        /** A repository's own files are many, and change often. */
        @Override
        public String[] childNames(int options, IProgressMonitor monitor) throws CoreException {
            return Stream.of(local.childNames(options, monitor))
                    .filter(name -> !name.equals(".git"))
                    .toArray(String[]::new);
        }

        @Override
        public IFileInfo fetchInfo(int options, IProgressMonitor monitor) throws CoreException {
            return local.fetchInfo(options, monitor);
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
        public void delete(int options, IProgressMonitor monitor) throws CoreException {
            local.delete(options, monitor);
        }

        @Override
        public InputStream openInputStream(int options, IProgressMonitor monitor) throws CoreException {
            return local.openInputStream(options, monitor);
        }

        @Override
        public OutputStream openOutputStream(int options, IProgressMonitor monitor) throws CoreException {
            if ((options & EFS.APPEND) != 0) {
                return local.openOutputStream(options, monitor);
            }
            return new ByteArrayOutputStream() {
                private boolean closed;

                @Override
                public void close() throws IOException {
                    if (!closed) {
                        closed = true;
                        AtomicFile.write(file, toByteArray());
                    }
                }
            };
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
