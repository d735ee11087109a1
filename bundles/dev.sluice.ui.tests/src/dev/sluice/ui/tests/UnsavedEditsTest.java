package dev.sluice.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.PackWriter;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.EditedFile;
import dev.sluice.project.FileSave;
import dev.sluice.project.FileState;
import dev.sluice.project.NewDocuments;
import dev.sluice.project.UserHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

/** Unsaved text is kept until its author discards it, whatever becomes of its file. */
class UnsavedEditsTest extends ExampleFixture {

    private static final String FEED = "WEB-ACCESS-EVENTS";

    private static void type() {
        replace("Web server", "Mine");
    }

    private static void assertKept(IEditorPart editor) {
        assertSame(editor, WorkbenchDriver.page().getActiveEditor());
        assertTrue(editor.isDirty());
        assertTrue(source().get().contains("Mine"));
        assertEquals(1, WorkbenchDriver.projects().edits().files().size());
    }

    private static Consumer<Shell> press(String button) {
        return dialog -> WorkbenchDriver.click(dialog, button);
    }

    private static Consumer<Shell> name(String name) {
        return dialog -> {
            WorkbenchDriver.within(dialog, Text.class).findFirst().orElseThrow().setText(name);
            WorkbenchDriver.click(dialog, "OK");
        };
    }

    @Test
    void editsFollowADocumentThatIsRenamedAndMovedOutside() throws Refusal {
        type();
        Path old = fileOf(STYLESHEET, ".xsl");
        outside().rename(onDisk(STYLESHEET), "Requests");
        outside().move(onDisk("Requests"), List.of("Elsewhere"));
        noticeChanges();
        assertEquals("Requests", editor().getTitle());
        assertEquals(
                Set.of(fileOf("Requests", ".xsl")),
                WorkbenchDriver.projects().edits().files().keySet());
        assertSame(editor(), edit("Requests"));
        save();
        assertTrue(onDisk("Requests").text().contains("<Generator>Mine"));
        assertFalse(Files.exists(old));
    }

    @Test
    void aSaveFindsADocumentWhoseRenameHasNotBeenNoticed() throws Refusal {
        type();
        outside().rename(onDisk(STYLESHEET), "Requests");
        save();
        assertTrue(onDisk("Requests").text().contains("<Generator>Mine"));
    }

    @Test
    void anEditedFeedKeepsTheNameThatItIsGivenOutside() throws Refusal {
        IEditorPart form = edit(FEED);
        replace("\"encoding\" : \"UTF-8\"", "\"encoding\" : \"ASCII\"");
        outside().rename(onDisk(FEED), "REQUESTS");
        noticeChanges();
        assertEquals("REQUESTS", form.getTitle());
        WorkbenchDriver.answer(ExampleFixture::save, List.of(press("Overwrite")));
        assertEquals(Optional.of("ASCII"), onDisk("REQUESTS").field("encoding"));
        assertEquals(Optional.of("REQUESTS"), onDisk("REQUESTS").field("name"));
    }

    @Test
    void aDeletedDocumentIsOfferedOnClosingAndRestored() throws Refusal {
        type();
        IEditorPart editor = editor();
        Document before = onDisk(STYLESHEET);
        outside().delete(before);
        noticeChanges();
        WorkbenchDriver.waitFor("has been deleted", ExampleFixture::banner);

        WorkbenchDriver.answer(
                () -> assertFalse(WorkbenchDriver.page().closeEditor(editor, true)),
                List.of(WorkbenchDriver::pressDefault, Shell::close));
        assertKept(editor);

        WorkbenchDriver.answer(
                () -> assertTrue(WorkbenchDriver.page().closeEditor(editor, true)),
                List.of(WorkbenchDriver::pressDefault, WorkbenchDriver::pressDefault));
        Document restored = onDisk(STYLESHEET);
        assertEquals(before.ref(), restored.ref());
        assertEquals(before.folders(), restored.folders());
        assertEquals(before.text().replace("Web server", "Mine"), restored.text());
    }

    @Test
    void aSampleWhoseFolderHasGoneIsRestored() throws IOException {
        Path log = folder.resolve("samples/access-log/access.log");
        edit(log);
        replace("keeper1", "Mine");
        Files.move(log.getParent(), folder.resolveSibling("taken"));
        WorkbenchDriver.answer(ExampleFixture::save, List.of(press("Restore")));
        assertTrue(Files.readString(log).contains("Mine"));
    }

    @Test
    void cancellingTheSaveBeforeARenameCancelsTheRename() throws Refusal {
        type();
        IEditorPart editor = editor();
        choose(STYLESHEET);
        WorkbenchDriver.answer("dev.sluice.document.rename", List.of(name("Requests"), Shell::close));
        noticeChanges();
        assertEquals(STYLESHEET, onDisk(STYLESHEET).name());
        assertKept(editor);
    }

    @Test
    void aRenameRewritesAnImportThatWasUnsaved() throws IOException, Refusal {
        add(NewDocuments.of(DocumentType.XSLT, "Shared", List.of())
                .withText("<xsl:stylesheet version='3.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'/>"));
        replace("<xsl:template", "<xsl:import href=\"Shared\"/><xsl:template");
        choose("Shared");
        WorkbenchDriver.answer("dev.sluice.document.rename", List.of(name("Common"), WorkbenchDriver::pressDefault));
        WorkbenchDriver.waitFor("href=\"Common\"", () -> source().get());
        assertEquals(source().get(), onDisk(STYLESHEET).text());
    }

    @Test
    void aMoveAndADeleteLeaveEditsInTheirEditor() {
        type();
        IEditorPart editor = editor();
        choose(STYLESHEET);
        WorkbenchDriver.answer("dev.sluice.document.move", List.of(name("")));
        WorkbenchDriver.waitUntil(
                "the move",
                () -> own(STYLESHEET).filter(moved -> moved.folders().isEmpty()).isPresent());
        noticeChanges();
        assertKept(editor);

        choose(STYLESHEET);
        WorkbenchDriver.answer("dev.sluice.document.delete", List.of(press("Delete")));
        WorkbenchDriver.waitFor("has been deleted", ExampleFixture::banner);
        assertKept(editor);
    }

    @Test
    void aFileChangedOutsideIsNoticedAndNotOverwrittenUnasked() throws IOException {
        Path file = fileOf(STYLESHEET, ".xsl");
        Files.writeString(file, Files.readString(file).replace("Web server", "Theirs"));
        noticeChanges();
        awaitOutput("<Generator>Theirs");
        assertFalse(editor().isDirty());

        replace("Theirs", "Mine");
        IEditorPart editor = editor();
        FileTime time = Files.getLastModifiedTime(file);
        String theirs = Files.readString(file).replace("Theirs", "Others");
        Files.setLastModifiedTime(Files.writeString(file, theirs), time);
        for (Consumer<Shell> key : List.<Consumer<Shell>>of(Shell::close, WorkbenchDriver::pressDefault)) {
            WorkbenchDriver.answer(() -> assertFalse(WorkbenchDriver.page().saveEditor(editor, false)), List.of(key));
            assertEquals(theirs, Files.readString(file));
            assertKept(editor);
        }

        Link discard = WorkbenchDriver.within(editor.getSite().getService(Composite.class), Link.class)
                .findFirst()
                .orElseThrow();
        WorkbenchDriver.answer(
                () -> discard.notifyListeners(SWT.Selection, new Event()), List.of(WorkbenchDriver::pressDefault));
        assertKept(editor);
        WorkbenchDriver.answer(() -> discard.notifyListeners(SWT.Selection, new Event()), List.of(press("Discard")));
        assertEquals(theirs, source().get());
        assertFalse(editor.isDirty());
    }

    @Test
    void anImportOverAnEditedDocumentKeepsBothTexts() throws IOException, Refusal {
        Path zip = folder.resolveSibling("pack.zip");
        String theirs = source().get().replace("Web server", "Theirs");
        Files.write(zip, new PackWriter(List.of(onDisk(STYLESHEET).withText(theirs)), PackFormat.V2).toZip());
        type();
        IEditorPart editor = editor();
        WorkbenchDriver.answer("dev.sluice.project.import", List.of(press("Don't Save"), wizard -> {
            WorkbenchDriver.within(wizard, Combo.class)
                    .findFirst()
                    .orElseThrow()
                    .setText(folder.toString());
            WorkbenchDriver.within(wizard, Text.class)
                    .filter(Text::getEditable)
                    .findFirst()
                    .orElseThrow()
                    .setText(zip.toString());
            Table table =
                    WorkbenchDriver.within(wizard, Table.class).findFirst().orElseThrow();
            WorkbenchDriver.waitFor(
                    STYLESHEET, () -> WorkbenchDriver.rowsOf(table).toString());
            for (TableItem row : table.getItems()) {
                Event tick = new Event();
                tick.item = row;
                tick.detail = SWT.CHECK;
                row.setChecked(true);
                table.notifyListeners(SWT.Selection, tick);
            }
            WorkbenchDriver.waitUntil("Finish", () -> wizard.getDefaultButton().isEnabled());
            WorkbenchDriver.pressDefault(wizard);
        }));
        WorkbenchDriver.waitFor("has changed on disk", ExampleFixture::banner);
        assertEquals(theirs, onDisk(STYLESHEET).text());
        assertKept(editor);
    }

    @Test
    void aSaveIsRefusedIfItsFileChangesAtTheLastMoment() throws IOException, Refusal {
        Path file = fileOf(STYLESHEET, ".xsl");
        FileSave save = new FileSave(project.saved());
        save.add(FileState.read(new EditedFile(file, own(STYLESHEET)), project.saved()), "<mine/>".getBytes(UTF_8));
        Files.writeString(file, "<theirs/>");
        assertThrows(Refusal.class, save::apply);
        assertEquals("<theirs/>", Files.readString(file));
    }

    @Test
    void aProjectInTheDataFolderIsRememberedFromThere() {
        assertTrue(Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .anyMatch(open -> open.getFolder("files")
                        .getRawLocationURI()
                        .getPath()
                        .equals("SLUICE_HOME/examples/web-access")));
    }

    @Test
    void anEditMadeWhileASaveWaitsForAnotherCommandIsKept() throws Refusal {
        type();
        IEditorPart editor = editor();
        IDocument text = source();
        CompletableFuture<Void> locked = new CompletableFuture<>();
        CompletableFuture<Void> typed = new CompletableFuture<>();
        Thread.ofPlatform()
                .start(() -> assertDoesNotThrow(() -> UserHome.ofUser().change(folder, _ -> {
                    locked.complete(null);
                    typed.join();
                })));
        locked.join();
        Display.getCurrent().asyncExec(() -> {
            text.set(text.get() + "<!-- Later -->");
            typed.complete(null);
        });
        editor.doSave(new NullProgressMonitor());
        assertTrue(text.get().endsWith("<!-- Later -->"));
        assertEquals(
                text.get().replace("<!-- Later -->", ""), onDisk(STYLESHEET).text());
        assertKept(editor);
    }

    @Test
    void aFailedSaveStopsCloseProjectAndExit() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "Ours");
        IEditorPart editor = edit(notes);
        replace("Ours", "Mine");
        Files.delete(notes);
        Files.createDirectory(notes);
        Consumer<Shell> told = dialog -> {
            assertTrue(WorkbenchDriver.wordsOf(dialog).contains("is not saved"), WorkbenchDriver.wordsOf(dialog));
            WorkbenchDriver.pressDefault(dialog);
        };
        choose(STYLESHEET);
        WorkbenchDriver.answer("dev.sluice.project.close", List.of(WorkbenchDriver::pressDefault, told));
        assertTrue(WorkbenchDriver.projects().all().contains(project));
        assertKept(editor);
        WorkbenchDriver.answer(
                () -> assertFalse(PlatformUI.getWorkbench().close()), List.of(WorkbenchDriver::pressDefault, told));
        assertKept(editor);
    }
}
