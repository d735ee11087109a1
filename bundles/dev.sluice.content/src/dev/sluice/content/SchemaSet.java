package dev.sluice.content;

import static java.util.Comparator.comparing;

import dev.sluice.core.schema.SchemaCompiler;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Some schema documents, and Stroom's rule for finding one among them.
 *
 * @param documents in order of UUID
 */
public record SchemaSet(List<Document> documents) {
    /** What to do about a schema that is wanted and is not known. */
    public static final String HOW_TO_ADD = "If your server has that schema, export its schemas and add the pack as a"
            + " library, in File > Libraries or with sluice library add.";

    private static final Pattern NUMBER = Pattern.compile("\\d+");

    public static SchemaSet in(Snapshot documents) {
        return new SchemaSet(documents.all(DocumentType.XML_SCHEMA));
    }

    public SchemaSet ofNamespace(@Nullable String namespace) {
        return new SchemaSet(documents.stream()
                .filter(schema -> schema.field("namespaceURI")
                        .filter(uri -> uri.equals(namespace))
                        .isPresent())
                .toList());
    }

    /** Those whose system id is this location. */
    public List<Document> at(@Nullable String location) {
        return documents.stream()
                .filter(schema -> systemIdOf(schema).equals(location))
                .toList();
    }

    /** The first at the location, or else the first of the namespace, whatever its version. */
    public Optional<Document> match(@Nullable String namespace, @Nullable String location) {
        return at(location).stream()
                .findFirst()
                .or(() -> ofNamespace(namespace).documents.stream().findFirst());
    }

    /** By the numbers in their system ids. */
    public Optional<Document> newest() {
        return documents.stream()
                .max(comparing(schema ->
                        NUMBER.matcher(systemIdOf(schema)).replaceAll(number -> "%9s".formatted(number.group()))));
    }

    /** The sentence that says a match is not the schema at the location; empty if it is. */
    public static Optional<String> substitution(String location, Document match) {
        return systemIdOf(match).equals(location)
                ? Optional.empty()
                : Optional.of("No schema has the location " + location + ", so " + systemIdOf(match) + " is used.");
    }

    public static String systemIdOf(Document schema) {
        return schema.field("systemId").orElse(schema.ref().stem());
    }

    public static SchemaCompiler.SchemaText textOf(Document schema) {
        return new SchemaCompiler.SchemaText(systemIdOf(schema), schema.body().bytes(), schema.place());
    }
}
