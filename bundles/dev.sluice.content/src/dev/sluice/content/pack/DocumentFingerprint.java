package dev.sluice.content.pack;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonValue;
import dev.sluice.content.pipeline.PipelineBody;
import dev.sluice.core.io.Digest;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * A digest of what a document says. It is the same in either layout, in any folder, and after a visit to a server, which adds
 * audit fields, empty texts, defaults and a final line feed. Projects store it, so its recipe must not change.
 */
public record DocumentFingerprint(String hex) {
    private static final List<String> NOT_CONTENT = List.of(
            "type", "uuid", "name", Document.VERSION, "createTimeMs", "updateTimeMs", "createUser", "updateUser");

    /** Stroom's own versions are random, which is UUID version 4. Version 8 is for an application's own recipe. */
    private static final Pattern DERIVED_VERSION =
            Pattern.compile("\\p{XDigit}{8}-\\p{XDigit}{4}-8\\p{XDigit}{3}-8\\p{XDigit}{3}-\\p{XDigit}{12}");

    public static DocumentFingerprint of(Document document) {
        Digest digest = new Digest()
                .add(document.type().name())
                .add(document.uuid())
                .add(document.name())
                .add(Json.compact(fieldsOf(document)));
        String body = document.bodySuffix();
        if (document.type().equals(DocumentType.PIPELINE)) {
            digest.add(Json.compact(canonical(PipelineBody.readOrEmpty(document))));
        } else if (!body.isEmpty()) {
            digest.add(withoutFinalLineFeed(document.body().bytes()));
        }
        if (!document.type().isInterpreted()) {
            document.files().forEach((suffix, file) -> {
                if (!suffix.equals(Document.NODE) && !suffix.equals(Document.META)) {
                    digest.add(suffix).add(withoutFinalLineFeed(file.bytes()));
                }
            });
        }
        return new DocumentFingerprint(digest.toHex());
    }

    /** A version that changes when the document does, and is the same wherever it is worked out. */
    public String toVersion() {
        return String.join(
                "-",
                hex.substring(0, 8),
                hex.substring(8, 12),
                "8" + hex.substring(13, 16),
                "8" + hex.substring(17, 20),
                hex.substring(20, 32));
    }

    /** Whether the version that a document has stored was made by {@link #toVersion}, and so not by a server. */
    public static boolean isVersionDerived(Document document) {
        return document.field(Document.VERSION)
                .filter(DERIVED_VERSION.asMatchPredicate())
                .isPresent();
    }

    private static JsonValue fieldsOf(Document document) {
        Map<String, JsonValue> fields = new HashMap<>(document.meta().members());
        NOT_CONTENT.forEach(fields::remove);
        defaultsOf(document).members().forEach(fields::remove);
        return canonical(new JsonObject(fields));
    }

    private static JsonObject defaultsOf(Document document) {
        return switch (document.type().name()) {
            case "Feed" ->
                JsonObject.EMPTY
                        .with("encoding", "UTF-8")
                        .with("contextEncoding", "UTF-8")
                        .with("reference", false)
                        .with("streamType", document.meta().isTrue("reference") ? "Raw Reference" : "Raw Events")
                        .with("status", "RECEIVE");
            case "TextConverter" -> JsonObject.EMPTY.with("converterType", "NONE");
            case "XMLSchema" -> JsonObject.EMPTY.with("deprecated", false);
            default -> JsonObject.EMPTY;
        };
    }

    /** With the members of each object in order of name, and without those that are empty. */
    private static JsonValue canonical(JsonValue value) {
        return switch (value) {
            case JsonObject object -> {
                Map<String, JsonValue> members = new TreeMap<>();
                object.members().forEach((key, member) -> members.put(key, canonical(member)));
                members.values().removeIf(DocumentFingerprint::isEmpty);
                yield new JsonObject(members);
            }
            case JsonValue.Array array ->
                new JsonValue.Array(array.items().stream()
                        .map(DocumentFingerprint::canonical)
                        .toList());
            default -> value;
        };
    }

    private static boolean isEmpty(JsonValue value) {
        return switch (value) {
            case JsonObject object -> object.members().isEmpty();
            case JsonValue.Array array -> array.items().isEmpty();
            case JsonValue.Str text -> text.value().isEmpty();
            default -> value == JsonValue.Literal.NULL;
        };
    }

    private static byte[] withoutFinalLineFeed(byte[] bytes) {
        return bytes.length > 0 && bytes[bytes.length - 1] == '\n' ? Arrays.copyOf(bytes, bytes.length - 1) : bytes;
    }
}
