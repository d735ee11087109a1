package dev.sluice.content;

import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonValue;
import dev.sluice.core.io.Digest;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;

/**
 * The questions that some work asked of a snapshot, and digests of the answers. A result can be reused for as long as
 * the answers stay the same, however much else is edited.
 */
public final class Dependencies {
    private final SortedMap<String, String> digests = new ConcurrentSkipListMap<>();

    void note(String query, String digest) {
        digests.putIfAbsent(query, digest);
    }

    /** Asks the same questions again, so a snapshot that is being watched notes them too. */
    public boolean holdIn(Snapshot snapshot) {
        return digests.entrySet().stream()
                .allMatch(asked -> snapshot.digestOfAnswer(asked.getKey()).equals(asked.getValue()));
    }

    static String digestOf(Collection<Document> answer) {
        Digest digest = new Digest();
        for (Document document : answer) {
            // A save gives a new version and changes nothing else that an unsaved edit had not.
            String fields = Json.compact(document.meta().without("version"));
            digest.add(document.uuid())
                    .add(document.name())
                    .add(fields)
                    .add(document.body().digest());
        }
        return digest.toHex();
    }

    public JsonObject toJson() {
        Map<String, JsonValue> members = new LinkedHashMap<>();
        digests.forEach((query, digest) -> members.put(query, new JsonValue.Str(digest)));
        return new JsonObject(members);
    }

    public static Dependencies fromJson(JsonObject json) {
        Dependencies dependencies = new Dependencies();
        json.members()
                .keySet()
                .forEach(query ->
                        dependencies.digests.put(query, json.string(query).orElse("")));
        return dependencies;
    }
}
