package dev.sluice.runner;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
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
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code sluice document}. */
class DocumentActionsTest extends ProjectFixture {
    @Test
    void importsAndSamplesFollowARename() throws IOException {
        succeeds("document", "new", "project", "xslt", "Common");
        FileTrees.edit(
                project,
                ".xsl",
                "prefixes=\"stroom\">\n\n  <xsl:template",
                "prefixes=\"stroom\"><xsl:import href='Common'/><xsl:template");
        succeeds("document", "rename", "project", "Common", "Ada's <best>");
        succeeds("document", "rename", "project", PIPELINE, "Doors");
        succeeds("document", "rename", "project", "Feed:BADGE-REFERENCE", "PASSES");
        succeeds("document", "rename", "project", "Door Readers", "Gates");
        assertTrue(FileTrees.contentOf(project).toString().contains("href='Ada&apos;s &lt;best>'"));
        assertEquals(
                List.of(),
                succeeds("export", "project", "--output", "a.zip", "--format", "v2")
                        .codes());
        assertTrue(succeeds("test", "project").out().contains("1 passed"));
        assertFalse(FileTrees.contentOf(project).keySet().toString().contains("Door_Readers"));
    }

    @Test
    void aRenameLeavesTheBodyAlone() throws IOException {
        Collection<String> before = FileTrees.contentOf(project).values();
        succeeds("document", "rename", "project", STYLESHEET, "Swipes");
        assertEquals(
                List.of(".meta", ".node"),
                FileTrees.contentOf(project.resolve("content")).entrySet().stream()
                        .filter(file -> !before.contains(file.getValue()))
                        .map(file -> file.getKey().replaceFirst(".*\\.", "."))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"v1", "v2"})
    void documentsAndFoldersAreMovedCopiedAndDeletedInEitherLayout(String format) throws IOException, Refusal {
        succeeds("export", "project", "--output", "a.zip", "--format", format);
        Path bare = folder.resolve("bare");
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.zip"))) {
            for (Path file : FileTrees.filesIn(zip.getPath("/"))) {
                Files.copy(
                        file,
                        Files.createDirectories(bare.resolve("." + file.getParent()))
                                .resolve(file.getFileName().toString()));
            }
        }
        succeeds("document", "copy", "bare", STYLESHEET, "Second");
        succeeds("document", "move", "bare", "Door Readers", "Site/North");
        succeeds("document", "move", "bare", "Second", "/");
        assertTrue(documentsIn(bare).containsAll(List.of("XSLT Second", "XSLT Site/North/Door Readers/" + STYLESHEET)));
        assertEquals(List.of(), Pack.read(bare).hints());
        succeeds("document", "delete", "bare", "Site");
        assertEquals(3, FileTrees.contentOf(bare).size());
    }

    @Test
    void whatWouldBreakOrClashIsRefused() throws IOException {
        assertTrue(refuses("needs-consent", "document", "delete", "project", STYLESHEET)
                .contains(PIPELINE));
        assertTrue(refuses("needs-consent", "document", "delete", "project", PIPELINE)
                .contains("two-days"));
        refuses("name-refused", "document", "copy", "project", STYLESHEET, "Badge List to Reference");
        refuses("name-refused", "document", "new", "project", "Feed", "small");
        refuses("usage", "document", "move", "project", "Door Readers", "Door Readers/Inside");
        refuses("usage", "document", "delete", "project", "BADGE-REFERENCE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bare", "bare/stroom/content"})
    void deletingTheLastDocumentLeavesTheUsersFolder(String root) throws IOException {
        Path content = Files.createDirectories(folder.resolve(root));
        Files.writeString(content.resolve("A.Dictionary.1.node"), "name=A\ntype=Dictionary\nuuid=1\nversion=V2\n");
        succeeds("document", "delete", "bare", "A");
        assertArrayEquals(new String[0], content.toFile().list());
    }

    @Test
    void deletingAFolderLeavesNoDirectoryBehind() {
        succeeds("document", "move", "project", STYLESHEET, "Door Readers/North/Gate");
        succeeds("document", "delete", "project", "Door Readers", "--force");
        assertArrayEquals(new String[0], project.resolve("content").toFile().list());
    }

    @Test
    void aRenameInV1ContentLosesNoDetail() throws IOException {
        Path bare = Files.createDirectory(folder.resolve("bare"));
        String body = "{\"elements\": {\"add\": [{\"id\": \"a\", \"type\": \"XMLParser\", \"name\": \"Mine\"}]}}";
        Files.writeString(bare.resolve("A.node"), "name=A\npath=\ntags=live\ntype=Pipeline\nuuid=1\n");
        Files.writeString(bare.resolve("A.meta"), "{\"embeddedIn\": {\"uuid\": \"2\"}}");
        Files.writeString(bare.resolve("A.json"), body);

        succeeds("document", "rename", "bare", "A", "B");

        assertEquals(body, Files.readString(bare.resolve("B.Pipeline.1.json")));
        assertTrue(Files.readString(bare.resolve("B.Pipeline.1.node")).contains("tags=live"));
        assertTrue(Files.readString(bare.resolve("B.Pipeline.1.meta")).contains("embeddedIn"));
    }
}
