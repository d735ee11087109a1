package dev.sluice.ui.workspace.resources;

import dev.sluice.core.diagnostic.Refusal;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileInfo;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.filesystem.provider.FileInfo;
import org.eclipse.core.filesystem.provider.FileSystem;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Shows the documents of each open project as a {@link DocumentTree}. A path's first segment is the key of a {@link DocumentMount}.
 * Documents can be read and written here. They are made, moved and deleted by Sluice's own actions, which also mend what names them.
 */
@NonNullByDefault({})
public final class DocumentFileSystem extends FileSystem {

    private static final String SCHEME = "sluice-documents";

    private final Map<String, DocumentMount> mounts = new ConcurrentHashMap<>();

    /** The one that the platform has made. */
    static DocumentFileSystem ofPlatform() throws CoreException {
        return (DocumentFileSystem) EFS.getFileSystem(SCHEME);
    }

    /** @return the location of its top folder */
    URI mount(String key, DocumentMount mount) {
        mounts.put(key, mount);
        return new Store(key, IPath.EMPTY).toURI();
    }

    void unmount(String key) {
        mounts.remove(key);
    }

    @Override
    public IFileStore getStore(URI uri) {
        IPath path = IPath.forPosix(uri.getPath());
        return new Store(path.segment(0), IPath.EMPTY.append(path.removeFirstSegments(1)));
    }

    @Override
    public boolean canWrite() {
        return true;
    }

    private final class Store extends LinkedStore {
        private final String key;
        private final IPath path;

        Store(String key, IPath path) {
            this.key = key;
            this.path = path;
        }

        private DocumentMount mount() throws CoreException {
            DocumentMount mount = mounts.get(key);
            if (mount == null) {
                throw fault(EFS.ERROR_READ, "The project has not been read yet.");
            }
            return mount;
        }

        private DocumentTree.Entry entry() throws CoreException {
            return mount().tree()
                    .fileAt(path)
                    .orElseThrow(() -> fault(EFS.ERROR_NOT_EXISTS, "There is no document " + path + "."));
        }

        @Override
        IFileInfo currentInfo() throws CoreException {
            FileInfo info = new FileInfo(getName());
            if (!mounts.containsKey(key)) {
                // A refresh leaves alone what it cannot read, but would delete what is missing, with its markers.
                info.setError(IFileInfo.IO_ERROR);
                return info;
            }
            DocumentTree tree = mount().tree();
            info.setDirectory(tree.childrenOf(path).isPresent());
            info.setExists(info.isDirectory());
            return tree.fileAt(path)
                    .map(entry -> infoOfFile(entry.document().mainFile().size(), entry.modified()))
                    .orElse(info);
        }

        @Override
        public String[] childNames(int options, IProgressMonitor monitor) throws CoreException {
            return mount().tree().childrenOf(path).orElse(List.of()).toArray(String[]::new);
        }

        @Override
        InputStream openCurrent() throws CoreException {
            return new ByteArrayInputStream(entry().bytes());
        }

        @Override
        void save(byte[] bytes) throws Refusal, CoreException {
            mount().write(entry(), bytes);
        }

        @Override
        public IFileStore mkdir(int options, IProgressMonitor monitor) throws CoreException {
            if (!currentInfo().isDirectory()) {
                throw fault(EFS.ERROR_WRITE, "Make the folder " + path + " in the Projects view.");
            }
            return this;
        }

        @Override
        void remove() throws CoreException {
            throw fault(EFS.ERROR_DELETE, "Move or delete " + path + " in the Projects view.");
        }

        /** The platform moves a file by copying and deleting it, so a copy over another document must fail first. */
        @Override
        public void copy(IFileStore destination, int options, IProgressMonitor monitor) throws CoreException {
            if (destination instanceof Store) {
                throw fault(EFS.ERROR_WRITE, "Move or copy " + path + " in the Projects view.");
            }
            super.copy(destination, options, monitor);
        }

        @Override
        public IFileStore getChild(String name) {
            return new Store(key, path.append(name));
        }

        @Override
        public String getName() {
            return path.isEmpty() ? key : path.lastSegment();
        }

        @Override
        public IFileStore getParent() {
            return path.isEmpty() ? null : new Store(key, path.removeLastSegments(1));
        }

        @Override
        public URI toURI() {
            try {
                return new URI(SCHEME, null, IPath.ROOT.append(key).append(path).toString(), null);
            } catch (URISyntaxException e) {
                throw new IllegalStateException("Any absolute path can be quoted", e);
            }
        }
    }

    private static CoreException fault(int code, String message) {
        return new CoreException(new Status(IStatus.ERROR, DocumentFileSystem.class, code, message, null));
    }
}
