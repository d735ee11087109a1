package dev.sluice.ui.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.Digest;
import dev.sluice.ui.workspace.CrashRecovery;
import dev.sluice.ui.workspace.OpenProjects;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;

/** Unsaved edits come back after a crash. */
class RecoveryTest extends ExampleFixture {

    private static final String PIPELINE = "Web Access Events";

    @TempDir
    Path leftovers;

    /** Leaves the edits as a crash would, with their project forgotten too. */
    private void crash() throws CoreException {
        assertTrue(new CrashRecovery(leftovers)
                .keepEditsOf(WorkbenchDriver.projects())
                .join());
        forgetProject();
    }

    private void forgetProject() throws CoreException {
        WorkbenchDriver.page().closeAllEditors(false);
        WorkbenchDriver.projects().close(project);
    }

    private void restart() {
        new CrashRecovery(leftovers).restore(WorkbenchDriver.page());
        WorkbenchDriver.waitUntil(
                "the copies to be taken over", () -> leftovers.toFile().list().length == 0);
        project = WorkbenchDriver.projects().containing(folder).orElseThrow();
    }

    private static void showEdited() {
        assertEquals(1, WorkbenchDriver.page().getDirtyEditors().length);
        WorkbenchDriver.page().activate(WorkbenchDriver.page().getDirtyEditors()[0]);
    }

    @Test
    void anEditComesBackUnsavedWithItsProject() throws CoreException, Refusal {
        String saved = source().get();
        replace("Web server", "Café");
        crash();
        restart();
        showEdited();
        assertTrue(banner().contains("recovered"), banner());
        assertEquals(saved.replace("Web server", "Café"), source().get());
        assertEquals(saved, onDisk(STYLESHEET).text());
    }

    @Test
    void anEditFollowsARenameAndAChangeMadeMeanwhileIsKept() throws CoreException, Refusal, IOException {
        replace("Web server", "Mine");
        crash();
        outside().rename(onDisk(STYLESHEET), "Requests");
        Files.writeString(Path.of(onDisk("Requests").body().location()), "<!-- Theirs -->", StandardOpenOption.APPEND);
        restart();
        showEdited();
        assertEquals("Requests", editor().getTitle());
        assertTrue(source().get().contains("<Generator>Mine"));
        assertTrue(banner().contains("has changed on disk"), banner());
        assertTrue(onDisk("Requests").text().endsWith("<!-- Theirs -->"));
    }

    @Test
    void aDocumentDeletedMeanwhileCanBeRestored() throws CoreException, Refusal {
        Document before = onDisk(PIPELINE);
        edit(PIPELINE);
        replace("{", "{ ");
        crash();
        outside().delete(before);
        restart();
        showEdited();
        WorkbenchDriver.answer(ExampleFixture::save, List.of(WorkbenchDriver::pressDefault));
        assertEquals(before.text().replaceFirst("\\{", "{ "), onDisk(PIPELINE).text());
        assertEquals(before.reference("parentPipeline"), onDisk(PIPELINE).reference("parentPipeline"));
        assertEquals(before.folders(), onDisk(PIPELINE).folders());
    }

    @Test
    void theEditsOfFormsAndSamplesComeBackByteForByte() throws CoreException, IOException {
        Composite form = edit(PIPELINE).getSite().getService(Composite.class);
        WorkbenchDriver.choose(
                WorkbenchDriver.within(form, Combo.class).findFirst().orElseThrow(), "Event Data (JSON)");
        edit("WEB-ACCESS-EVENTS");
        replace("{", "{ ");
        edit(folder.resolve("samples/access-log/sample.json"));
        replace("{", "{ ");
        Path log = Files.writeString(folder.resolve("samples/access-log/latin.log"), "one\r\nmüller\n", ISO_8859_1);
        edit(log);
        replace("one", "two");
        Map<Path, byte[]> before = WorkbenchDriver.projects().edits().files();
        crash();
        Files.delete(log);
        restart();
        assertEquals(4, WorkbenchDriver.page().getDirtyEditors().length);
        Map<Path, byte[]> after = WorkbenchDriver.projects().edits().files();
        assertEquals(before.keySet(), after.keySet());
        before.forEach((file, bytes) -> assertArrayEquals(bytes, after.get(file), file.toString()));
        assertEquals("two\r\nmüller\n", new String(after.get(log), ISO_8859_1));
    }

    @Test
    void aCopyLeftByTheFirstReleaseIsOffered() throws CoreException, IOException, Refusal {
        Path file = fileOf(STYLESHEET, ".xsl");
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(leftovers.resolve("0123.edit")))) {
            out.writeUTF(file.toString());
            out.writeUTF(new Digest().add(Files.readAllBytes(file)).toHex());
            out.write(source().get().replace("Web server", "Café").getBytes(UTF_8));
        }
        forgetProject();
        outside().rename(onDisk(STYLESHEET), "Requests");
        restart();
        showEdited();
        save();
        assertTrue(onDisk("Requests").text().contains("<Generator>Café"));
    }

    @Test
    void newerTypingNeverReplacesACopyThatWasLeft() {
        replace("Web server", "Earlier");
        new CrashRecovery(leftovers).keepEditsOf(WorkbenchDriver.projects()).join();
        WorkbenchDriver.page().closeAllEditors(false);
        edit(STYLESHEET);
        replace("Web server", "Later");
        CrashRecovery next = new CrashRecovery(leftovers);
        next.keepEditsOf(WorkbenchDriver.projects()).join();
        WorkbenchDriver.answer(() -> next.restore(WorkbenchDriver.page()), List.of(Shell::close));
        assertTrue(source().get().contains("Later"));

        WorkbenchDriver.page().closeAllEditors(false);
        next.discard().join();
        restart();
        showEdited();
        assertTrue(source().get().contains("Earlier"));
    }

    @Test
    void theWorkbenchKeepsACopyOnlyWhileAnEditIsUnsaved() {
        File copies = Platform.getStateLocation(FrameworkUtil.getBundle(OpenProjects.class))
                .removeLastSegments(1)
                .append("dev.sluice.ui.project/unsaved")
                .toFile();
        replace("Web server", "Mine");
        WorkbenchDriver.waitUntil(
                "a copy", () -> copies.exists() && copies.list((_, name) -> name.endsWith(".draft")).length == 1);
        save();
        WorkbenchDriver.waitUntil("no copy", () -> copies.list().length == 0);
    }
}
