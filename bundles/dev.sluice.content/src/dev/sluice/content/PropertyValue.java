package dev.sluice.content;

import dev.sluice.content.json.JsonObject;
import java.util.Optional;
import java.util.stream.Stream;

/** The typed value of an element's property. */
public sealed interface PropertyValue {
    record Str(String value) implements PropertyValue {}

    record Int(int value) implements PropertyValue {}

    record LongInt(long value) implements PropertyValue {}

    record Bool(boolean value) implements PropertyValue {}

    record Entity(DocumentRef ref) implements PropertyValue {}

    static Optional<PropertyValue> fromJson(JsonObject json) {
        return Stream.<Optional<PropertyValue>>of(
                        json.string("string").map(Str::new),
                        json.integer("integer").map(number -> new Int(number.intValue())),
                        json.integer("long").map(LongInt::new),
                        json.get("boolean").map(_ -> new Bool(json.isTrue("boolean"))),
                        DocumentRef.fromJson(json.object("entity")).map(Entity::new))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** As a person would type it. */
    default String text() {
        return switch (this) {
            case Str string -> string.value();
            case Int number -> Integer.toString(number.value());
            case LongInt number -> Long.toString(number.value());
            case Bool flag -> Boolean.toString(flag.value());
            case Entity entity -> entity.ref().name();
        };
    }

    default JsonObject toJson() {
        return switch (this) {
            case Str string -> JsonObject.EMPTY.with("string", string.value());
            case Int number -> JsonObject.EMPTY.with("integer", number.value());
            case LongInt number -> JsonObject.EMPTY.with("long", number.value());
            case Bool flag -> JsonObject.EMPTY.with("boolean", flag.value());
            case Entity entity -> JsonObject.EMPTY.with("entity", entity.ref().toJson());
        };
    }
}
