package dev.sluice.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonSyntaxException;
import dev.sluice.content.pack.MetaFile;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The saving of one editor's files as one change, which gives their document a new version, as Stroom does. */
public final class FileSave {

    private final Map<Path, byte[]> files = new LinkedHashMap<>();
    private Optional<EditedFile> meta = Optional.empty();

    public void add(EditedFile file, byte[] bytes) {
        files.put(file.path(), bytes);
        meta = file.owner().map(_ -> file.sibling(Document.META));
    }

    /** Adds text that was edited from an earlier file. A {@code .meta} keeps the name that its document has since been given. */
    public void addOverChanges(EditedFile file, byte[] bytes) {
        add(
                file,
                file.owner()
                        .filter(_ -> file.suffix().equals(Document.META))
                        .flatMap(document -> fieldsOf(bytes)
                                .filter(fields -> !fields.string("name").equals(Optional.of(document.name())))
                                .map(fields -> Json.pretty(fields.with("name", document.name()))
                                        .getBytes(UTF_8)))
                        .orElse(bytes));
    }

    public void apply() throws Refusal {
        Path first = files.keySet().iterator().next();
        Path folder = Project.enclosing(first).orElse(first.toAbsolutePath().getParent());
        Changes changes = new Changes(folder, folder);
        files.forEach(changes::write);
        if (meta.isPresent()) {
            renewVersion(meta.get().path(), changes);
        }
        changes.apply();
    }

    /** A {@code .meta} that is missing, or is not JSON, is left as it is. */
    private void renewVersion(Path file, Changes changes) throws Refusal {
        if (files.containsKey(file) || Files.exists(file)) {
            try {
                byte[] bytes = new Edits(files).read(file);
                if (fieldsOf(bytes).isPresent()) {
                    EncodedText text = new EncodedText(bytes, UTF_8);
                    changes.write(file, text.encode(MetaFile.withNewVersion(text.text())));
                }
            } catch (IOException e) {
                throw new Refusal(FileFaults.unreadable(file, e));
            }
        }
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
        Shelves shelves = new Shelves(project);
        Changes changes = project.changes();
        shelves.put(
                List.of(document.in(shelves.folders(
                        document.folders().stream().map(DocumentRef::name).toList()))),
                changes);
        changes.apply();
    }
}
