package dev.sluice.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonValue;
import dev.sluice.content.pack.DocumentFingerprint;
import dev.sluice.content.pack.MetaFile;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a project knows of the copies of its documents that a server may hold: the state in which each was imported, and the
 * names that it has had. Each document has a file of its own, which no edit touches, so that two authors' work merges.
 */
public final class Provenance {
    private static final String FOLDER = "provenance";

    /** Matches the path of one of its files, in any project. */
    public static final Pattern FILE = Pattern.compile("(?:.*/)?" + FOLDER + "/\\w+\\.[-\\w]+\\.json");

    private static final String FORMER_NAMES = "formerNames";
    private static final String IMPORTED = "imported";
    private static final String FINGERPRINT = "fingerprint";

    /** A document as it was when a pack last brought it. */
    public record Imported(String name, String version, DocumentFingerprint fingerprint) {}

    /**
     * @param document its type and UUID. It may have been deleted.
     * @param formerNames those that it had when it was renamed or deleted here, oldest first
     */
    public record Entry(DocumentRef document, List<String> formerNames, Optional<Imported> imported) {
        /** All that a server may call it, oldest first. */
        public List<String> names() {
            return Stream.concat(formerNames.stream(), imported.map(Imported::name).stream())
                    .distinct()
                    .toList();
        }

        private Entry withFormer(List<String> names) {
            return new Entry(
                    document,
                    Stream.concat(formerNames.stream(), names.stream())
                            .distinct()
                            .toList(),
                    imported);
        }
    }

    private final Path folder;
    private final Map<String, Entry> entries = new TreeMap<>();

    private Provenance(Path folder) {
        this.folder = folder;
    }

    /** @param ownFolder where a project's settings lie */
    public static Provenance in(Path ownFolder) throws Refusal {
        Provenance provenance = new Provenance(ownFolder.resolve(FOLDER));
        for (Path file : filesIn(ownFolder)) {
            provenance.add(SettingsFile.read(file, UnsavedFiles.NONE));
        }
        return provenance;
    }

    /** That of a project which is not on disk, from the bytes of its files by their paths. */
    public static Provenance of(Map<String, byte[]> files) throws Refusal {
        Provenance provenance = new Provenance(Path.of(FOLDER));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            provenance.add(SettingsFile.parse(
                    provenance.folder.resolve(file.getKey().replaceFirst(".*/", "")), file.getValue()));
        }
        return provenance;
    }

    static List<Path> filesIn(Path ownFolder) throws Refusal {
        Path folder = ownFolder.resolve(FOLDER);
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file ->
                            FILE.matcher(FOLDER + "/" + file.getFileName()).matches())
                    .toList();
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable(folder, e));
        }
    }

    private void add(SettingsFile json) throws Refusal {
        Map<String, String> imported = json.table(IMPORTED);
        Entry entry = new Entry(
                new DocumentRef(
                        new DocumentType(json.required("type", json.text("type"))),
                        json.required("uuid", json.text("uuid")),
                        ""),
                json.texts(FORMER_NAMES),
                imported.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new Imported(
                                imported.getOrDefault("name", ""),
                                imported.getOrDefault(Document.VERSION, ""),
                                new DocumentFingerprint(imported.getOrDefault(FINGERPRINT, "")))));
        entries.put(entry.document.uuid(), entry);
    }

    public Collection<Entry> entries() {
        return entries.values();
    }

    public Entry entryOf(Document document) {
        return entries.getOrDefault(
                document.uuid(),
                new Entry(new DocumentRef(document.type(), document.uuid(), ""), List.of(), Optional.empty()));
    }

    /** Whether a document has been edited since it was imported, and still stores the version that it came with. */
    public boolean hasOutdatedVersion(Document document) {
        return entryOf(document)
                .imported
                .filter(state -> MetaFile.versionOf(document).equals(Optional.of(state.version))
                        && !state.fingerprint.equals(DocumentFingerprint.of(document)))
                .isPresent();
    }

    /** Whether this Sluice made a document, so that it cannot have begun on a server. */
    public boolean isHomeMade(Document document) {
        return DocumentFingerprint.isVersionDerived(document)
                && entryOf(document).imported.isEmpty();
    }

    public Path fileOf(DocumentRef document) {
        return folder.resolve(new DocumentRef(document.type(), document.uuid(), "").stem() + ".json");
    }

    /** Notes the name of a document that is about to be renamed or deleted, if anything could find it by that. */
    public void addFormerName(Document document, FileTransaction changes) {
        if (document.type().isInterpreted() && !document.type().equals(DocumentType.XML_SCHEMA)) {
            Entry entry = entryOf(document);
            write(entry.withFormer(entry.names()).withFormer(List.of(document.name())), changes);
        }
    }

    /** @param replaced the project's document of that UUID */
    public void addImport(Document arrived, Optional<Document> replaced, FileTransaction changes) {
        Optional<String> version = MetaFile.versionOf(arrived);
        if (version.isEmpty()) {
            return;
        }
        Entry old = entryOf(arrived);
        DocumentFingerprint fingerprint = DocumentFingerprint.of(arrived);
        // A name that was given here, even by hand, may have reached one server and not another.
        List<String> given = replaced.map(Document::name)
                .filter(name -> old.imported
                        .filter(earlier -> !earlier.name.equals(name))
                        .isPresent())
                .map(name -> List.of(old.imported.orElseThrow().name, name))
                .orElse(List.of());
        // A derived version is worked out afresh, since the folder of another project may hold one that its edits have
        // outdated.
        Imported imported = new Imported(
                arrived.name(),
                DocumentFingerprint.isVersionDerived(arrived) ? fingerprint.toVersion() : version.get(),
                fingerprint);
        Entry entry = new Entry(old.document, old.withFormer(given).formerNames, Optional.of(imported));
        if (!entry.equals(old)) {
            write(entry, changes);
        }
    }

    private void write(Entry entry, FileTransaction changes) {
        JsonObject json = entry.document.toJson();
        if (!entry.formerNames.isEmpty()) {
            json = json.with(
                    FORMER_NAMES,
                    entry.formerNames.stream().map(JsonValue.Str::new).toList());
        }
        if (entry.imported.orElse(null)
                instanceof Imported(String name, String version, DocumentFingerprint fingerprint)) {
            json = json.with(
                    IMPORTED,
                    JsonObject.EMPTY
                            .with("name", name)
                            .with(Document.VERSION, version)
                            .with(FINGERPRINT, fingerprint.hex()));
        }
        changes.write(fileOf(entry.document), Json.pretty(json).getBytes(UTF_8));
    }
}
