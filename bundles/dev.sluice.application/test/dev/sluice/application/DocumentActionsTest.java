package dev.sluice.application;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.DocumentType;
import dev.sluice.content.pack.Pack;
import dev.sluice.content.pack.PackFormat;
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
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Creating, renaming, moving, copying and deleting documents and folders. */
class DocumentActionsTest extends ActionsFixture {

    @Test
    void importsAndSamplesFollowARename() throws IOException, Refusal {
        actions.create(DocumentType.XSLT, "Common");
        FileTrees.edit(
                project,
                ".xsl",
                "prefixes=\"stroom\">\n\n  <xsl:template",
                "prefixes=\"stroom\"><xsl:import href='Common'/><xsl:template");
        actions.rename("Common", "Ada's <best>");
        actions.rename(PIPELINE, "Doors");
        actions.rename("Feed:BADGE-REFERENCE", "PASSES");
        actions.rename("Door Readers", "Gates");
        assertTrue(FileTrees.contentOf(project).toString().contains("href='Ada&apos;s &lt;best>'"));
        assertEquals(List.of(), export().format(PackFormat.V2).succeeds().log().codes());
        assertEquals(1, actions.tests().assertPass());
        assertFalse(FileTrees.contentOf(project).keySet().toString().contains("Door_Readers"));
    }

    @Test
    void aRenameLeavesTheBodyAlone() throws IOException, Refusal {
        Collection<String> before = FileTrees.contentOf(project).values();
        actions.rename(STYLESHEET, "Swipes");
        assertEquals(
                List.of(".meta", ".node"),
                FileTrees.contentOf(project.resolve("content")).entrySet().stream()
                        .filter(file -> !before.contains(file.getValue()))
                        .map(file -> file.getKey().replaceFirst(".*\\.", "."))
                        .toList());
    }

    @ParameterizedTest
    @EnumSource
    void documentsAndFoldersAreMovedCopiedAndDeletedInEitherLayout(PackFormat format) throws IOException, Refusal {
        export().format(format).succeeds();
        Path bare = folder.resolve("bare");
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.zip"))) {
            for (Path file : FileTrees.filesIn(zip.getPath("/"))) {
                Files.copy(
                        file,
                        Files.createDirectories(bare.resolve("." + file.getParent()))
                                .resolve(file.getFileName().toString()));
            }
        }
        actionsOn("bare").copy(STYLESHEET, "Second");
        actionsOn("bare").move("Door Readers", "Site/North");
        actionsOn("bare").move("Second", "/");
        assertTrue(documentsIn(bare).containsAll(List.of("XSLT Second", "XSLT Site/North/Door Readers/" + STYLESHEET)));
        assertEquals(List.of(), Pack.read(bare).hints());
        actionsOn("bare").delete("Site");
        assertEquals(3, FileTrees.contentOf(bare).size());
    }

    @Test
    void whatWouldBreakOrClashIsRefused() throws IOException, Refusal {
        assertTrue(actions.usersOf(STYLESHEET).contains(PIPELINE));
        assertTrue(actions.usersOf(PIPELINE).contains("two-days"));
        refuses("name-refused", () -> actions.copy(STYLESHEET, "Badge List to Reference"));
        refuses("name-refused", () -> actions.create(DocumentType.FEED, "small"));
        refuses("usage", () -> actions.move("Door Readers", "Door Readers/Inside"));
        refuses("usage", () -> actions.delete("BADGE-REFERENCE"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bare", "bare/stroom/content"})
    void deletingTheLastDocumentLeavesTheUsersFolder(String root) throws IOException, Refusal {
        Path content = Files.createDirectories(folder.resolve(root));
        Files.writeString(content.resolve("A.Dictionary.1.node"), "name=A\ntype=Dictionary\nuuid=1\nversion=V2\n");
        actionsOn("bare").delete("A");
        assertArrayEquals(new String[0], content.toFile().list());
    }

    @Test
    void deletingAFolderLeavesNoDirectoryBehind() throws IOException, Refusal {
        actions.move(STYLESHEET, "Door Readers/North/Gate");
        actions.forceDelete("Door Readers");
        assertArrayEquals(new String[0], project.resolve("content").toFile().list());
    }

    @Test
    void aRenameInV1ContentLosesNoDetail() throws IOException, Refusal {
        Path bare = Files.createDirectory(folder.resolve("bare"));
        String body = "{\"elements\": {\"add\": [{\"id\": \"a\", \"type\": \"XMLParser\", \"name\": \"Mine\"}]}}";
        Files.writeString(bare.resolve("A.node"), "name=A\npath=\ntags=live\ntype=Pipeline\nuuid=1\n");
        Files.writeString(bare.resolve("A.meta"), "{\"embeddedIn\": {\"uuid\": \"2\"}}");
        Files.writeString(bare.resolve("A.json"), body);

        actionsOn("bare").rename("A", "B");

        assertEquals(body, Files.readString(bare.resolve("B.Pipeline.1.json")));
        assertTrue(Files.readString(bare.resolve("B.Pipeline.1.node")).contains("tags=live"));
        assertTrue(Files.readString(bare.resolve("B.Pipeline.1.meta")).contains("embeddedIn"));
    }
}
