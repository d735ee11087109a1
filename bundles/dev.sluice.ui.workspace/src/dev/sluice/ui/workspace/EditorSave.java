package dev.sluice.ui.workspace;

import static java.util.stream.Collectors.toMap;

import dev.sluice.content.Document;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.AtomicFile;
import dev.sluice.project.EditedFile;
import dev.sluice.project.FileSave;
import dev.sluice.project.FileState;
import dev.sluice.project.Project;
import dev.sluice.project.UserHome;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BiConsumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** Saves the files of one editor. Whatever goes wrong, and whichever key closes a question, the edits stay in the editor. */
final class EditorSave {

    /** Keys that are pressed in so short a wait take their turn, where a progress dialog would lose them. */
    private static final long QUICK_MILLIS = 2_000;

    private static final String SAVE_COPY = "Save a &Copy…";
    private static final String CANCEL = "Cancel";

    private final OpenProjects projects;
    private final Shell shell;
    private final List<WorkingCopy> copies;
    private final String name;

    /** @param copies a file, or the files of one document */
    EditorSave(OpenProjects projects, Shell shell, List<WorkingCopy> copies) {
        this.projects = projects;
        this.shell = shell;
        this.copies = copies;
        name = MessageText.quote(copies.getFirst().file().name());
    }

    /** @param monitor is cancelled unless all is saved, which keeps the editor and the workbench from closing */
    void run(@Nullable IProgressMonitor monitor) {
        boolean saved = false;
        try {
            saved = save();
        } catch (Refusal refusal) {
            ask(
                    MessageDialog.ERROR,
                    name + " is not saved. " + reasonOf(refusal) + "\n\nYour edits are still in the editor.",
                    1,
                    SAVE_COPY,
                    "Keep Editing");
        } finally {
            if (!saved && monitor != null) {
                monitor.setCanceled(true);
            }
            projects.refresh();
        }
    }

    private boolean save() throws Refusal {
        List<String> seen = lookAtDisk(WorkingCopy::update);
        boolean deleted = any(WorkingCopy.State.DELETED);
        if (deleted || any(WorkingCopy.State.OUTDATED)) {
            if (!(deleted ? agreesToRestore() : agreesToOverwrite())) {
                return false;
            }
            // A question can stand open for long, and its answer holds only for the files as they were.
            if (!lookAtDisk(WorkingCopy::update).equals(seen)) {
                return save();
            }
        }
        if (any(WorkingCopy.State.DELETED)) {
            restoreDocument();
        }
        Map<WorkingCopy, Long> stamps = copies.stream().collect(toMap(copy -> copy, WorkingCopy::stamp));
        write();
        lookAtDisk((copy, now) -> copy.saved(now, stamps.get(copy)));
        return true;
    }

    private boolean any(WorkingCopy.State state) {
        return copies.stream().anyMatch(copy -> copy.state() == state);
    }

    private boolean agreesToRestore() {
        return ask(
                MessageDialog.QUESTION,
                name
                        + " has been deleted since you began to edit it. Restore it with your edits, or save a copy of them elsewhere?",
                0,
                "&Restore",
                SAVE_COPY,
                CANCEL);
    }

    private boolean agreesToOverwrite() {
        return ask(
                MessageDialog.WARNING,
                name
                        + " has changed on disk since you began to edit it. If you overwrite it with your text, those changes are lost.",
                2,
                "&Overwrite",
                SAVE_COPY,
                CANCEL);
    }

    /** @return whether the first button was pressed */
    private boolean ask(int kind, String question, int usual, String... buttons) {
        int answer = new MessageDialog(
                        shell, "Save", null, LegacyActionTools.escapeMnemonics(question), kind, usual, buttons)
                .open();
        if (answer == List.of(buttons).indexOf(SAVE_COPY)) {
            edited().forEach(copy -> saveCopy(copy.draft()));
        }
        return answer == 0;
    }

    private List<WorkingCopy> edited() {
        return copies.stream().filter(WorkingCopy::isDirty).toList();
    }

    /** @return the files' digests */
    private List<String> lookAtDisk(BiConsumer<WorkingCopy, FileState> take) throws Refusal {
        List<String> digests = new ArrayList<>();
        for (WorkingCopy copy : copies) {
            EditedFile file = copy.file();
            Optional<Project> project = copy.project().flatMap(OpenProject::saved);
            FileState state = await(() -> FileState.read(file, project));
            take.accept(copy, state);
            digests.add(state.digest());
        }
        return digests;
    }

    /** Recreates a deleted document. A file that is no document's needs only to be written. */
    private void restoreDocument() throws Refusal {
        Optional<Document> document = copies.getFirst().file().owner();
        Optional<Path> folder = copies.getFirst().project().map(OpenProject::folder);
        if (document.isPresent() && folder.isPresent()) {
            perform(() -> FileSave.restore(document.get(), UserHome.ofUser().openOrBegin(folder.get())));
            lookAtDisk(WorkingCopy::update);
        }
    }

    private void write() throws Refusal {
        record Write(UnsavedText draft, FileState replaced) {}
        List<Write> writes = edited().stream()
                .map(copy -> new Write(copy.draft(), copy.disk()))
                .toList();
        Optional<OpenProject> project = copies.getFirst().project();
        FileSave save = new FileSave(project.flatMap(OpenProject::saved));
        perform(() -> {
            for (Write write : writes) {
                UnsavedText draft = write.draft;
                FileState replaced = write.replaced;
                byte[] bytes =
                        draft.origin().encodeExactly(draft.text(), draft.file().path());
                if (draft.base().equals(replaced.digest())) {
                    save.add(replaced, bytes);
                } else {
                    save.addOverChanges(replaced, bytes);
                }
            }
            if (project.isPresent()) {
                project.get().resources().save(save);
            } else {
                save.apply();
            }
        });
    }

    private void saveCopy(UnsavedText draft) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Save a Copy");
        dialog.setOverwrite(true);
        dialog.setFileName(draft.file()
                .owner()
                .map(owner -> owner.ref().safeName() + draft.file().suffix())
                .orElse(draft.file().name()));
        Optional<Path> chosen = dialog.openDialog().map(Path::of);
        try {
            if (chosen.isPresent()) {
                perform(() -> {
                    try {
                        AtomicFile.write(chosen.get(), draft.bytes());
                    } catch (IOException e) {
                        throw new Refusal(FileFaults.unwritable(chosen.get(), e));
                    }
                    // This throws if the encoding has lost a character, so that the user knows that the copy is
                    // incomplete.
                    draft.origin().encodeExactly(draft.text(), chosen.get());
                });
            }
        } catch (Refusal refusal) {
            MessageDialog.openError(
                    shell,
                    "Save a Copy",
                    LegacyActionTools.escapeMnemonics(
                            "The copy does not hold all of your edits. " + reasonOf(refusal)));
        }
    }

    private static String reasonOf(Refusal refusal) {
        return refusal.reasons().getFirst().message();
    }

    @FunctionalInterface
    private interface Step {
        void run() throws Refusal;
    }

    private static void perform(Step step) throws Refusal {
        await(() -> {
            step.run();
            return step;
        });
    }

    /** The workbench wants its answer before it goes on, so this waits; but the window still paints if the wait is long. */
    private static <T> T await(Callable<T> work) throws Refusal {
        FutureTask<T> task = new FutureTask<>(work);
        Thread worker = Thread.ofVirtual().name("Sluice save").start(task);
        try {
            if (!worker.join(Duration.ofMillis(QUICK_MILLIS))) {
                PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                    monitor.beginTask("Saving…", IProgressMonitor.UNKNOWN);
                    worker.join();
                });
            }
            return task.get();
        } catch (ExecutionException | InvocationTargetException | InterruptedException e) {
            if (e.getCause() instanceof Refusal refusal) {
                throw refusal;
            }
            throw new IllegalStateException("Saving failed", e);
        }
    }
}
