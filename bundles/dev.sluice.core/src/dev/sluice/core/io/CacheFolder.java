package dev.sluice.core.io;

import dev.sluice.core.Build;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * A folder of files that can be made again. Each is written under a passing name and then moved into place, so
 * processes can share the folder. Files unused for a month are deleted, and so are the least used once there are too many bytes.
 */
public final class CacheFolder {
    private static final Duration KEPT_UNUSED = Duration.ofDays(30);
    private static final long MOST_BYTES = 4L << 30;
    /** Newer files may be in use, so they are kept whatever their size. */
    private static final Duration IN_USE = Duration.ofHours(1);

    private static final String CHECKSUM = ".sum";

    private final Path folder;

    public CacheFolder(Path folder) {
        this.folder = folder;
    }

    /** Where the file for a key is, or will be. Asking counts as using it. */
    public Path fileFor(Digest key, String suffix) {
        Path file = folder.resolve(key.add(Build.stamp()).toHex() + suffix);
        // There is nothing to do if this fails: the file is then missing, or is merely pruned early.
        file.toFile().setLastModified(System.currentTimeMillis());
        return file;
    }

    /** A new empty file that only the user can read, among the system's temporary files if this folder is unusable. */
    public Path draft() throws IOException {
        try {
            Files.createDirectories(folder);
            prune();
            return Files.createTempFile(folder, "draft", ".tmp");
        } catch (IOException unusable) {
            return Files.createTempFile("sluice", ".tmp");
        }
    }

    /** Moves a finished draft into place. If that fails the draft stays, for the caller to use and then delete. */
    public static boolean publish(Path draft, Path file) {
        try {
            Files.writeString(checksumBeside(file), checksumOf(draft));
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (IOException inUseOrReadOnly) {
            return false;
        }
    }

    /** Keeps some bytes, if it can. */
    public void publish(byte[] bytes, Path file) throws IOException {
        Path draft = Files.write(draft(), bytes);
        if (!publish(draft, file)) {
            Files.delete(draft);
        }
    }

    /** Whether a file is there, and is as it was published. If not, it is to be made again. */
    public static boolean isSound(Path file) {
        try {
            checksumBeside(file).toFile().setLastModified(System.currentTimeMillis());
            return Files.readString(checksumBeside(file)).equals(checksumOf(file));
        } catch (IOException missing) {
            return false;
        }
    }

    private static Path checksumBeside(Path file) {
        return file.resolveSibling(file.getFileName() + CHECKSUM);
    }

    private static String checksumOf(Path file) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
            return in.transferTo(OutputStream.nullOutputStream()) + " "
                    + in.getChecksum().getValue();
        }
    }

    private void prune() {
        record Kept(File file, long size, Instant used) {}
        List<Kept> newestFirst = Stream.ofNullable(folder.toFile().listFiles(File::isFile))
                .flatMap(Stream::of)
                .map(file -> new Kept(file, file.length(), Instant.ofEpochMilli(file.lastModified())))
                .sorted(Comparator.comparing(Kept::used).reversed())
                .toList();
        long total = 0;
        for (Kept kept : newestFirst) {
            total += kept.size;
            if (kept.used.isBefore(Instant.now().minus(total > MOST_BYTES ? IN_USE : KEPT_UNUSED))) {
                // Another process may be pruning too, so a file that will not go is no fault.
                kept.file.delete();
            }
        }
    }
}
