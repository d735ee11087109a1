package dev.sluice.pipeline.model;

import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.PropertyValue;
import java.util.Optional;
import java.util.function.Function;

/**
 * The one declaration of a property, from which its reading, its checking and the manual derive.
 *
 * @param kind what it holds, in words
 * @param strict whether a value of another kind refuses the pipeline; if not, it counts as unset
 */
public record ElementProperty<T>(
        String name,
        String kind,
        T fallback,
        boolean strict,
        String help,
        Function<PropertyValue, Optional<T>> reader) {
    /** A property that holds text, which is empty if it is not set. */
    public static ElementProperty<String> text(String name, String help) {
        return text(name, "", help);
    }

    public static ElementProperty<String> text(String name, String fallback, String help) {
        return new ElementProperty<>(
                name,
                "text",
                fallback,
                false,
                help,
                value -> value instanceof PropertyValue.Str text ? Optional.of(text.value()) : Optional.empty());
    }

    public static ElementProperty<Integer> number(String name, int fallback, String help) {
        return new ElementProperty<>(
                name,
                "integer",
                fallback,
                true,
                help,
                value -> value instanceof PropertyValue.Int number ? Optional.of(number.value()) : Optional.empty());
    }

    public static ElementProperty<Boolean> flag(String name, boolean fallback, String help) {
        return new ElementProperty<>(
                name,
                "boolean",
                fallback,
                true,
                help,
                value -> value instanceof PropertyValue.Bool flag ? Optional.of(flag.value()) : Optional.empty());
    }

    public static ElementProperty<Optional<DocumentRef>> document(String name, DocumentType type, String help) {
        return new ElementProperty<>(
                name,
                type + " document",
                Optional.empty(),
                false,
                help,
                value -> value instanceof PropertyValue.Entity entity
                        ? Optional.of(Optional.of(entity.ref()))
                        : Optional.empty());
    }

    /** The type of document that it holds, if it holds one. */
    public DocumentType documentType() {
        return new DocumentType(kind.substring(0, kind.indexOf(' ')));
    }

    /** The value that some typed text stands for. */
    public Optional<PropertyValue> parse(String text) {
        try {
            return switch (fallback) {
                case Integer _ -> Optional.of(new PropertyValue.Int(Integer.parseInt(text)));
                case Boolean _ ->
                    text.matches("(?i)true|false")
                            ? Optional.of(new PropertyValue.Bool(Boolean.parseBoolean(text)))
                            : Optional.empty();
                case String _ -> Optional.of(new PropertyValue.Str(text));
                default -> Optional.empty();
            };
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }
}
