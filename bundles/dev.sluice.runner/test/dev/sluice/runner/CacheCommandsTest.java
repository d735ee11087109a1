package dev.sluice.runner;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.sluice.fixtures.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The caches that commands share can be shown, cleared, expired and rebuilt. */
class CacheCommandsTest extends CommandFixture {

    @Test
    void theCachesCanBeCleared() throws IOException {
        sluice("step", SAMPLE);
        assertFalse(succeeds("cache", "show").out().startsWith("0 bytes"));
        succeeds("cache", "clear");
        assertEquals(List.of(), FileTrees.filesIn(folder.resolve("cache")));
    }

    @Test
    void anyCommandExpiresTheCaches() throws IOException {
        sluice("step", SAMPLE);
        List<Path> cached = FileTrees.filesIn(folder.resolve("cache"));
        for (Path file : cached) {
            Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(Duration.ofDays(31))));
        }
        assertEquals(0, ChildProcess.sluice(folder, List.of(), "explain").status());
        assertFalse(cached.isEmpty());
        assertEquals(List.of(), FileTrees.filesIn(folder.resolve("cache")));
    }

    @Test
    void aDamagedCacheIsRebuilt() throws IOException {
        Supplier<String> step = () -> sluice("step", SAMPLE, "--record", "2:2").out();
        String sound = step.get();
        List<Path> cached = FileTrees.filesIn(folder.resolve("cache")).stream()
                .filter(file -> !file.toString().endsWith(".tmp"))
                .toList();
        assertEquals(
                Set.of("index", "reference", "translated"),
                cached.stream()
                        .map(file -> file.getParent().getFileName().toString())
                        .collect(toSet()));
        for (Path file : cached) {
            byte[] bytes = Files.readAllBytes(file);
            for (int at = bytes.length / 3; at < bytes.length; at += 7) {
                bytes[at]++;
            }
            Files.write(file, bytes);
            assertEquals(sound, step.get(), file::toString);
        }
    }
}
