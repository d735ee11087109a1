package dev.sluice.core.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheFolderTest {

    @TempDir
    Path folder;

    /** It is sparse, and so takes no room. */
    private Path add(String name, long gigabytes, Duration unused) throws IOException {
        Path file = folder.resolve(name);
        try (RandomAccessFile content = new RandomAccessFile(file.toFile(), "rw")) {
            content.setLength(gigabytes << 30);
        }
        return Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(unused)));
    }

    @Test
    void theStaleAndTheLeastUsedBeyondTheBoundGo() throws IOException {
        Path newer = add("newer", 3, Duration.ofDays(1));
        Path older = add("older", 3, Duration.ofDays(2));
        new CacheFolder(folder).draft();
        assertEquals(
                List.of(true, false), Stream.of(newer, older).map(Files::exists).toList());

        Path stale = add("stale", 0, Duration.ofDays(31));
        new CacheFolder(folder).draft();
        assertEquals(
                List.of(true, false), Stream.of(newer, stale).map(Files::exists).toList());
    }
}
