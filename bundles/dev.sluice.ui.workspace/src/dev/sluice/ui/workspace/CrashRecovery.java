package dev.sluice.ui.workspace;

import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.project.EditedFile;
import dev.sluice.ui.common.UiThread;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;

/**
 * Keeps a copy of each unsaved edit in the workspace, and brings back those that a crash has left there. No two runs share a
 * copy's name, so one that was left is never overwritten.
 */
public final class CrashRecovery {

    private final Path folder;

    /** One thread keeps the work in order. Only it uses {@link #written}. */
    private final Executor writer = Executors.newSingleThreadExecutor(
            Thread.ofVirtual().name("Sluice recovery").factory());

    private final Map<Path, UnsavedText> written = new HashMap<>();

    public CrashRecovery(Path folder) {
        this.folder = folder;
    }

    /**
     * Copies these edits, and deletes its own copies of any others.
     *
     * @return whether all are safe
     */
    public CompletableFuture<Boolean> keepEditsOf(OpenProjects projects) {
        return keep(projects.unsaved().drafts());
    }

    /** Deletes the copies that it has made. */
    public CompletableFuture<Boolean> discard() {
        return keep(Map.of());
    }

    private CompletableFuture<Boolean> keep(Map<String, UnsavedText> drafts) {
        return CompletableFuture.supplyAsync(() -> write(drafts), writer);
    }

    private boolean write(Map<String, UnsavedText> drafts) {
        Map<Path, UnsavedText> wanted = new HashMap<>();
        drafts.forEach((id, draft) -> wanted.put(folder.resolve(id + UnsavedTextFiles.SUFFIX), draft));
        for (Path copy : List.copyOf(written.keySet())) {
            if (!wanted.containsKey(copy)) {
                delete(copy);
            }
        }
        wanted.forEach(this::write);
        return written.equals(wanted);
    }

    /** After a failure the last copy stays, and the next pause tries again. */
    private void write(Path copy, UnsavedText draft) {
        try {
            if (written.get(copy) != draft) {
                Files.createDirectories(folder);
                UnsavedTextFiles.write(draft, copy);
                written.put(copy, draft);
            }
        } catch (IOException e) {
            ILog.of(CrashRecovery.class)
                    .warn("The latest edits of "
                            + MessageText.quote(draft.file().name()) + " would not survive a crash. "
                            + FileFaults.unwritable(copy, e).message());
        }
    }

    private void delete(Path copy) {
        SafeRunner.run(() -> {
            Files.deleteIfExists(copy);
            written.remove(copy);
        });
    }

    /** Whether there is any copy, which at a start is one that a crash has left. */
    public boolean hasCopies() {
        return copies().findAny().isPresent();
    }

    /** The newest first. */
    private Stream<Path> copies() {
        return Stream.ofNullable(folder.toFile().listFiles())
                .flatMap(Stream::of)
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .map(File::toPath)
                .filter(UnsavedTextFiles::isOne);
    }

    /** Opens each edit that was left, unsaved, in its project. It asks nothing, so no answer can lose one. */
    public void restore(IWorkbenchPage page) {
        writer.execute(() -> copies().filter(copy -> !written.containsKey(copy))
                .forEach(copy -> SafeRunner.run(() -> {
                    UnsavedText draft = UnsavedTextFiles.read(copy);
                    UiThread.later(() -> openProject(copy, draft, page));
                })));
    }

    private void openProject(Path copy, UnsavedText draft, IWorkbenchPage page) {
        OpenProjects projects = page.getWorkbenchWindow().getService(OpenProjects.class);
        Optional<OpenProject> open = projects.containing(draft.file().path());
        Optional<OpenProject> project = open.isEmpty() && draft.project().isPresent()
                ? Optional.of(projects.open(draft.project().get()))
                : open;
        projects.afterReading(() -> UiThread.later(() -> offer(copy, draft, project, page)));
    }

    private void offer(Path copy, UnsavedText draft, Optional<OpenProject> project, IWorkbenchPage page) {
        OpenProjects projects = page.getWorkbenchWindow().getService(OpenProjects.class);
        UnsavedEdits unsaved = projects.unsaved();
        WorkingCopy text;
        try {
            text = unsaved.hold(draft.file(), project);
        } catch (Refusal refusal) {
            postpone(draft.file(), refusal.reasons().getFirst().message(), page);
            return;
        }
        boolean free = !text.isDirty();
        try {
            if (free
                    && (text.state() == WorkingCopy.State.DELETED
                            || !text.document().get().equals(draft.text()))) {
                text.recover(draft);
            }
            EditorOpener.open(page, text);
        } finally {
            unsaved.release(text);
        }
        if (free && unsaved.isHeld(text)) {
            deleteOnceKept(copy, projects);
        } else {
            postpone(text.file(), free ? "It cannot be opened." : "It has newer unsaved edits.", page);
        }
    }

    private static void postpone(EditedFile file, String reason, IWorkbenchPage page) {
        MessageDialog.openInformation(
                page.getWorkbenchWindow().getShell(),
                "Unsaved Edits",
                LegacyActionTools.escapeMnemonics(
                        "Earlier edits of " + MessageText.quote(file.name()) + " cannot be shown now. " + reason
                                + "\n\nThey are kept, and will be offered at the next start."));
    }

    /** The text has a new copy, under this run's name for it, before the old one goes. */
    private void deleteOnceKept(Path copy, OpenProjects projects) {
        projects.keepEdits()
                .thenAcceptAsync(
                        safe -> {
                            if (safe) {
                                delete(copy);
                            }
                        },
                        writer);
    }
}
