package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.fixtures.GitServer;
import dev.sluice.fixtures.StroomPush;
import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands say how to get back a project that a push from Stroom has deleted. */
class DeletedProjectTest extends CommandFixture {

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aProjectThatAPushHasDeletedIsRecognisedAndCanBeRestored(boolean withDocuments) throws IOException {
        Files.writeString(project.resolve("README.md"), "Door readers");
        Files.deleteIfExists(project.resolve("samples/README.md"));
        GitServer.commit(project);
        if (withDocuments) {
            StroomPush.replace(project, project, folder.resolve("server"));
        } else {
            StroomPush.clear(project);
        }
        GitServer.commit(project);
        Files.writeString(project.resolve("README.md"), "A later change");
        GitServer.commit(project);

        String advice = sluice("check", "project").textOf("git-project-deleted");
        assertEquals(advice, sluice("test", "project").textOf("git-project-deleted"));
        Matcher command = Pattern.compile("set that path to content, run \"git revert (\\w+)\"")
                .matcher(advice);
        assertTrue(command.find(), advice);
        GitServer.git(project, "revert", "--no-edit", command.group(1));
        assertTrue(sluice("test", "project").out().contains("1 passed"));
        assertFalse(sluice("check", "project").codes().contains("git-project-deleted"));
    }
}
