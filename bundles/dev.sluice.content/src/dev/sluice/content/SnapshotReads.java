package dev.sluice.content;

import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonValue;
import dev.sluice.core.io.Digest;
import dev.sluice.core.stream.ByteSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;

/**
 * The queries that some work made of a snapshot, and digests of their answers. A result can be reused for as long as the
 * answers stay the same, however much else is edited.
 */
public final class SnapshotReads {
    /** The queries about files and the network. The first is followed by a path. */
    static final String FILE = "file/";

    static final String NETWORK = "network";

    /** A server's answer cannot be checked, so it is trusted only by the process that heard it. */
    private static final String PROCESS = ProcessHandle.current().pid() + " " + System.currentTimeMillis();

    private final SortedMap<String, String> digests = new ConcurrentSkipListMap<>();

    void note(String query, String digest) {
        digests.putIfAbsent(query, digest);
    }

    /** Whether another snapshot gives the same answers. If that one is being watched, it records these queries too. */
    public boolean holdIn(Snapshot snapshot) {
        return digests.entrySet().stream()
                .allMatch(asked -> snapshot.digestOfAnswer(asked.getKey()).equals(asked.getValue()));
    }

    /** The answer to a query about a file or the network. It is empty for a query about documents. */
    static Optional<String> outsideAnswerTo(String query) {
        if (!query.startsWith(FILE)) {
            return query.equals(NETWORK) ? Optional.of(PROCESS) : Optional.empty();
        }
        try {
            return Optional.of(
                    ByteSource.of(Path.of(query.substring(FILE.length()))).version());
        } catch (IOException e) {
            return Optional.of("unreadable");
        }
    }

    static String digestOf(Collection<Document> answer) {
        Digest digest = new Digest();
        for (Document document : answer) {
            String fields = Json.compact(document.meta().without(Document.VERSION));
            digest.add(document.uuid())
                    .add(document.name())
                    .add(fields)
                    .add(document.body().digest());
        }
        return digest.toHex();
    }

    /** The paths of the files that stylesheets have read. */
    public Stream<String> filesRead() {
        return digests.keySet().stream()
                .filter(query -> query.startsWith(FILE))
                .map(query -> query.substring(FILE.length()));
    }

    public JsonObject toJson() {
        Map<String, JsonValue> members = new LinkedHashMap<>();
        digests.forEach((query, digest) -> members.put(query, new JsonValue.Str(digest)));
        return new JsonObject(members);
    }

    public static SnapshotReads fromJson(JsonObject json) {
        SnapshotReads dependencies = new SnapshotReads();
        json.members()
                .keySet()
                .forEach(query ->
                        dependencies.digests.put(query, json.string(query).orElse("")));
        return dependencies;
    }
}
