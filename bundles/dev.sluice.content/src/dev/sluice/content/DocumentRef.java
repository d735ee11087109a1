package dev.sluice.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.json.JsonObject;
import dev.sluice.core.diagnostic.MessageText;
import java.util.Optional;
import java.util.UUID;

/** Names a document. Only the UUID identifies it: the name may be stale or empty. */
public record DocumentRef(DocumentType type, String uuid, String name) {
    private static final int LONGEST_SAFE_NAME = 100;

    /** A reference whose UUID follows from the seed, for a document that has none of its own. */
    public static DocumentRef derived(DocumentType type, String name, String seed) {
        return new DocumentRef(
                type,
                UUID.nameUUIDFromBytes((type + ":" + seed).getBytes(UTF_8)).toString(),
                name);
    }

    public static Optional<DocumentRef> fromJson(JsonObject json) {
        return json.string("uuid")
                .map(uuid -> new DocumentRef(
                        new DocumentType(json.string("type").orElse("")),
                        uuid,
                        json.string("name").orElse("")));
    }

    public JsonObject toJson() {
        JsonObject json = JsonObject.EMPTY.with("type", type.name()).with("uuid", uuid);
        return name.isEmpty() ? json : json.with("name", name);
    }

    /** What the document's files are called, up to their endings. It can never hold a path separator. */
    public String stem() {
        String identity = safe(type.name(), "") + "." + safe(uuid, "-");
        return name.isEmpty() ? identity : safeName() + "." + identity;
    }

    public String safeName() {
        return safe(name.substring(0, Math.min(name.length(), LONGEST_SAFE_NAME)), "");
    }

    private static String safe(String text, String alsoAllowed) {
        StringBuilder safe = new StringBuilder();
        for (char c : text.toCharArray()) {
            safe.append(c < 128 && Character.isLetterOrDigit(c) || alsoAllowed.indexOf(c) >= 0 ? c : '_');
        }
        return safe.toString();
    }

    /** For messages: the type, then the name or, failing that, the UUID. */
    @Override
    public String toString() {
        return type + " " + (name.isEmpty() ? uuid : MessageText.quote(name));
    }
}
