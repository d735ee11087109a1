package dev.sluice.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aWriteThatIsNotCommittedLeavesNoTrace() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        try (AtomicFile atomic = new AtomicFile(file)) {
            atomic.stream().write(new byte[100_000]);
        }
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"a"}, folder.toFile().list());
    }

    @Test
    void aLinkAndItsTargetsPermissionsAreKept() throws IOException {
        Set<PosixFilePermission> own = PosixFilePermissions.fromString("rw-------");
        Path file = Files.setPosixFilePermissions(Files.writeString(folder.resolve("a"), "old"), own);
        AtomicFile.write(Files.createSymbolicLink(folder.resolve("link"), file), "new".getBytes(UTF_8));
        assertEquals("new", Files.readString(file));
        assertEquals(own, Files.getPosixFilePermissions(file));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aPipeIsWrittenToAndNotReplaced() throws IOException, InterruptedException {
        Path pipe = folder.resolve("pipe");
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
        Process reader = new ProcessBuilder("timeout", "20", "cat", pipe.toString()).start();

        AtomicFile.write(pipe, "new".getBytes(UTF_8));

        assertEquals("new", reader.inputReader().readLine());
        assertFalse(Files.isRegularFile(pipe));
    }
}
