package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.fixtures.FileTrees;
import dev.sluice.fixtures.GitServer;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A project that is kept in Git, and to which a server is connected. */
class GitProjectTest {

    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void makeAProjectInARepositoryFromATemplate() throws IOException {
        project = Files.createDirectories(folder.resolve("gates"));
        Files.writeString(project.resolve(".gitattributes"), "* text=auto");
        Files.writeString(folder.resolve("gates.csv"), "time,user\n2024-03-19 08:00:00,ada\n");
        assertEquals(0, sluice("new", "gates", "--from", "gates.csv").status());
        assertEquals(0, sluice("test", "gates", "--update").status());
        GitServer.commit(project);
    }

    private CommandResult sluice(String... arguments) {
        return CommandResult.of(
                folder,
                Stream.concat(Stream.of(arguments), Stream.of("--log-format", "json"))
                        .toArray(String[]::new));
    }

    /** As Stroom does before it exports: every file but a README.md, and then every folder but Git's own. */
    private static void clearAsForAPush(Path path) throws IOException {
        try (Stream<Path> all = Files.walk(path)) {
            for (Path file : all.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                if (!file.startsWith(path.resolve(".git")) && !file.endsWith("README.md")) {
                    Files.delete(file);
                }
            }
        }
    }

    private void push(Path path, boolean withDocuments) throws IOException {
        Path exported = FileTrees.copy(project.resolve("content"), folder.resolve("server"));
        clearAsForAPush(path);
        if (withDocuments) {
            FileTrees.copy(exported, path);
        }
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
        assertThrows(DirectoryNotEmptyException.class, () -> push(project, true));
    }

    @Test
    void anImportedProjectIsGuardedToo() {
        assertEquals(0, sluice("import", "gates/content", "--into", "copy").status());
        assertThrows(DirectoryNotEmptyException.class, () -> clearAsForAPush(folder.resolve("copy")));
    }

    @Test
    void aPushToTheContentChangesNothingElse() throws IOException {
        push(project.resolve("content"), true);
        assertEquals("", GitServer.git(project, "status", "--porcelain"));
        assertTrue(Files.readString(project.resolve("README.md")).contains("set **Path** to this project's `content`"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aProjectThatAPushHasDeletedIsRecognisedAndCanBeHadBack(boolean withDocuments) throws IOException {
        Files.delete(project.resolve("samples/README.md"));
        GitServer.commit(project);
        push(project, withDocuments);
        GitServer.commit(project);
        Files.writeString(project.resolve("README.md"), "A later change");
        GitServer.commit(project);

        String advice = sluice("check", "gates").textOf("git-project-deleted");
        assertEquals(advice, sluice("test", "gates").textOf("git-project-deleted"));
        Matcher command = Pattern.compile("set that path to content, run \"git revert (\\w+)\"")
                .matcher(advice);
        assertTrue(command.find(), advice);
        GitServer.git(project, "revert", "--no-edit", command.group(1));
        assertTrue(sluice("test", "gates").out().contains("1 passed"));
        assertFalse(sluice("check", "gates").codes().contains("git-project-deleted"));
    }
}
