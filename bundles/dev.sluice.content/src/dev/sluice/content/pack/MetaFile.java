package dev.sluice.content.pack;

import dev.sluice.content.ContentCodes;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonValue;
import dev.sluice.core.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** What Stroom's importer demands of a {@code .meta} file. */
public final class MetaFile {
    private static final int LONGEST_VERSION = 36;

    private MetaFile() {}

    static List<Diagnostic> faultsOf(DocumentRef ref, JsonObject meta) {
        List<Diagnostic> faults = new ArrayList<>();
        List<String> lacking = new ArrayList<>();
        if (meta.string("uuid").isEmpty()) {
            lacking.add("uuid");
        }
        if (!hasVersion(meta)) {
            lacking.add("version");
        }
        if (lacksReference(ref, meta)) {
            lacking.add("reference");
        }
        if (!lacking.isEmpty()) {
            faults.add(ContentCodes.PACK_DOCUMENT_INCOMPLETE.hint(
                    "The .meta of " + ref + " lacks " + String.join(" and ", lacking) + "."));
        }
        ref.toJson()
                .members()
                .forEach((key, value) -> meta.get(key)
                        .filter(other -> !other.equals(value))
                        .ifPresent(other -> faults.add(ContentCodes.PACK_IDENTITY_MISMATCH.hint(
                                "The .meta of " + ref + " gives its " + key + " as " + Json.compact(other) + "."))));
        return faults;
    }

    /** The fields with all that the importer needs. Sound fields come back equal, in whatever order they were. */
    static JsonObject completed(Document document) {
        JsonObject meta = document.meta();
        if (faultsOf(document.ref(), meta).isEmpty()) {
            return meta;
        }
        // A version made from the body changes when that does, yet leaves repeated exports the same.
        String version = hasVersion(meta)
                ? meta.string("version").orElseThrow()
                : UUID.nameUUIDFromBytes(document.body().bytes()).toString();
        Map<String, JsonValue> members = new LinkedHashMap<>(
                document.ref().toJson().with("version", version).members());
        meta.members().forEach(members::putIfAbsent);
        JsonObject complete = new JsonObject(members);
        return lacksReference(document.ref(), meta) ? complete.with("reference", false) : complete;
    }

    /** The text of a {@code .meta} file with a new version, as after any save in Stroom, and nothing else touched. */
    public static String withNewVersion(String metaText) {
        return metaText.replaceFirst("(?<!\\\\)(\"version\"\\s*:\\s*\")[^\"\\\\]*\"", "$1" + UUID.randomUUID() + "\"");
    }

    private static boolean hasVersion(JsonObject meta) {
        return meta.string("version")
                .filter(version -> version.length() <= LONGEST_VERSION)
                .isPresent();
    }

    private static boolean lacksReference(DocumentRef ref, JsonObject meta) {
        return ref.type().equals(DocumentType.FEED) && meta.get("reference").isEmpty();
    }
}
