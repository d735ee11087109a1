package dev.sluice.core.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheRootTest {

    @TempDir
    Path root;

    /** It is sparse, and so takes no room. */
    private Path add(String name, long bytes, int daysUnused) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        try (RandomAccessFile content = new RandomAccessFile(file.toFile(), "rw")) {
            content.setLength(bytes);
        }
        return Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(Duration.ofDays(daysUnused))));
    }

    private static String key(char digit) {
        return String.valueOf(digit).repeat(64);
    }

    private List<Path> left() throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @Test
    void whatIsStaleOrAbandonedExpiresFromEveryCache() throws IOException, InterruptedException {
        List<Path> kept = List.of(add("index/" + key('a') + ".text", 1, 29), add("index/draft1.tmp", 1, 0));
        add("index/" + key('b') + ".tapes", 1, 31);
        add("reference/" + key('b') + ".maps.sum", 1, 31);
        add("translated/" + key('b') + ".xml", 1, 31);
        add("translated/draft2.tmp", 1, 2);
        Path busy = Files.createTempFile("sluice", ".in");
        Path abandoned = Files.setLastModifiedTime(Files.createTempFile("sluice", ".in"), FileTime.fromMillis(0));

        new CacheRoot(root).expireInBackground().join();

        assertEquals(kept, left());
        assertFalse(Files.deleteIfExists(abandoned));
        assertTrue(Files.deleteIfExists(busy));
    }

    @Test
    void theLeastUsedBeyondTheBoundExpire() throws IOException {
        Path newer = add("index/" + key('a') + ".text", 3L << 30, 1);
        add("index/" + key('b') + ".text", 3L << 30, 2);
        new CacheRoot(root).expire();
        assertEquals(List.of(newer), left());
    }

    @Test
    void writingDoesNotReadTheWholeFolder() throws IOException {
        Path stale = add("index/" + key('a') + ".text", 1, 31);
        new CacheRoot(root).folder(CacheRoot.Kind.INDEX).draft();
        assertTrue(Files.exists(stale));
    }

    @Test
    void onlySluicesOwnFilesAreCountedOrDeleted() throws IOException {
        for (String name : List.of(
                "notes.txt",
                "index/index.html",
                "index/draft.tmp",
                "index/old/" + key('a') + ".text",
                "reference/" + key('a') + ".json",
                "other/draft1.tmp")) {
            add(name, 1000, 99);
        }
        Files.createSymbolicLink(root.resolve("index/" + key('c') + ".text"), root.resolve("notes.txt"));
        List<Path> others = left();
        add("index/" + key('a') + ".text", 10, 0);
        add("reference/draft1.tmp", 5, 0);

        CacheRoot caches = new CacheRoot(root);
        caches.expire();
        assertEquals(15, caches.size());
        assertEquals(15, caches.clear());
        assertEquals(0, caches.size());
        assertEquals(others, left());
    }

    @Test
    void openFilesOutliveAClearing() throws IOException {
        CacheRoot caches = new CacheRoot(root);
        CacheFolder folder = caches.folder(CacheRoot.Kind.INDEX);
        byte[] bytes = new byte[100_000];
        new Random(1).nextBytes(bytes);
        Path path = folder.fileFor(new Digest(), ".text");
        folder.publish(bytes, path);
        try (CacheFile kept = CacheFile.open(folder, path).orElseThrow();
                CacheFile draft = CacheFile.draftIn(folder)) {
            caches.clear();
            draft.append(bytes);
            draft.publishAs(path);
            assertArrayEquals(bytes, kept.newInputStream().readAllBytes());
            assertArrayEquals(bytes, draft.newInputStream().readAllBytes());
        }
    }
}
