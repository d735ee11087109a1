package dev.sluice.ui.editors.forms;

import static java.util.stream.Collectors.joining;

import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonValue;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A value that a control shows and changes. */
record FormField<T>(Supplier<T> reader, Consumer<T> writer) {
    T get() {
        return reader.get();
    }

    void set(T value) {
        writer.accept(value);
    }

    /** A field for one part of this field's value. */
    <P> FormField<P> part(Function<T, P> read, BiFunction<T, P, T> write) {
        return new FormField<>(() -> read.apply(get()), value -> set(write.apply(get(), value)));
    }

    /** A member that is left out when it is empty. */
    static FormField<String> text(FormField<JsonObject> object, String key) {
        return object.part(
                json -> json.string(key).orElse(""),
                (json, text) -> text.isEmpty() ? json.without(key) : json.with(key, text));
    }

    /** A field for a number. Any other text is stored as text, and the file's own check reports it. */
    static FormField<String> number(FormField<JsonObject> object, String key) {
        return object.part(
                json -> json.integer(key)
                        .map(Object::toString)
                        .or(() -> json.string(key))
                        .orElse(""),
                (json, text) -> text.isEmpty()
                        ? json.without(key)
                        : text.matches("\\d{1,18}") ? json.with(key, Long.parseLong(text)) : json.with(key, text));
    }

    /** An object of texts, as a line for each. */
    static FormField<String> table(FormField<JsonObject> object, String key) {
        return object.part(
                json -> json.object(key).members().keySet().stream()
                        .map(name -> name + ": " + json.object(key).string(name).orElse(""))
                        .collect(joining("\n")),
                (json, text) -> {
                    JsonObject table = JsonObject.EMPTY;
                    for (String line :
                            text.lines().filter(any -> !any.isBlank()).toList()) {
                        String[] pair = (line.contains(":") ? line : line + ":").split(":", 2);
                        table = table.with(pair[0].strip(), pair[1].strip());
                    }
                    return table.members().isEmpty() ? json.without(key) : json.with(key, table);
                });
    }

    /** Whether {@link #table} would read all of a member, and so lose none of it on a change. */
    static boolean isTable(JsonObject json, String key) {
        return isUnset(json, key)
                || json.get(key).orElseThrow() instanceof JsonObject table
                        && table.members().values().stream().allMatch(JsonValue.Str.class::isInstance);
    }

    /** Whether {@link #objects} would read all of a member. */
    static boolean isObjects(JsonObject json, String key) {
        return isUnset(json, key)
                || json.get(key).orElseThrow() instanceof JsonValue.Array list
                        && list.items().stream().allMatch(JsonObject.class::isInstance);
    }

    private static boolean isUnset(JsonObject json, String key) {
        return json.get(key).filter(value -> value != JsonValue.Literal.NULL).isEmpty();
    }

    static FormField<List<JsonObject>> objects(FormField<JsonObject> object, String key) {
        return object.part(
                json -> json.objects(key),
                (json, items) -> items.isEmpty() ? json.without(key) : json.with(key, items));
    }

    /** One item of a list, which reads as a blank once the list is too short. */
    static <I> FormField<I> item(FormField<List<I>> list, int index, I blank) {
        return list.part(
                items -> index < items.size() ? items.get(index) : blank,
                (items, item) -> IntStream.range(0, items.size())
                        .mapToObj(at -> at == index ? item : items.get(at))
                        .toList());
    }
}
