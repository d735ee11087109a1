package dev.sluice.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.application.PackImport;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pack.Pack;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.NewDocuments;
import dev.sluice.project.Project;
import dev.sluice.project.UserHome;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFileState;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the platform's search, markers, refactoring and local history need: documents by name, and word of every change. */
class ResourcesTest extends ExampleFixture {

    private static final String STYLESHEET_PATH = "Web Access/Access Log to Events.xsl";

    /** Such as {@code changed documents/A.xsl}. */
    private final List<String> deltas = new CopyOnWriteArrayList<>();

    private final IResourceChangeListener deltaListener = event -> note(event.getDelta());

    @BeforeEach
    void listen() {
        settle();
        ResourcesPlugin.getWorkspace().addResourceChangeListener(deltaListener, IResourceChangeEvent.POST_CHANGE);
    }

    @AfterEach
    void stopListening() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(deltaListener);
    }

    private void note(IResourceDelta delta) {
        if (delta.getResource() instanceof IFile file && delta.getFlags() != IResourceDelta.MARKERS) {
            String path = file.getProjectRelativePath().removeFirstSegments(1).toString();
            deltas.add(
                    switch (delta.getKind()) {
                        case IResourceDelta.ADDED ->
                            delta.getMovedFromPath() == null
                                    ? "added " + path
                                    : "moved " + delta.getMovedFromPath().lastSegment() + " to " + path;
                        case IResourceDelta.REMOVED -> "removed " + path;
                        default -> "changed " + path;
                    });
        }
        Stream.of(delta.getAffectedChildren()).forEach(this::note);
    }

    private static void settle() {
        noticeChanges();
        WorkbenchDriver.projects().flushResources();
    }

    /** Checks the deltas since the last check. */
    private void assertDeltas(String... expected) {
        settle();
        assertEquals(Set.of(expected), Set.copyOf(deltas));
        deltas.clear();
    }

    private IFile document(String path) {
        return project.resource().getFolder("documents").getFile(IPath.forPosix(path));
    }

    private List<IFile> allFiles() throws CoreException {
        List<IFile> files = new ArrayList<>();
        project.resource().accept(resource -> {
            if (resource instanceof IFile file) {
                files.add(file);
            }
            return true;
        });
        return files;
    }

    /** The newest first. */
    static List<String> historyOf(IFile file) {
        return assertDoesNotThrow(() -> {
            List<String> texts = new ArrayList<>();
            for (IFileState state : file.getHistory(null)) {
                try (InputStream in = state.getContents()) {
                    texts.add(new String(in.readAllBytes(), UTF_8));
                }
            }
            return texts;
        });
    }

    private Document addStylesheet(String uuid, String name) throws IOException {
        Document added = Document.of(new DocumentRef(DocumentType.XSLT, uuid, name), JsonObject.EMPTY)
                .withText("<!-- " + uuid + " -->");
        add(added);
        settle();
        return added;
    }

    @Test
    void documentsAreFilesUnderTheirOwnNames() throws CoreException, IOException {
        assertEquals(
                Set.of(
                        ".project",
                        ".settings/org.eclipse.core.resources.prefs",
                        "documents/" + STYLESHEET_PATH,
                        "documents/Web Access/Access Log Splitter.xml",
                        "documents/Web Access/Web Access Events.json",
                        "documents/Web Access/WEB-ACCESS-EVENTS.meta"),
                allFiles().stream()
                        .map(file -> file.getProjectRelativePath().toString())
                        .filter(path -> !path.startsWith("files/"))
                        .collect(Collectors.toSet()));
        assertEquals(0, project.resource().getFolder("files/content").members().length);
        assertTrue(project.resource()
                .getFile("files/samples/access-log/sample.json")
                .exists());
        assertEquals(document(STYLESHEET_PATH), editor().getEditorInput().getAdapter(IFile.class));
        try (Stream<Path> files = Files.walk(folder)) {
            assertEquals(
                    List.of(),
                    files.filter(file -> file.endsWith(".project") || file.endsWith(".settings"))
                            .toList());
        }
    }

    @Test
    void aSearchFindsEachTextOnce() throws CoreException {
        List<IFile> found = new ArrayList<>();
        for (IFile file : allFiles()) {
            if (file.readString().contains("<xsl:stylesheet")) {
                found.add(file);
            }
        }
        assertEquals(List.of(document(STYLESHEET_PATH)), found);
    }

    @Test
    void aProjectHasItsOwnNameAndANamesakeIsNumbered() throws IOException, CoreException {
        assertEquals(
                "Web Access Example",
                WorkbenchDriver.projects()
                        .containing(EXAMPLE)
                        .orElseThrow()
                        .resource()
                        .getName());
        assertEquals("Web Access Example (2)", project.resource().getName());

        String before = source().get();
        replace("Web server", "Portal");
        save();
        IEditorPart log = edit(folder.resolve("samples/access-log/access.log"));
        Files.writeString(folder.resolve(Project.FILE), "{\"format\": 1, \"name\": \"North/South\"}");
        settle();
        assertEquals("North_South", project.resource().getName());
        assertEquals(List.of(before), historyOf(document(STYLESHEET_PATH)));
        assertTrue(log.getEditorInput().getAdapter(IFile.class).exists());
    }

    @Test
    void aProjectTakesOverNoDirectoryThatIsInTheWorkspace() throws IOException {
        Path mine = Files.createDirectories(
                ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath().resolve("Mine"));
        Files.writeString(folder.resolve(Project.FILE), "{\"format\": 1, \"name\": \"Mine\"}");
        settle();
        assertEquals("Mine (2)", project.resource().getName());
        assertEquals(0, mine.toFile().list().length);
    }

    @Test
    void namesakesAndUnusableNamesEachGetAFile() throws IOException, CoreException, Refusal {
        Map<String, Document> expected = new LinkedHashMap<>();
        expected.put("Twin.xsl", addStylesheet("c", "Twin"));
        expected.put("Twin (2).xsl", addStylesheet("b", "Twin"));
        expected.put("TWIN (3).xsl", addStylesheet("a", "TWIN"));
        expected.put("In_Out.xsl", addStylesheet("d", "In/Out"));
        expected.put(".__.xsl", addStylesheet("e", ".//"));
        expected.put("_.xsl", addStylesheet("f", ""));
        expected.put("50%41 #1? cafe\u0301.xsl", addStylesheet("g", "50%41 #1? cafe\u0301"));
        for (Map.Entry<String, Document> file : expected.entrySet()) {
            assertEquals(file.getValue().text(), document(file.getKey()).readString());
            assertEquals(
                    Optional.of(document(file.getKey())),
                    project.fileOf(file.getValue().ref()));
        }

        Files.writeString(Path.of(onDisk("g").body().location()), "<edited/>");
        settle();
        assertEquals(List.of("<!-- g -->"), historyOf(document("50%41 #1? cafe\u0301.xsl")));

        IMarker marker = document("TWIN (3).xsl").createMarker(IMarker.PROBLEM);
        outside().delete(onDisk("c"));
        settle();
        assertEquals("<!-- b -->", document("Twin.xsl").readString());
        assertTrue(document("TWIN (2).xsl").getMarker(marker.getId()).exists());
    }

    @Test
    void everyChangeGivesADelta() throws IOException, Refusal {
        assertDeltas();
        replace("Web server", "Web portal");
        save();
        assertDeltas("changed " + STYLESHEET_PATH);

        BackgroundWorkTest.overwriteUnseen(fileOf(STYLESHEET, ".xsl"), "Web portal", "Web-portal");
        BackgroundWorkTest.overwriteUnseen(folder.resolve("samples/access-log/access.log"), "keeper1", "warden1");
        assertDeltas("changed " + STYLESHEET_PATH, "changed samples/access-log/access.log");

        Files.writeString(fileOf("Web Access Events", Document.META), "\n", StandardOpenOption.APPEND);
        assertDeltas("changed Web Access/Web Access Events.json");

        outside().rename(onDisk(STYLESHEET), "Requests");
        settle();
        assertTrue(deltas.contains("moved Access Log to Events.xsl to Web Access/Requests.xsl"), deltas.toString());
        deltas.clear();

        Document arriving = NewDocuments.starting(DocumentType.XSLT, "Arrival", List.of());
        PackImport.of(Pack.EMPTY.with(List.of(arriving)), UserHome.ofUser().open(folder))
                .apply(_ -> true);
        settle();
        assertTrue(deltas.contains("added Arrival.xsl"), deltas.toString());
        deltas.clear();

        outside().delete(onDisk("Arrival"));
        settle();
        assertTrue(deltas.contains("removed Arrival.xsl"), deltas.toString());
        assertEquals(List.of(arriving.text()), historyOf(document("Arrival.xsl")));
    }

    /** A refactoring changes a file through its buffer. */
    @Test
    void aWriteByThePlatformGoesThroughTheStore() throws CoreException, Refusal {
        String before = source().get();
        String after = before.replace("Web server", "Refactored");
        IPath path = document(STYLESHEET_PATH).getFullPath();
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        buffers.connect(path, LocationKind.IFILE, null);
        try {
            ITextFileBuffer buffer = buffers.getTextFileBuffer(path, LocationKind.IFILE);
            assertEquals(before, buffer.getDocument().get());
            buffer.getDocument().set(after);
            buffer.commit(null, false);
        } finally {
            buffers.disconnect(path, LocationKind.IFILE, null);
        }
        assertEquals(after, onDisk(STYLESHEET).text());
        awaitOutput("<Generator>Refactored");
        assertEquals(after, source().get());
        assertDeltas("changed " + STYLESHEET_PATH);
        assertEquals(List.of(before), historyOf(document(STYLESHEET_PATH)));
    }

    @Test
    void aWriteByThePlatformNeverReplacesAChangeThatItHasNotSeen() throws IOException {
        Path file = Files.writeString(fileOf(STYLESHEET, ".xsl"), "<theirs/>");
        assertThrows(
                CoreException.class,
                () -> document(STYLESHEET_PATH).setContents("<mine/>".getBytes(UTF_8), IResource.NONE, null));
        assertEquals("<theirs/>", Files.readString(file));
    }

    @Test
    void thePlatformCannotMakeMoveOrDeleteADocument() throws Refusal {
        List<Document> before = UserHome.ofUser().open(folder).documents();
        IFile file = document(STYLESHEET_PATH);
        assertThrows(CoreException.class, () -> document("New.xsl").create(new byte[1], IResource.NONE, null));
        assertThrows(CoreException.class, () -> file.move(document("New.xsl").getFullPath(), true, null));
        assertThrows(CoreException.class, () -> file.delete(true, null));
        assertEquals(before, UserHome.ofUser().open(folder).documents());
        assertTrue(file.exists());
    }

    @Test
    void eachSaveLeavesAStateInTheHistory() {
        for (IEditorPart editor : List.of(edit(STYLESHEET), edit(folder.resolve("samples/access-log/access.log")))) {
            WorkbenchDriver.page().activate(editor);
            List<String> states = new ArrayList<>();
            for (int count = 0; count < 3; count++) {
                states.addFirst(source().get());
                source().set(source().get() + "\n");
                save();
            }
            settle();
            assertEquals(states, historyOf(editor.getEditorInput().getAdapter(IFile.class)));
        }
    }

    @Test
    void historyAndMarkersFollowARenameAndAMove() throws CoreException, Refusal {
        String before = source().get();
        replace("Web server", "Portal");
        save();
        IMarker marker = document(STYLESHEET_PATH).createMarker(IMarker.PROBLEM);
        outside().rename(onDisk(STYLESHEET), "Requests");
        outside().move(onDisk("Requests"), List.of("Shared", "Web"));
        settle();
        IFile moved = document("Shared/Web/Requests.xsl");
        assertEquals(List.of(before), historyOf(moved));
        assertTrue(moved.getMarker(marker.getId()).exists());
        assertFalse(document(STYLESHEET_PATH).exists());
    }

    @Test
    void markersFollowTwoDocumentsThatSwapTheirNames() throws IOException, CoreException, Refusal {
        addStylesheet("a", "One");
        addStylesheet("b", "Two");
        IMarker marker = document("One.xsl").createMarker(IMarker.PROBLEM);
        outside().rename(onDisk("a"), "Aside");
        outside().rename(onDisk("b"), "One");
        outside().rename(onDisk("a"), "Two");
        settle();
        assertEquals("<!-- a -->", document("Two.xsl").readString());
        assertTrue(document("Two.xsl").getMarker(marker.getId()).exists());
        assertEquals(0, document("One.xsl").findMarkers(null, true, IResource.DEPTH_ZERO).length);
    }

    @Test
    void historyOutlastsClosingTheProjectAndARenameMadeMeanwhile() throws Refusal {
        String before = source().get();
        replace("Web server", "Portal");
        save();
        settle();
        IProject closed = project.resource();
        WorkbenchDriver.page().closeAllEditors(false);
        WorkbenchDriver.projects().close(project);
        settle();
        assertFalse(closed.exists());

        outside().rename(onDisk(STYLESHEET), "Requests");
        project = WorkbenchDriver.projects().open(folder);
        settle();
        assertEquals(closed, project.resource());
        assertEquals(List.of(before), historyOf(document("Web Access/Requests.xsl")));
    }
}
