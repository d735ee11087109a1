package dev.sluice.language.schema;

import static java.util.Comparator.comparing;

import dev.sluice.content.BuiltInLibrary;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Memo;
import dev.sluice.content.Snapshot;
import dev.sluice.core.CurrentCancellation;
import dev.sluice.core.schema.Schemas;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.xerces.xs.XSModel;
import org.xml.sax.SAXException;

/** Chooses schemas, and keeps each for as long as the schemas stay the same. Any thread may use it. */
public final class Grammars {
    /** @param exact whether it is the very version that was named */
    public record Choice(Grammar grammar, boolean exact) {}

    private static final int MOST_KEPT = 100;

    private final Memo<Optional<Grammar>> loaded = new Memo<>(MOST_KEPT);

    /** @param location the system id that a document names, if any; failing that, the newest of the same major version is taken */
    public Optional<Choice> choose(String namespace, Optional<String> location, Snapshot documents) {
        List<Document> all = documents.all(DocumentType.XML_SCHEMA).stream()
                .filter(schema -> schema.field("namespaceURI").equals(Optional.of(namespace)))
                .toList();
        String major =
                location.map(named -> named.replaceFirst("(\\d)\\.\\d.*", "$1")).orElse("");
        return all.stream()
                .max(comparing((Document schema) -> schema.field("systemId").equals(location))
                        .thenComparing(schema -> systemIdOf(schema).startsWith(major))
                        .thenComparing(schema -> Pattern.compile("\\d+")
                                .matcher(systemIdOf(schema))
                                .replaceAll(number -> "%9s".formatted(number.group()))))
                .flatMap(schema -> of(schema, documents)
                        .map(grammar -> new Choice(
                                grammar,
                                schema.field("systemId").equals(location)
                                        || all.size() == 1
                                                && BuiltInLibrary.standInVersion(schema)
                                                        .isEmpty())));
    }

    /** Empty if it cannot be loaded. */
    public Optional<Grammar> of(Document schema, Snapshot documents) {
        return loaded.get(schema.uuid(), documents, CurrentCancellation.get(), watched -> {
            try {
                return Optional.of(new Grammar(compile(schema, watched)));
            } catch (SAXException reportedByItsOwnCheck) {
                return Optional.empty();
            }
        });
    }

    public static XSModel compile(Document schema, Snapshot documents) throws SAXException {
        List<Document> all = documents.all(DocumentType.XML_SCHEMA);
        return Schemas.modelOf(Schemas.compile(
                List.of(textOf(schema)),
                (namespace, location) -> Stream.concat(
                                all.stream().filter(other -> systemIdOf(other).equals(location)),
                                all.stream()
                                        .filter(other -> other.field("namespaceURI")
                                                .filter(uri -> uri.equals(namespace))
                                                .isPresent()))
                        .findFirst()
                        .map(Grammars::textOf)));
    }

    private static String systemIdOf(Document schema) {
        return schema.field("systemId").orElse(schema.ref().stem());
    }

    private static Schemas.SchemaText textOf(Document schema) {
        return new Schemas.SchemaText(systemIdOf(schema), schema.body().bytes(), schema.place());
    }
}
