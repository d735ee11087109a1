package dev.sluice.core.stream;

import dev.sluice.core.Cancellation;
import dev.sluice.core.io.Checksum;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

record FileSource(String label, Path file) implements ByteSource {

    private static final Duration TICK = Duration.ofMillis(20);

    @Override
    public InputStream open() throws IOException {
        return Files.newInputStream(file);
    }

    @Override
    public long size() throws IOException {
        return Files.size(file);
    }

    /**
     * A copy can keep a file's size, inode and time of modification. But no program can set the time of its last change, so
     * that stands for the content. Where the file system keeps no exact one, the content itself is read.
     */
    @Override
    public String version() throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        Optional<Instant> changed = settledChangeTime();
        return file.toRealPath() + " " + attributes.size() + " " + attributes.lastModifiedTime() + " "
                + attributes.fileKey() + " " + (changed.isPresent() ? changed.get() : Checksum.of(file));
    }

    /** Two changes in one tick of the system's clock have the same time, so it waits for the tick to pass. */
    private Optional<Instant> settledChangeTime() throws IOException {
        if (!file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            return Optional.empty();
        }
        Instant changed = ((FileTime) Files.getAttribute(file, "unix:ctime")).toInstant();
        Cancellation.NEVER.waitWhile(
                () -> Duration.between(changed, Instant.now()).abs().compareTo(TICK) < 0);
        return Optional.of(changed).filter(time -> !time.equals(time.truncatedTo(ChronoUnit.MILLIS)));
    }
}
