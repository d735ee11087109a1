package dev.sluice.content;

import dev.sluice.core.StroomVersion;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Every document that a run can see, at one moment, and the version of the server that holds them. It is immutable, so any
 * thread may read it while edits go on.
 */
public final class Snapshot {

    /** The part of a document's file name that means nothing to a person. */
    private static final Pattern TYPE_AND_UUID = Pattern.compile("\\.\\w+\\.[-\\p{XDigit}]{36}(?=\\.)");

    private static final String EVERYTHING = "everything";
    private static final String VERSION = "version";

    /** The answer to each query that has any, in order of UUID. */
    private final Map<String, List<Document>> answers;

    private final Map<String, String> digests;
    private final List<SnapshotReads> watchers;

    private final Optional<StroomVersion> stroomVersion;

    private Snapshot(
            Map<String, List<Document>> answers,
            Map<String, String> digests,
            List<SnapshotReads> watchers,
            Optional<StroomVersion> stroomVersion) {
        this.answers = answers;
        this.digests = digests;
        this.watchers = watchers;
        this.stroomVersion = stroomVersion;
    }

    /** The documents over the built-in library. Of two with one UUID, the later wins. */
    public static Snapshot of(Collection<Document> documents) {
        SortedMap<String, Document> byUuid = new TreeMap<>();
        BuiltInLibrary.beneath(documents).forEach(document -> byUuid.put(document.uuid(), document));
        documents.forEach(document -> byUuid.put(document.uuid(), document));
        Map<String, List<Document>> answers = new HashMap<>();
        for (Document document : byUuid.values()) {
            for (String query : List.of(
                    EVERYTHING,
                    byUuid(document.uuid()),
                    byType(document.type()),
                    byName(document.type(), document.name()))) {
                answers.computeIfAbsent(query, _ -> new ArrayList<>(1)).add(document);
            }
        }
        answers.replaceAll((_, answer) -> List.copyOf(answer));
        return new Snapshot(answers, new ConcurrentHashMap<>(), List.of(), Optional.empty());
    }

    /** The same documents, on a server of this version. */
    public Snapshot on(Optional<StroomVersion> version) {
        return new Snapshot(answers, digests, watchers, version);
    }

    /** The server's version, if it is named. The read is recorded, so a cached result is not used for another version. */
    public Optional<StroomVersion> stroomVersion() {
        note(VERSION);
        return stroomVersion;
    }

    private static String byUuid(String uuid) {
        return "uuid/" + uuid;
    }

    private static String byType(DocumentType type) {
        return "all/" + type.name();
    }

    private static String byName(DocumentType type, String name) {
        return "named/" + type.name() + "/" + name;
    }

    public Optional<Document> find(String uuid) {
        return answer(byUuid(uuid)).stream().findFirst();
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
        return answer(byType(type));
    }

    /** Those of exactly this name, in order of UUID. */
    public List<Document> named(DocumentType type, String name) {
        return answer(byName(type, name));
    }

    private List<Document> answer(String query) {
        note(query);
        return answers.getOrDefault(query, List.of());
    }

    /** Tells the watchers that the work also depends on a file, which it is about to read. */
    public void noteReading(Path file) {
        note(SnapshotReads.FILE + file.toAbsolutePath());
    }

    /** Tells the watchers that the work also depends on the network. */
    public void noteConnecting() {
        note(SnapshotReads.NETWORK);
    }

    private void note(String query) {
        if (!watchers.isEmpty()) {
            digestOfAnswer(query);
        }
    }

    /** The digest of a query's answer. Like any other read, it is recorded for the watchers. */
    String digestOfAnswer(String query) {
        String digest = query.equals(VERSION)
                ? stroomVersion.map(StroomVersion::toString).orElse("")
                : SnapshotReads.outsideAnswerTo(query)
                        .orElseGet(() -> digests.computeIfAbsent(
                                query, _ -> SnapshotReads.digestOf(answers.getOrDefault(query, List.of()))));
        watchers.forEach(watcher -> watcher.note(query, digest));
        return digest;
    }

    /** The same documents, with each read of them recorded. */
    public Snapshot watchedBy(SnapshotReads watcher) {
        return new Snapshot(
                answers,
                digests,
                Stream.concat(watchers.stream(), Stream.of(watcher)).toList(),
                stroomVersion);
    }

    /** Differs whenever any document does, or the server's version. */
    public String digest() {
        return digestOfAnswer(EVERYTHING) + digestOfAnswer(VERSION);
    }

    /** A place in few words: its document's or file's name, and its line. */
    public String nameOf(SourceLocation place) {
        String name = find(Objects.toString(place.document(), ""))
                .map(Document::name)
                .orElseGet(() ->
                        TYPE_AND_UUID.matcher(new File(place.file()).getName()).replaceFirst(""));
        return place.position().isKnown() ? name + ":" + place.position().line() : name;
    }
}
