package dev.sluice.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonSyntaxException;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The saving of one editor's files as one change. It leaves a document's version alone, so that two authors' edits merge. */
public final class FileSave {

    private final Optional<Project> project;
    private final Map<FileState, byte[]> files = new LinkedHashMap<>();

    /** @param project that of the files, if it can be read */
    public FileSave(Optional<Project> project) {
        this.project = project;
    }

    /** @param replaced the save is refused unless the file is still so */
    public void add(FileState replaced, byte[] bytes) {
        files.put(replaced, bytes);
    }

    /** Adds text that was edited from an earlier file. A {@code .meta} keeps the name that its document has since been given. */
    public void addOverChanges(FileState replaced, byte[] bytes) {
        add(
                replaced,
                replaced.file()
                        .owner()
                        .filter(_ -> replaced.file().suffix().equals(Document.META))
                        .flatMap(document -> fieldsOf(bytes)
                                .filter(fields -> !fields.string("name").equals(Optional.of(document.name())))
                                .map(fields -> Json.pretty(fields.with("name", document.name()))
                                        .getBytes(UTF_8)))
                        .orElse(bytes));
    }

    /** The files that are to be written, as they are before that. */
    public List<FileState> replaced() {
        return List.copyOf(files.keySet());
    }

    public void apply() throws Refusal {
        if (files.isEmpty()) {
            return;
        }
        EditedFile first = files.keySet().iterator().next().file();
        Path locked = lockedFolderOf(first);
        FileTransaction changes = new FileTransaction(locked, locked);
        try {
            for (FileState replaced : files.keySet()) {
                changes.require(replaced.file().path(), replaced::isCurrent);
                changes.write(targetOf(replaced.file()), files.get(replaced));
            }
        } catch (IOException e) {
            throw new Refusal(FileFaults.unwritable(first.path(), e));
        }
        changes.apply();
    }

    private Path lockedFolderOf(EditedFile file) {
        return project.map(own -> file.owner().isPresent()
                        ? Project.lockedFolderOf(own.folder(), own.ownFolder(), own.contentFolder())
                        : own.ownFolder())
                .or(() -> Project.enclosing(file.path()))
                .filter(folder -> file.path().startsWith(folder.toAbsolutePath().normalize()))
                .orElse(file.path().getParent());
    }

    /** A sample's data may be a link to a log that lies elsewhere, and stays one. */
    private static Path targetOf(EditedFile file) throws IOException {
        return file.owner().isEmpty() && Files.isSymbolicLink(file.path())
                ? file.path().toRealPath()
                : file.path();
    }

    private static Optional<JsonObject> fieldsOf(byte[] bytes) {
        try {
            return Optional.of(Json.parse(bytes));
        } catch (JsonSyntaxException shownAsAProblem) {
            return Optional.empty();
        }
    }

    /** Puts a deleted document back as it was last seen, with any of its folders that have gone too. */
    public static void restore(Document document, Project project) throws Refusal {
        DocumentStore store = new DocumentStore(project);
        FileTransaction changes = project.changes();
        store.put(
                List.of(document.in(store.folders(
                        document.folders().stream().map(DocumentRef::name).toList()))),
                changes);
        changes.apply();
    }
}
