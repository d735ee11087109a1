package dev.sluice.language.schema;

import dev.sluice.content.Document;
import dev.sluice.content.SchemaSet;
import dev.sluice.content.Snapshot;
import dev.sluice.content.SnapshotCache;
import dev.sluice.core.CurrentCancellation;
import dev.sluice.core.schema.SchemaCompiler;
import java.util.List;
import java.util.Optional;
import org.apache.xerces.xs.XSModel;
import org.xml.sax.SAXException;

/** Chooses schemas, and keeps each for as long as the schemas stay the same. Any thread may use it. */
public final class SchemaModels {
    /**
     * @param exact whether it is sure to be the one that a server takes
     * @param substitution a sentence that says so, if this is not the schema that was named
     */
    public record Choice(SchemaModel schemaModel, boolean exact, Optional<String> substitution) {}

    private static final int MOST_KEPT = 100;

    private final SnapshotCache<Optional<SchemaModel>> loaded = new SnapshotCache<>(MOST_KEPT);

    /**
     * @param location the system id that a document names. If it names none, or computes one, the newest schema is
     *     taken.
     */
    public Optional<Choice> choose(String namespace, Optional<String> location, Snapshot documents) {
        SchemaSet candidates = SchemaSet.in(documents).ofNamespace(namespace);
        Optional<String> named = location.filter(id -> !id.contains("{"));
        boolean exact = named.isPresent() || candidates.documents().size() == 1;
        return named.flatMap(id -> candidates.match(namespace, id))
                .or(candidates::newest)
                .flatMap(schema -> of(schema, documents)
                        .map(schemaModel -> new Choice(
                                schemaModel, exact, named.flatMap(id -> SchemaSet.substitution(id, schema)))));
    }

    /** The model of one schema; empty if the schema cannot be loaded. */
    public Optional<SchemaModel> of(Document schema, Snapshot documents) {
        return loaded.get(schema.uuid(), documents, CurrentCancellation.get(), watched -> {
            try {
                return Optional.of(new SchemaModel(compile(schema, watched), schema.uuid()));
            } catch (SAXException reportedByItsOwnCheck) {
                return Optional.empty();
            }
        });
    }

    public static XSModel compile(Document schema, Snapshot documents) throws SAXException {
        SchemaSet all = SchemaSet.in(documents);
        return SchemaCompiler.modelOf(SchemaCompiler.compile(
                List.of(SchemaSet.textOf(schema)),
                (namespace, location) -> all.match(namespace, location).map(SchemaSet::textOf)));
    }
}
