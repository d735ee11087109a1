package dev.sluice.core.io;

import dev.sluice.core.BuildInfo;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.SourceLocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A folder of files that can be made again. Each is written under a temporary name and then moved into place, so
 * processes can share the folder. Files unused for a month expire, and so do the least recently used once the folder is
 * too large.
 */
public final class CacheFolder {

    /** A draft that has not been written to for so long was left by a process that was killed. */
    static final Duration ABANDONED = Duration.ofDays(1);

    private static final Duration KEPT_UNUSED = Duration.ofDays(30);
    private static final long MOST_BYTES = 4L << 30;

    /** Newer files are likely to be wanted again, so they are kept whatever their size. */
    private static final Duration IN_USE = Duration.ofHours(1);

    private static final Pattern DRAFT = Pattern.compile("draft\\d+\\.tmp");
    private static final String CHECKSUM = ".sum";

    private final Path folder;
    private final CacheRoot.Kind kind;

    /** Expiry reads the whole folder, so writing does it only once in a while. */
    private volatile Instant nextExpiry = Instant.now().plus(IN_USE);

    CacheFolder(Path folder, CacheRoot.Kind kind) {
        this.folder = folder;
        this.kind = kind;
    }

    /** Where the file for a key is, or will be. Asking counts as using it. */
    public Path fileFor(Digest key, String suffix) {
        Path file = folder.resolve(key.add(BuildInfo.stamp()).toHex() + suffix);
        touch(file);
        return file;
    }

    /** Marks a file as used. A failure is ignored, since the file is then missing, or merely expires early. */
    private static void touch(Path file) {
        file.toFile().setLastModified(System.currentTimeMillis());
    }

    /** A new empty file that only the user can read, among the system's temporary files if this folder is unusable. */
    public Path draft() throws IOException {
        if (Instant.now().isAfter(nextExpiry)) {
            expire();
        }
        try {
            Files.createDirectories(folder);
            return Files.createTempFile(folder, "draft", ".tmp");
        } catch (IOException unusable) {
            return Files.createTempFile("sluice", ".tmp");
        }
    }

    /** Moves a finished draft into place, or deletes it if that fails. Either way, whoever has it open can read on. */
    public static void publish(Path draft, Path file) {
        try {
            Files.writeString(checksumBeside(file), Checksum.of(draft));
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException unkept) {
            draft.toFile().delete();
        }
    }

    /** Keeps some bytes, if it can. */
    public void publish(byte[] bytes, Path file) throws IOException {
        try (CacheFile draft = CacheFile.draftIn(this)) {
            draft.append(bytes);
            draft.publishAs(file);
        }
    }

    /** Whether a file is there, and is as it was published. If not, it is to be made again. */
    public static boolean isSound(Path file) {
        try {
            return publishedChecksumOf(file).equals(Checksum.of(file));
        } catch (IOException missing) {
            return false;
        }
    }

    static String publishedChecksumOf(Path file) throws IOException {
        touch(checksumBeside(file));
        return Files.readString(checksumBeside(file));
    }

    private static Path checksumBeside(Path file) {
        return file.resolveSibling(file.getFileName() + CHECKSUM);
    }

    /** A diagnostic that blames the cache, and not the data that was being stored. */
    public Diagnostic unwritable(IOException cause) {
        return FileFaults.unwritable("the cache in " + folder, cause).at(SourceLocation.inFile(folder.toString()));
    }

    List<ListedFile> files() {
        return ListedFile.allIn(folder, DRAFT.asMatchPredicate().or(kind::keeps));
    }

    void expire() {
        nextExpiry = Instant.now().plus(IN_USE);
        long total = 0;
        for (ListedFile file : files().stream()
                .sorted(Comparator.comparing(ListedFile::used).reversed())
                .toList()) {
            total += file.size();
            file.deleteIfUnusedFor(total > MOST_BYTES ? IN_USE : kind.keeps(file.name()) ? KEPT_UNUSED : ABANDONED);
        }
    }
}
