package dev.sluice.ui.tests;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.application.DocumentActions;
import dev.sluice.application.session.SteppingSession;
import dev.sluice.content.Document;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.PackWriter;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.UserFolders;
import dev.sluice.project.UserHome;
import dev.sluice.stepping.find.RecordCriteria;
import dev.sluice.ui.common.CommandSupport;
import dev.sluice.ui.common.SupersedingJob;
import dev.sluice.ui.common.ViewIds;
import dev.sluice.ui.stepping.WorkbenchSession;
import dev.sluice.ui.workspace.EditorOpener;
import dev.sluice.ui.workspace.OpenProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a fresh copy of an example, stepped at its first record, and fails it if anything is logged. */
abstract class ExampleFixture {
    static final Path EXAMPLE = UserFolders.home().resolve("examples/web-access");
    static final String STYLESHEET = "Access Log to Events";

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, _) -> logged.add(status);

    final WorkbenchSession stepping = PlatformUI.getWorkbench().getService(WorkbenchSession.class);
    final SteppingSession session = stepping.session();
    Path folder;
    OpenProject project;

    /** The example to copy. */
    Path example() {
        return EXAMPLE;
    }

    @BeforeEach
    void openCopy(@TempDir Path temporary) throws IOException, CoreException {
        WorkbenchDriver.waitUntil(
                "the first start",
                () -> WorkbenchDriver.projects().containing(EXAMPLE).isPresent()
                        && session.step().isPresent());
        Platform.addLogListener(listener);
        WorkbenchDriver.page().closeAllEditors(false);
        folder = temporary.resolve("café log");
        try (Stream<Path> files = Files.walk(example())) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(example().relativize(file)));
            }
        }
        project = WorkbenchDriver.projects().open(folder);
        stepping.prefer(project);
        WorkbenchDriver.waitUntil(
                "the copy's first record",
                () -> stepping.project().equals(Optional.of(project))
                        && session.step().isPresent());
        session.select("translationFilter");
    }

    @AfterEach
    void closeCopy() throws CoreException {
        WorkbenchDriver.page().closeAllEditors(false);
        session.selection().change(_ -> RecordCriteria.ALL);
        session.selection().setColumns(List.of());
        WorkbenchDriver.projects().close(project);
        // A reader that sees the folder being deleted would put its lock file there.
        WorkbenchDriver.waitUntil(
                "the readers to end",
                () -> Stream.of(Job.getJobManager().find(SupersedingJob.class))
                        .noneMatch(job -> job.getName().matches("Reading (a project|the open files)")));
        Platform.removeLogListener(listener);
        assertEquals(List.of(), logged);
    }

    static ITextEditor editor() {
        IEditorPart active = WorkbenchDriver.page().getActiveEditor();
        return active instanceof ITextEditor text
                ? text
                : active.getAdapter(EditorOpener.Tabbed.class).showText();
    }

    static IDocument source() {
        return editor().getDocumentProvider().getDocument(editor().getEditorInput());
    }

    static StyledText editorWidget() {
        WorkbenchDriver.page().activate(editor());
        return (StyledText) editor().getAdapter(Control.class);
    }

    /** Selects the first occurrence of some text, and replaces it. */
    static void replace(String old, String replacement) {
        int offset = source().get().indexOf(old);
        assertDoesNotThrow(() -> source().replace(offset, old.length(), replacement));
        editor().selectAndReveal(offset + replacement.length(), 0);
    }

    static void awaitOutput(String text) {
        WorkbenchDriver.waitFor(text, () -> WorkbenchDriver.textOf(ViewIds.OUTPUT));
    }

    void awaitRecord(long record) {
        WorkbenchDriver.waitUntil(
                "record " + record, () -> !session.isBusy() && session.record().record() == record);
    }

    void goTo(long record) {
        WorkbenchDriver.enter(
                WorkbenchDriver.inView(ViewIds.PIPELINE, Text.class).getFirst(), Long.toString(record));
        awaitRecord(record);
    }

    /** One of the project's own documents, as it was last read. */
    Optional<Document> own(String name) {
        return project.saved().stream()
                .flatMap(saved -> saved.content().documents().stream())
                .filter(document -> document.name().equals(name))
                .findFirst();
    }

    /** Selects a row of the Projects view. */
    void choose(String name) {
        assertDoesNotThrow(() -> WorkbenchDriver.page().showView(ViewIds.PROJECTS));
        Tree tree = WorkbenchDriver.inView(ViewIds.PROJECTS, Tree.class).getFirst();
        WorkbenchDriver.selectItem(
                tree,
                item -> item.getText().equals(name) && Adapters.adapt(item.getData(), OpenProject.class) == project);
    }

    /** As when the user comes back to the window. */
    static void noticeChanges() {
        AtomicBoolean read = new AtomicBoolean();
        WorkbenchDriver.projects().refresh();
        WorkbenchDriver.projects().afterReading(() -> read.set(true));
        WorkbenchDriver.waitUntil("the projects to be read", read::get);
    }

    /** Changes the project's documents as another program would. */
    DocumentActions outside() throws Refusal {
        return new DocumentActions(UserHome.ofUser().open(folder));
    }

    Document onDisk(String name) throws Refusal {
        return outside().store().named(name);
    }

    Path fileOf(String name, String suffix) {
        return Path.of(own(name).orElseThrow().file(suffix).orElseThrow().location());
    }

    IEditorPart edit(String name) {
        return new EditorOpener(WorkbenchDriver.page(), project)
                .open(own(name).orElseThrow(), true)
                .orElseThrow();
    }

    IEditorPart edit(Path file) {
        return new EditorOpener(WorkbenchDriver.page(), project).open(file).orElseThrow();
    }

    static void save() {
        IEditorPart editor = WorkbenchDriver.page().getActiveEditor();
        assertTrue(WorkbenchDriver.page().saveEditor(editor, false));
        assertFalse(editor.isDirty());
    }

    /** What the active editor's banners say. */
    static String banner() {
        return WorkbenchDriver.within(
                        WorkbenchDriver.page().getActiveEditor().getSite().getService(Composite.class), Link.class)
                .filter(Link::isVisible)
                .map(Link::getText)
                .collect(joining("\n"));
    }

    /** Writes a document into the project, as another program would. */
    void add(Document document) throws IOException {
        for (Map.Entry<String, byte[]> file :
                new PackWriter(List.of(document), PackFormat.V2).files().entrySet()) {
            Files.write(folder.resolve("content").resolve(file.getKey()), file.getValue());
        }
        WorkbenchDriver.projects().refresh();
        WorkbenchDriver.waitUntil(
                document.name(),
                () -> project.saved()
                        .orElseThrow()
                        .snapshot()
                        .find(document.uuid())
                        .isPresent());
    }

    static Table records() {
        return WorkbenchDriver.inView(ViewIds.RECORDS, Table.class).getFirst();
    }

    /** Waits for the Records view to have rows that start so, and no others. */
    static void awaitRows(String... starts) {
        WorkbenchDriver.waitUntil("the rows " + List.of(starts), () -> {
            List<String> rows = WorkbenchDriver.rowsOf(records());
            return rows.size() == starts.length
                    && IntStream.range(0, starts.length)
                            .allMatch(row -> rows.get(row).startsWith(starts[row]));
        });
    }

    /** Waits for a row that holds some text, in any of a view's tables that is in sight. */
    static void awaitRow(String view, String text) {
        WorkbenchDriver.waitFor(
                text,
                () -> WorkbenchDriver.inView(view, Table.class).stream()
                        .filter(Table::isVisible)
                        .flatMap(table -> WorkbenchDriver.rowsOf(table).stream())
                        .collect(joining("\n")));
    }

    static void awaitLabel(String view, String text) {
        WorkbenchDriver.waitFor(text, () -> WorkbenchDriver.labelsOf(view));
    }

    static void run(String command) {
        CommandSupport.run(PlatformUI.getWorkbench(), command);
    }
}
