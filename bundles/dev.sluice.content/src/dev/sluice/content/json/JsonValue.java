package dev.sluice.content.json;

import java.util.List;

/**
 * An immutable JSON value. This small tree is used in place of Jackson's, whose mapper would slow the start of every
 * command; {@code docs/performance.md} has the figures.
 */
public sealed interface JsonValue permits JsonObject, JsonValue.Array, JsonValue.Str, JsonValue.Num, JsonValue.Literal {
    record Array(List<JsonValue> items) implements JsonValue {
        public Array {
            items = List.copyOf(items);
        }
    }

    record Str(String value) implements JsonValue {}

    /** Kept as spelled, so that rewriting a file does not change it. */
    record Num(String spelling) implements JsonValue {}

    enum Literal implements JsonValue {
        TRUE,
        FALSE,
        NULL
    }
}
