package dev.sluice.core.io;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/**
 * A file being written. Its bytes go to a neighbour that takes the target's place only on {@link #commit()}, so the
 * target is always whole, old or new. Closing without a commit leaves it as it was.
 */
public final class AtomicFile implements Closeable {
    private final Path target;
    private final Path draft;
    private final FileChannel channel;
    private final OutputStream stream;

    public AtomicFile(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
        }
        // Renaming a file over it would get round that.
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        draft = target.resolveSibling(".sluice-" + UUID.randomUUID() + ".tmp");
        channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        stream = new BufferedOutputStream(Channels.newOutputStream(channel));
    }

    public static void write(Path file, byte[] bytes) throws IOException {
        try (AtomicFile atomic = new AtomicFile(file)) {
            atomic.stream.write(bytes);
            atomic.commit();
        }
    }

    public OutputStream stream() {
        return stream;
    }

    /** Puts all that has been written on the disk, so that a commit has only to rename it. */
    public void finish() throws IOException {
        if (channel.isOpen()) {
            stream.flush();
            channel.force(false);
            channel.close();
        }
    }

    public void commit() throws IOException {
        finish();
        PosixFileAttributeView permissions = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (permissions != null && Files.exists(target)) {
            Files.setPosixFilePermissions(draft, permissions.readAttributes().permissions());
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        channel.close();
        Files.deleteIfExists(draft);
    }
}
