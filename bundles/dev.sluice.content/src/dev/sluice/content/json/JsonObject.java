package dev.sluice.content.json;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An immutable JSON object, whose members keep their order. A member of another kind than the one asked for counts as absent. */
public record JsonObject(Map<String, JsonValue> members) implements JsonValue {
    public static final JsonObject EMPTY = new JsonObject(Map.of());

    public JsonObject {
        members = Collections.unmodifiableMap(new LinkedHashMap<>(members));
    }

    public Optional<JsonValue> get(String key) {
        return Optional.ofNullable(members.get(key)).filter(value -> value != Literal.NULL);
    }

    public Optional<String> string(String key) {
        return members.get(key) instanceof Str(String value) ? Optional.of(value) : Optional.empty();
    }

    public Optional<Long> integer(String key) {
        try {
            return members.get(key) instanceof Num(String spelling)
                    ? Optional.of(Long.valueOf(spelling))
                    : Optional.empty();
        } catch (NumberFormatException notWhole) {
            return Optional.empty();
        }
    }

    public boolean isTrue(String key) {
        return members.get(key) == Literal.TRUE;
    }

    /** An empty object if there is none. */
    public JsonObject object(String key) {
        return members.get(key) instanceof JsonObject object ? object : EMPTY;
    }

    /** An empty list if there is no array. */
    public List<JsonValue> array(String key) {
        return members.get(key) instanceof Array(List<JsonValue> items) ? items : List.of();
    }

    public List<JsonObject> objects(String key) {
        return array(key).stream()
                .filter(JsonObject.class::isInstance)
                .map(JsonObject.class::cast)
                .toList();
    }

    /** Replaces the member in its place, or else adds it last. */
    public JsonObject with(String key, JsonValue value) {
        Map<String, JsonValue> changed = new LinkedHashMap<>(members);
        changed.put(key, value);
        return new JsonObject(changed);
    }

    public JsonObject with(String key, String value) {
        return with(key, new Str(value));
    }

    public JsonObject with(String key, long value) {
        return with(key, new Num(Long.toString(value)));
    }

    public JsonObject with(String key, boolean value) {
        return with(key, value ? Literal.TRUE : Literal.FALSE);
    }

    public JsonObject with(String key, List<? extends JsonValue> items) {
        return with(key, new Array(List.copyOf(items)));
    }

    public JsonObject without(String key) {
        Map<String, JsonValue> changed = new LinkedHashMap<>(members);
        changed.remove(key);
        return new JsonObject(changed);
    }

    /** A copy with these members first, in this order. */
    public JsonObject ordered(List<String> keys) {
        Map<String, JsonValue> ordered = new LinkedHashMap<>();
        keys.stream().filter(members::containsKey).forEach(key -> ordered.put(key, members.get(key)));
        ordered.putAll(members);
        return new JsonObject(ordered);
    }
}
