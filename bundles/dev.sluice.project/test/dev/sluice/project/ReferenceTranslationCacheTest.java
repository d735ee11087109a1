package dev.sluice.project;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.NetworkAccess;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.TestData;
import dev.sluice.fixtures.run.RunResult;
import dev.sluice.pipeline.RunRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cached translation of a sample's reference data follows what its stylesheet reads. */
class ReferenceTranslationCacheTest {

    @TempDir
    Path folder;

    @Test
    void aChangeToAFileThatTheStylesheetReadsIsSeen() throws IOException, Refusal {
        Path file = folder.resolve("post.txt");
        Path project = TestData.copyExample("door-readers", folder.resolve("project"));
        FileTrees.edit(project, ".xsl", "{data[@name = 'position']/@value}", "{unparsed-text('" + file.toUri() + "')}");
        for (String post : List.of("old post", "new post")) {
            Files.writeString(file, post);
            Project opened = new UserHome(folder.resolve("home")).open(project);
            RunRequest request = Sample.read(opened.samples().getFirst(), UnsavedFiles.NONE)
                    .toRequest(opened, new TrustGrants(NetworkAccess.NONE, List.of(folder)));
            RunResult result = RunResult.of(request, folder.resolve("cache"), 1);
            assertTrue(result.out().contains(post), result::toString);
        }
    }
}
