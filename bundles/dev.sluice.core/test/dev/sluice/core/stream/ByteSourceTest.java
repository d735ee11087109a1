package dev.sluice.core.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A source's version tells when its bytes have changed. */
class ByteSourceTest {

    @TempDir
    Path folder;

    @Test
    void aChangeIsSeenOnAFileSystemWithNoTimeOfChange() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
            Set<String> versions = new HashSet<>();
            for (String text : List.of("old", "new", "new")) {
                Path file =
                        Files.setLastModifiedTime(Files.writeString(zip.getPath("a"), text), FileTime.fromMillis(0));
                versions.add(ByteSource.of(file).version());
            }
            assertEquals(2, versions.size());
        }
    }
}
