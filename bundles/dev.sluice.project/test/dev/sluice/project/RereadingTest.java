package dev.sluice.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sluice.content.ContentCodes;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.AtomicFile;
import dev.sluice.core.io.FileStamp;
import dev.sluice.fixtures.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Opening a project again reads only the files that have changed, and misses no change. */
class RereadingTest {

    private static final String STYLESHEET = "Access Log to Events";

    @TempDir
    Path temporary;

    private Path folder;
    private UserHome home;

    @BeforeEach
    void copyExample() throws IOException, Refusal {
        folder = TestData.copyExample("web-access", temporary.resolve("project"));
        home = new UserHome(temporary.resolve("home"));
        home.add(Project.readPack(TestData.EXAMPLES.resolve("web-access/content")), "an example", "Library");
        // Waits until no stamp is racy.
        FileStamp.settled(home.index());
    }

    /** The files of documents and libraries that some work reads, as the JVM's flight recorder sees it. */
    private Set<Path> filesReadBy(Executable work) throws Throwable {
        assumeTrue(FileStamp.settled(home.index()).isConclusive(), "This file system keeps no exact time of change");
        Path events = temporary.resolve("reads.jfr");
        try (Recording recording = new Recording()) {
            recording.enable("jdk.FileRead").withThreshold(Duration.ZERO);
            recording.start();
            work.execute();
            recording.stop();
            recording.dump(events);
        }
        return RecordingFile.readAllEvents(events).stream()
                .flatMap(event -> Stream.ofNullable(event.getString("path")))
                .map(Path::of)
                .filter(file -> file.startsWith(folder.resolve("content"))
                        || file.startsWith(home.folder().resolve("libraries")))
                // A transaction reads back the new files that it has staged.
                .filter(file -> !file.getParent().getFileName().toString().startsWith(AtomicFile.PREFIX))
                .collect(Collectors.toSet());
    }

    private static Document stylesheetOf(Project project) throws Refusal {
        return new DocumentStore(project).named(STYLESHEET);
    }

    /** Changes the stylesheet in place, and keeps its size and its time of modification. */
    private static Path overwrite(Project project, String old, String replacement) throws IOException, Refusal {
        Path file = Path.of(stylesheetOf(project).body().location());
        FileTime modified = Files.getLastModifiedTime(file);
        return Files.setLastModifiedTime(
                Files.writeString(file, Files.readString(file).replace(old, replacement)), modified);
    }

    @Test
    void anUnchangedProjectIsNotReadAgain() throws Throwable {
        List<Project> opened = new ArrayList<>();
        assertFalse(filesReadBy(() -> opened.add(home.open(folder))).isEmpty());
        assertEquals(Set.of(), filesReadBy(() -> opened.add(home.open(folder))));
        assertEquals(opened.getFirst(), opened.getLast());
        assertSame(stylesheetOf(opened.getFirst()), stylesheetOf(opened.getLast()));
        assertSame(
                opened.getFirst().libraries().getFirst(),
                opened.getLast().libraries().getFirst());
    }

    @Test
    void onlyTheChangedFileIsReadAgain() throws Throwable {
        Project before = home.open(folder);
        Path changed = overwrite(before, "Web server", "Web portal");
        assertEquals(Set.of(changed), filesReadBy(() -> home.open(folder)));

        Project after = home.open(folder);
        assertTrue(stylesheetOf(after).text().contains("Web portal"));
        for (Document document : after.content().documents()) {
            Document earlier = new DocumentStore(before).named(document.uuid());
            assertEquals(!document.name().equals(STYLESHEET), document == earlier, document.name());
        }
    }

    @Test
    void aChangeChecksItsPreconditionsWithoutReadingTheDocuments() throws Throwable {
        home.open(folder);
        assertEquals(
                Set.of(),
                filesReadBy(() -> home.changeOrBegin(folder, project -> {
                    FileTransaction changes = project.changes();
                    new DocumentStore(project)
                            .put(List.of(NewDocuments.starting(DocumentType.XSLT, "Another", List.of())), changes);
                    changes.apply();
                })));
        assertEquals(
                "Another", new DocumentStore(home.open(folder)).named("Another").name());
    }

    @Test
    void aChangeOfEqualSizeAndTimeFailsAPrecondition() throws IOException, Refusal {
        Project project = home.open(folder);
        overwrite(project, "Web server", "Web portal");
        Refusal refusal = assertThrows(Refusal.class, project.changes()::apply);
        assertEquals(
                ProjectCodes.CHANGED_MEANWHILE, refusal.reasons().getFirst().code());
    }

    /** Many of these fall within one tick of the file system's clock. */
    @Test
    void changesInQuickSuccessionAreAllSeen() throws IOException, Refusal {
        Project project = home.open(folder);
        String last = "Web server";
        for (int count = 100; count < 300; count++) {
            String next = "Server " + count;
            overwrite(project, last, next);
            project = home.open(folder);
            assertTrue(stylesheetOf(project).text().contains(next), next);
            last = next;
        }
    }

    @Test
    void aFileThatIsWrittenWithTheSameBytesGivesTheSameDocument() throws IOException, Refusal {
        Project before = home.open(folder);
        overwrite(before, "Web server", "Web server");
        assertSame(stylesheetOf(before), stylesheetOf(home.open(folder)));
    }

    @Test
    void filesThatComeAndGoAreSeen() throws IOException, Refusal {
        Project before = home.open(folder);
        Path body = Path.of(stylesheetOf(before).body().location());
        Path away = Files.move(body, temporary.resolve("away"));
        assertEquals("", stylesheetOf(home.open(folder)).text());
        Files.move(away, body);
        assertEquals(before, home.open(folder));
        Files.createDirectory(folder.resolve("content/stray"));
        assertEquals(
                ContentCodes.PACK_STRAY_DIRECTORY,
                home.open(folder).content().hints().getFirst().code());
    }
}
