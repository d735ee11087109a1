package dev.sluice.content;

import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.diagnostic.Refusal;
import java.io.File;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Every document that a run can see, at one moment. It is immutable, so any thread may read it while edits go on. */
public final class Snapshot {
    private final SortedMap<String, Document> byUuid;
    private final List<Dependencies> watchers;

    private Snapshot(SortedMap<String, Document> byUuid, List<Dependencies> watchers) {
        this.byUuid = byUuid;
        this.watchers = watchers;
    }

    /** The documents over the built-in library. Of two with one UUID, the later wins. */
    public static Snapshot of(Collection<Document> documents) {
        SortedMap<String, Document> byUuid = new TreeMap<>();
        BuiltInLibrary.beneath(documents).forEach(document -> byUuid.put(document.uuid(), document));
        documents.forEach(document -> byUuid.put(document.uuid(), document));
        return new Snapshot(byUuid, List.of());
    }

    public Optional<Document> find(String uuid) {
        return answer("uuid/" + uuid).stream().findFirst();
    }

    public Optional<Document> find(DocumentType type, String uuid) {
        return find(uuid).filter(document -> document.type().equals(type));
    }

    /** @throws Refusal if it is missing */
    public Document require(DocumentType type, DocumentRef ref) throws Refusal {
        return find(type, ref.uuid())
                .orElseThrow(() -> new Refusal(ContentCodes.DOCUMENT_MISSING.fatal(
                        new DocumentRef(type, ref.uuid(), ref.name()) + " is in neither the content nor a library.")));
    }

    /** In order of UUID, by which Stroom chooses among equals. */
    public List<Document> all(DocumentType type) {
        return answer("all/" + type);
    }

    /** Those of exactly this name, in order of UUID. */
    public List<Document> named(DocumentType type, String name) {
        return answer("named/" + type + "/" + name);
    }

    List<Document> answer(String query) {
        String[] words = query.split("/", 3);
        List<Document> answer = words[0].equals("uuid")
                ? Stream.ofNullable(byUuid.get(query.substring("uuid/".length())))
                        .toList()
                : byUuid.values().stream()
                        .filter(document -> document.type().name().equals(words[1])
                                && (words.length == 2 || document.name().equals(words[2])))
                        .toList();
        watchers.forEach(watcher -> watcher.note(query, answer));
        return answer;
    }

    /** The same documents, with all that is asked of them noted. */
    public Snapshot watchedBy(Dependencies watcher) {
        return new Snapshot(
                byUuid, Stream.concat(watchers.stream(), Stream.of(watcher)).toList());
    }

    /** Differs whenever any document does. */
    public String digest() {
        return Dependencies.digestOf(byUuid.values());
    }

    /** A place in few words: its document's or file's name, and its line. */
    public String nameOf(Place place) {
        String name = find(Objects.toString(place.document(), ""))
                .map(Document::name)
                .orElse(new File(place.file()).getName());
        return place.position().isKnown() ? name + ":" + place.position().line() : name;
    }
}
