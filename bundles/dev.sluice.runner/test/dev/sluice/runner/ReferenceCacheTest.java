package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReferenceCacheTest {
    @TempDir
    Path folder;

    @Test
    void anUnchangedFileIsNotLoadedAgainButLogsTheSame() throws IOException {
        Files.writeString(folder.resolve("in.xml"), Trial.ONE_RECORD);
        Files.writeString(folder.resolve("a.xsl"), Trial.forEach("<xsl:value-of select=\"stroom:lookup('M', 'k')\"/>"));
        FileTime written = Files.getLastModifiedTime(writeMaps("old"));
        Outcome first = run();
        assertEquals(List.of("ref-duplicate-key"), first.codes());

        // The same size and time make it the same file, so only a second load would see the new value.
        Path maps = Files.setLastModifiedTime(writeMaps("new"), written);
        Outcome second = run();
        assertEquals(List.of("old"), second.values());
        assertEquals(first.err(), second.err());

        Files.setLastModifiedTime(maps, FileTime.from(written.toInstant().plusSeconds(1)));
        assertEquals(List.of("new"), run().values());

        for (File cached : folder.resolve("cache/reference").toFile().listFiles()) {
            Files.writeString(cached.toPath(), "damaged");
        }
        assertEquals(List.of("new"), run().values());
    }

    private Path writeMaps(String value) throws IOException {
        return Files.writeString(
                folder.resolve("maps.xml"),
                "<referenceData>" + Trial.entry("M", "k", "first") + Trial.entry("M", "k", value) + "</referenceData>");
    }

    private Outcome run() {
        return Outcome.of(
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
