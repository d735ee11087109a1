package dev.sluice.ui.project;

import dev.sluice.content.Document;
import dev.sluice.core.io.AtomicFile;
import dev.sluice.core.io.Digest;
import dev.sluice.project.Edits;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;

/** Keeps a copy of each unsaved edit in the workspace, and brings back those that a crash has left there. */
public final class Recovery {

    /** @param base a digest of the file that was being edited */
    private record Draft(Path file, String base, byte[] bytes) {}

    private final Path folder;
    /** One thread keeps the writes in order. Only it uses {@link #written}. */
    private final Executor writer = Executors.newSingleThreadExecutor(
            Thread.ofVirtual().name("Sluice recovery").factory());

    private final Map<Path, Draft> written = new HashMap<>();

    public Recovery(Path folder) {
        this.folder = folder;
    }

    /** Copies these edits, and deletes its copies of any others. */
    public CompletableFuture<Void> keep(Edits edits) {
        return CompletableFuture.runAsync(() -> SafeRunner.run(() -> write(edits.files())), writer);
    }

    private void write(Map<Path, byte[]> edits) throws IOException {
        for (Path file : List.copyOf(written.keySet())) {
            if (!edits.containsKey(file)) {
                Files.deleteIfExists(copyOf(file));
                written.remove(file);
            }
        }
        for (Map.Entry<Path, byte[]> edit : edits.entrySet()) {
            Draft last = written.get(edit.getKey());
            if (last == null || !Arrays.equals(edit.getValue(), last.bytes)) {
                write(new Draft(edit.getKey(), last == null ? digestOf(edit.getKey()) : last.base, edit.getValue()));
            }
        }
    }

    private void write(Draft draft) throws IOException {
        Files.createDirectories(folder);
        try (AtomicFile copy = new AtomicFile(copyOf(draft.file));
                DataOutputStream out = new DataOutputStream(copy.stream())) {
            out.writeUTF(draft.file.toString());
            out.writeUTF(draft.base);
            out.write(draft.bytes);
            copy.commit();
        }
        written.put(draft.file, draft);
    }

    private Path copyOf(Path file) {
        return folder.resolve(new Digest().add(file.toString()).toHex() + ".edit");
    }

    private static String digestOf(Path file) throws IOException {
        return Files.exists(file) ? new Digest().add(Files.readAllBytes(file)).toHex() : "";
    }

    /** Opens each edit that was left, unsaved. One whose file cannot be opened stays for a later start. */
    public void restore(IWorkbenchPage page) {
        for (File copy : Objects.requireNonNullElse(
                folder.toFile().listFiles((_, name) -> name.endsWith(".edit")), new File[0])) {
            SafeRunner.run(() -> restore(read(copy.toPath()), page));
        }
    }

    private static Draft read(Path copy) throws IOException {
        try (DataInputStream in = new DataInputStream(Files.newInputStream(copy))) {
            return new Draft(Path.of(in.readUTF()), in.readUTF(), in.readAllBytes());
        }
    }

    private void restore(Draft draft, IWorkbenchPage page) throws IOException {
        Optional<OpenProject> project = Projects.get()
                .containing(draft.file)
                .or(() -> Projects.get().all().stream().findFirst());
        if (project.isEmpty() || !Files.exists(draft.file)) {
            return;
        }
        Optional<Document> owner = project.get().saved().stream()
                .flatMap(saved -> saved.content().documents().stream())
                .filter(document -> document.files().values().stream()
                        .anyMatch(file -> Path.of(file.location()).equals(draft.file)))
                .findFirst();
        boolean wanted = !Arrays.equals(draft.bytes, Files.readAllBytes(draft.file))
                && (draft.base.equals(digestOf(draft.file))
                        || MessageDialog.openQuestion(
                                page.getWorkbenchWindow().getShell(),
                                "Unsaved Edits",
                                owner.map(Document::name).orElse(draft.file.toString())
                                        + " had unsaved edits when Sluice last stopped, but its file has changed since. Show the edited text? Saving it would replace those changes."));
        if (!wanted) {
            Files.delete(copyOf(draft.file));
            return;
        }
        Editors editors = new Editors(page, project.get());
        owner.ifPresentOrElse(document -> editors.open(document, true), () -> editors.open(draft.file));
        UnsavedEdits.replaceText(draft.file, draft.bytes);
    }
}
