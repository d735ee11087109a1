package dev.sluice.ui.workspace.resources;

import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.FileStamp;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileInfo;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.filesystem.provider.FileInfo;
import org.eclipse.core.filesystem.provider.FileStore;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A file or folder of one of our two file systems. What the platform writes is saved whole when its stream is closed. During a
 * {@link ChangeReplay} of the file, it has its former content and ignores changes.
 */
@NonNullByDefault({})
abstract class LinkedStore extends FileStore {

    abstract IFileInfo currentInfo() throws CoreException;

    abstract InputStream openCurrent() throws CoreException;

    abstract void save(byte[] bytes) throws Refusal, CoreException;

    abstract void remove() throws CoreException;

    /** In milliseconds, or 0 if the file has gone. Unlike the time of modification, no program can keep it as it was. */
    static long lastChangeOf(Path file) {
        try {
            return FileStamp.of(file).lastChange().toEpochMilli();
        } catch (IOException gone) {
            return EFS.NONE;
        }
    }

    final FileInfo infoOfFile(long length, long modified) {
        FileInfo info = new FileInfo(getName());
        info.setExists(true);
        info.setLength(length);
        info.setLastModified(modified);
        return info;
    }

    @Override
    public final IFileInfo fetchInfo(int options, IProgressMonitor monitor) throws CoreException {
        Optional<ChangeReplay> replay = ChangeReplay.of(this);
        return replay.isPresent()
                ? infoOfFile(replay.get().bytes().length, replay.get().modified())
                : currentInfo();
    }

    @Override
    public final InputStream openInputStream(int options, IProgressMonitor monitor) throws CoreException {
        Optional<ChangeReplay> replay = ChangeReplay.of(this);
        return replay.isPresent() ? new ByteArrayInputStream(replay.get().bytes()) : openCurrent();
    }

    @Override
    public final OutputStream openOutputStream(int options, IProgressMonitor monitor) throws CoreException {
        if (ChangeReplay.isRunning()) {
            return OutputStream.nullOutputStream();
        }
        SavingStream stream = new SavingStream();
        if ((options & EFS.APPEND) != 0 && currentInfo().exists()) {
            stream.writeBytes(readAllBytes(EFS.NONE, monitor));
        }
        return stream;
    }

    @Override
    public final void delete(int options, IProgressMonitor monitor) throws CoreException {
        if (!ChangeReplay.isRunning()) {
            remove();
        }
    }

    @Override
    public final void move(IFileStore destination, int options, IProgressMonitor monitor) throws CoreException {
        if (!ChangeReplay.isRunning()) {
            super.move(destination, options, monitor);
        }
    }

    private final class SavingStream extends ByteArrayOutputStream {
        private boolean closed;

        @Override
        public void close() throws IOException {
            if (!closed) {
                closed = true;
                try {
                    save(toByteArray());
                } catch (Refusal refusal) {
                    throw new IOException(refusal.reasons().getFirst().message(), refusal);
                } catch (CoreException e) {
                    throw new IOException(e.getMessage(), e);
                }
            }
        }
    }
}
