package dev.sluice.core.io;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/**
 * A file that is being written. Its bytes go to a temporary file beside it, which replaces the target only on {@link
 * #commit()}, so the target is never half written. Closing without a commit leaves the target unchanged.
 */
public final class AtomicFile implements Closeable {

    /** The prefix of the names of Sluice's temporary files and folders. */
    public static final String PREFIX = ".sluice-";

    private final Path target;
    private final boolean device;
    private final Path draft;
    private final FileChannel channel;
    private final OutputStream stream;

    public AtomicFile(Path file) throws IOException {
        FileMoves.checkReplaceable(file);
        device = isDevice(file);
        target = Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath();
        draft = device
                ? Files.createTempFile("sluice", ".tmp")
                : Files.createFile(target.resolveSibling(PREFIX + UUID.randomUUID() + ".tmp"));
        channel = FileChannel.open(draft, StandardOpenOption.WRITE);
        stream = new BufferedOutputStream(Channels.newOutputStream(channel));
    }

    /** Whether a path names a device or a pipe, which is to be written to and never replaced. */
    public static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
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

    /** The temporary file that holds the bytes until the commit. */
    public Path draft() {
        return draft;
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
        if (device) {
            try (OutputStream out = Files.newOutputStream(target)) {
                Files.copy(draft, out);
            }
        } else {
            FileMoves.inheritPermissions(draft, target);
            FileMoves.replace(draft, target);
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
        Files.deleteIfExists(draft);
    }
}
