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
import java.util.Optional;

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
        if (versionIn(meta).isEmpty() && !ref.type().equals(DocumentType.PROCESSOR_FILTER)) {
            lacking.add(Document.VERSION);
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

    /**
     * The fields with all that the importer needs. Sound fields come back equal, in whatever order they were. So do those of a
     * type that Sluice does not interpret, for which anything more could be a fault.
     */
    static JsonObject completed(Document document) {
        JsonObject meta = document.meta();
        if (!document.type().isInterpreted() || faultsOf(document.ref(), meta).isEmpty()) {
            return meta;
        }
        String version =
                versionIn(meta).orElseGet(() -> DocumentFingerprint.of(document).toVersion());
        Map<String, JsonValue> members = new LinkedHashMap<>(
                document.ref().toJson().with(Document.VERSION, version).members());
        meta.members().forEach(members::putIfAbsent);
        JsonObject complete = new JsonObject(members);
        return lacksReference(document.ref(), meta) ? complete.with("reference", false) : complete;
    }

    /** Empty if it has none that a server would take. */
    public static Optional<String> versionOf(Document document) {
        return versionIn(document.meta());
    }

    private static Optional<String> versionIn(JsonObject meta) {
        return meta.string(Document.VERSION).filter(version -> version.length() <= LONGEST_VERSION);
    }

    private static boolean lacksReference(DocumentRef ref, JsonObject meta) {
        return ref.type().equals(DocumentType.FEED) && meta.get("reference").isEmpty();
    }
}
