package dev.sluice.application;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.GitServer;
import dev.sluice.fixtures.StroomPush;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A new project is safe in Git, both from checkouts on Windows and from the pushes of a server. */
class GitProjectTest {

    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void makeAProjectInARepositoryFromATemplate() throws IOException, Refusal {
        project = Files.createDirectories(folder.resolve("gates"));
        Files.writeString(project.resolve(".gitattributes"), "* text=auto");
        Files.writeString(folder.resolve("gates.csv"), "time,user\n2024-03-19 08:00:00,ada\n");
        ProjectDriver actions = new ProjectDriver(folder, project);
        actions.addTranslation("gates.csv");
        actions.tests().update();
        GitServer.commit(project);
    }

    @Test
    void aCheckoutOnWindowsChangesNothing() throws IOException {
        GitServer.git(folder, "clone", "-q", "-c", "core.autocrlf=true", "gates", "clone");
        for (String part : List.of("content", "samples")) {
            assertEquals(
                    FileTrees.contentOf(project.resolve(part)),
                    FileTrees.contentOf(folder.resolve("clone").resolve(part)));
        }
    }

    @Test
    void aPushToTheWholeProjectFailsBeforeItCommits() {
        assertThrows(
                DirectoryNotEmptyException.class, () -> StroomPush.replace(project, project, folder.resolve("server")));
    }

    @Test
    void anImportedProjectIsGuardedToo() throws Refusal {
        new ProjectDriver(folder, folder.resolve("copy")).importPack("gates/content");
        assertThrows(DirectoryNotEmptyException.class, () -> StroomPush.clear(folder.resolve("copy")));
    }

    @Test
    void aPushToTheContentChangesNothingElse() throws IOException {
        StroomPush.replace(project.resolve("content"), project, folder.resolve("server"));
        assertEquals("", GitServer.git(project, "status", "--porcelain"));
        assertTrue(Files.readString(project.resolve("README.md")).contains("set **Path** to this project's `content`"));
    }
}
