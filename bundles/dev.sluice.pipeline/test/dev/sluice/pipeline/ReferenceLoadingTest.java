package dev.sluice.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sluice.core.stream.ByteSource;
import dev.sluice.fixtures.run.RunResult;
import dev.sluice.fixtures.run.RunSetup;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reference data is loaded once, and again only if its file changes or its cache is damaged. */
class ReferenceLoadingTest {

    @TempDir
    Path folder;

    @Test
    void anUnchangedFileIsNotLoadedAgainButLogsTheSame() throws IOException {

        FileTime written = Files.getLastModifiedTime(writeMaps("old"));
        RunResult first = run();
        assertEquals(List.of("ref-duplicate-key"), first.log().codes());

        Object stored = storedFile();
        assertEquals(first.log().toString(), run().log().toString());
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

    private Path writeMaps(String value) throws IOException {
        return Files.writeString(
                folder.resolve("maps.xml"),
                "<referenceData>" + RunSetup.entry("M", "k", "first") + RunSetup.entry("M", "k", value)
                        + "</referenceData>");
    }

    private RunResult run() {
        RunSetup setup = RunSetup.xpath("stroom:lookup('M', 'k')")
                .reference(ByteSource.of(folder.resolve("maps.xml")), "2020-01-01T00:00:00Z");
        return RunResult.of(setup.request(), folder.resolve("cache"), 1);
    }
}
