package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.pack.Pack;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.fixtures.FileTrees;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.junit.jupiter.api.Test;

/** {@code sluice import} and {@code sluice library}. */
class ImportCommandTest extends CommandFixture {

    @Test
    void nothingIsOverwrittenUnasked() throws IOException, Refusal {
        succeeds("export", "project", "--output", "old.zip", "--filters", "none");
        FileTrees.edit(project, ".xsl", "<Generator>", "<Generator>Mine ");
        succeeds("document", "delete", "project", "Badge List Splitter", "--force");
        succeeds("document", "delete", "project", "Badge List to Reference", "--force");
        succeeds("document", "new", "project", "XSLT", "Badge List to Reference");
        assertTrue(refuses("needs-consent", "import", "old.zip", "--into", "project")
                .contains("1 new, 4 the same, 1 changed, 1 in conflict"));

        succeeds("import", "old.zip", "--into", "project", "--only-new");
        assertEquals(7, documentsIn(project).size());
        assertTrue(FileTrees.contentOf(project).toString().contains("<Generator>Mine"));
        succeeds("import", "old.zip", "--into", "project", "--overwrite");
        assertEquals(
                1,
                Pack.read(project).documents().stream()
                        .filter(document -> document.type().isFolder())
                        .count());
        succeeds("test", "project");
    }

    @Test
    void badInputChangesNothing() throws IOException {
        Files.writeString(folder.resolve("bad.zip"), "PK and no more");
        refuses("file-unreadable", "import", "bad.zip", "--into", "project");
        refuses("file-unreadable", "import", "bad.zip", "--into", "fresh");
        assertFalse(Files.exists(folder.resolve("fresh")));
        succeeds("export", "project", "--output", "good.zip");
        Files.writeString(project.resolve("sluice.json"), "{\"format\": 2}");
        assertTrue(refuses("project-invalid", "import", "good.zip", "--into", "project")
                .contains("newer Sluice"));
    }

    @Test
    void aZipOfStreamsBecomesASample() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("Download.zip"), Map.of("create", "true"))) {
            Files.copy(folder.resolve(SAMPLE).resolve("monday.jsonl"), zip.getPath("001.dat"));
            Files.writeString(zip.getPath("001.meta"), "Feed:DOOR-READER-EVENTS\nSystem:Downloaded\n");
        }
        succeeds("import", "Download.zip", "--into", "project");
        assertTrue(sluice("run", "project/samples/download").out().contains("<Name>Downloaded<"));
    }

    @Test
    void aLibraryFromGitServesEveryProjectAndIsNeverExported() throws IOException, GitAPIException, Refusal {
        try (Git git = Git.init().setDirectory(project.toFile()).call()) {
            git.add().addFilepattern(".").call();
            git.commit()
                    .setMessage("Add the doors")
                    .setAuthor("Test", "test@mill.example")
                    .setCommitter("Test", "test@mill.example")
                    .setSign(false)
                    .call();
        }
        succeeds("library", "add", project.toUri().toString(), "--name", "doors", "--path", "content");
        assertTrue(succeeds("library", "list").out().startsWith("  doors  7 documents  file:"));

        succeeds("document", "delete", "project", STYLESHEET, "--force");
        succeeds("export", "project", "--output", "a.zip", "--filters", "none");
        assertEquals(6, documentsIn(folder.resolve("a.zip")).size());
        succeeds("library", "remove", "doors");
        assertEquals(1, sluice("test", "project").status());
        assertFalse(refuses("pack-unreadable", "library", "add", "http://ada:secret@127.0.0.1:1/x.git")
                .contains("secret"));
    }

    @Test
    void aPreviewListsEachDocumentAndChangesNothing() throws IOException {
        succeeds("export", "project", "--output", "a.zip", "--filters", "none");
        succeeds("document", "delete", "project", STYLESHEET, "--force");
        Map<String, String> before = FileTrees.contentOf(project);
        List<String> lines = succeeds("import", "a.zip", "--into", "project", "--preview")
                .out()
                .lines()
                .toList();
        assertEquals(
                List.of("new         Door Readers/" + STYLESHEET + " (XSLT)"),
                lines.stream().filter(line -> !line.startsWith("the same")).toList());
        assertEquals(7, lines.size());
        assertEquals(before, FileTrees.contentOf(project));
    }
}
