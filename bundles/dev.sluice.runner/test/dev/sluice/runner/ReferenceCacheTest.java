package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.WorkCancelled;
import dev.sluice.core.io.CacheRoot;
import dev.sluice.core.io.Digest;
import dev.sluice.reference.ReferenceCache;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ReferenceCacheTest {
    @TempDir
    Path folder;

    @Test
    void anUnchangedFileIsNotLoadedAgainButLogsTheSame() throws IOException {
        Files.writeString(folder.resolve("in.xml"), RunSetup.ONE_RECORD);
        Files.writeString(
                folder.resolve("a.xsl"), RunSetup.forEach("<xsl:value-of select=\"stroom:lookup('M', 'k')\"/>"));
        FileTime written = Files.getLastModifiedTime(writeMaps("old"));
        CommandResult first = run();
        assertEquals(List.of("ref-duplicate-key"), first.codes());

        Object stored = storedFile();
        assertEquals(first.err(), run().err());
        assertEquals(stored, storedFile());

        // The size, time and inode stay the same, as they do after cp -p.
        Files.setLastModifiedTime(writeMaps("new"), written);
        assertEquals(List.of("new"), run().values());

        for (File cached : folder.resolve("cache/reference").toFile().listFiles()) {
            Files.writeString(cached.toPath(), "damaged");
        }
        assertEquals(List.of("new"), run().values());
    }

    private Object storedFile() throws IOException {
        File[] stored = folder.resolve("cache/reference").toFile().listFiles((_, name) -> name.endsWith(".maps"));
        assertEquals(1, stored.length);
        return Files.readAttributes(stored[0].toPath(), BasicFileAttributes.class)
                .fileKey();
    }

    @Test
    @Timeout(60)
    void aLoadHoldsUpNoOtherAndWaitingForItCanBeStopped() throws Exception {
        Snapshot documents = Snapshot.of(List.of());
        CountDownLatch begun = new CountDownLatch(1);
        AtomicBoolean released = new AtomicBoolean();
        try (ReferenceCache cache = new ReferenceCache(new CacheRoot(folder).folder(CacheRoot.Kind.REFERENCE))) {
            Thread slow = Thread.ofPlatform()
                    .daemon()
                    .start(() -> cache.get(new Digest().add("slow"), documents, Cancellation.NEVER, (_, _, _) -> {
                        begun.countDown();
                        Cancellation.NEVER.waitWhile(() -> !released.get());
                        return true;
                    }));
            begun.await();
            assertFalse(cache.get(new Digest().add("other"), documents, Cancellation.NEVER, (_, _, _) -> true)
                    .failed());
            assertThrows(
                    WorkCancelled.class,
                    () -> cache.get(new Digest().add("slow"), documents, () -> true, (_, _, _) -> true));
            released.set(true);
            assertFalse(cache.get(new Digest().add("slow"), documents, Cancellation.NEVER, (_, _, _) -> false)
                    .failed());
            slow.join();
        }
    }

    private Path writeMaps(String value) throws IOException {
        return Files.writeString(
                folder.resolve("maps.xml"),
                "<referenceData>" + RunSetup.entry("M", "k", "first") + RunSetup.entry("M", "k", value)
                        + "</referenceData>");
    }

    private CommandResult run() {
        return CommandResult.of(
                folder,
                "run",
                "--parser",
                "xml",
                "--xslt",
                "a.xsl",
                "--input",
                "in.xml",
                "--reference",
                "maps.xml@2020-01-01T00:00Z",
                "--log-format",
                "json");
    }
}
