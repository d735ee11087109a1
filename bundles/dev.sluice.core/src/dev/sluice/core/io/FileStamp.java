package dev.sluice.core.io;

import dev.sluice.core.Cancellation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a file system says of a file without reading it. A copy can keep a file's size, inode and time of modification, but no
 * program can set the time of its last change, so that stands for the content.
 */
public final class FileStamp {

    /** Two changes in one tick of the system's clock get the same time. */
    private static final Duration TICK = Duration.ofMillis(20);

    private static final String UNIX_ATTRIBUTES = "unix:size,lastModifiedTime,fileKey,ctime";

    private final long size;
    private final FileTime modified;
    private final @Nullable Object key;
    private final Optional<Instant> changed;
    private final Instant taken;

    private FileStamp(long size, FileTime modified, @Nullable Object key, Optional<Instant> changed, Instant taken) {
        this.size = size;
        this.modified = modified;
        this.key = key;
        this.changed = changed;
        this.taken = taken;
    }

    /** Take it before reading the file, so that a change during the read gives another stamp. */
    public static FileStamp of(Path file) throws IOException {
        Instant now = Instant.now();
        if (!file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            BasicFileAttributes basic = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileStamp(basic.size(), basic.lastModifiedTime(), basic.fileKey(), Optional.empty(), now);
        }
        Map<String, Object> unix = Files.readAttributes(file, UNIX_ATTRIBUTES);
        return new FileStamp(
                (Long) unix.get("size"),
                (FileTime) unix.get("lastModifiedTime"),
                unix.get("fileKey"),
                Optional.of(((FileTime) unix.get("ctime")).toInstant()),
                now);
    }

    /** If the file has only just changed, this waits for the clock to tick. */
    public static FileStamp settled(Path file) throws IOException {
        FileStamp first = of(file);
        if (!first.isRacyAt(first.taken)) {
            return first;
        }
        Cancellation.NEVER.waitWhile(() -> first.isRacyAt(Instant.now()));
        return of(file);
    }

    /** As in Git, a stamp is racy if the file could change again without getting another time. */
    private boolean isRacyAt(Instant now) {
        return changed.isPresent() && Duration.between(changed.get(), now).abs().compareTo(TICK) < 0;
    }

    /**
     * Whether any later change must give another stamp. That is not so if the stamp is racy, or if the file system keeps no exact
     * time of change, as on Windows and on FAT. The content must then be read.
     */
    public boolean isConclusive() {
        return changed.isPresent()
                && !changed.get().equals(changed.get().truncatedTo(ChronoUnit.MILLIS))
                && !isRacyAt(taken);
    }

    /** Whether a later stamp of the same file proves that its content is as it was when this one was taken. */
    public boolean provesUnchanged(FileStamp later) {
        return isConclusive()
                && changed.equals(later.changed)
                && size == later.size
                && modified.equals(later.modified)
                && Objects.equals(key, later.key);
    }

    /** The time of the last change or, where none is kept, of the last modification. */
    public Instant lastChange() {
        return changed.orElseGet(modified::toInstant);
    }

    /** The stamp as text, which ends in a checksum of the file unless the stamp is conclusive. */
    public String toVersionOf(Path file) throws IOException {
        return size + " " + modified + " " + key + " " + (isConclusive() ? lastChange() : Checksum.of(file));
    }
}
