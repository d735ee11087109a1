package dev.sluice.content.pipeline;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * The embedding of a stylesheet or converter in one pipeline, which Stroom 7.13 allows. The document names its pipeline, and the
 * property that uses it has a flag. A server deletes the document once that pipeline no longer uses it, whatever else does.
 */
public final class EmbeddedDocuments {
    private static final String OWNER = "embeddedIn";
    private static final String FLAG = "embedded";
    private static final String PROPERTIES = "properties";
    private static final String VALUE = "value";
    private static final String ENTITY = "entity";

    private EmbeddedDocuments() {}

    /** The UUID of the pipeline in which a document says that it is embedded. */
    public static Optional<String> ownerOf(Document document) {
        return document.reference(OWNER).map(DocumentRef::uuid);
    }

    /** The UUIDs of the documents that a pipeline says are embedded in it. */
    public static List<String> embeddedBy(Document pipeline) {
        return pipeline.type().equals(DocumentType.PIPELINE)
                ? PipelineBody.readOrEmpty(pipeline).object(PROPERTIES).objects("add").stream()
                        .map(property -> property.object(VALUE))
                        .filter(value -> value.isTrue(FLAG))
                        .flatMap(value -> targetOf(value).stream())
                        .distinct()
                        .toList()
                : List.of();
    }

    private static Optional<String> targetOf(JsonObject value) {
        return value.object(ENTITY).string("uuid");
    }

    public static Document embed(Document document, Document pipeline) {
        return document.withNewMeta(document.meta().with(OWNER, pipeline.ref().toJson()));
    }

    /** As an ordinary document. */
    public static Document release(Document document) {
        return document.withNewMeta(document.meta().without(OWNER));
    }

    /** A pipeline that uses some of its embedded documents, chosen by UUID, as ordinary ones. */
    public static Document unflag(Document pipeline, Predicate<String> released) {
        return editValues(
                pipeline,
                value -> value.isTrue(FLAG) && targetOf(value).filter(released).isPresent()
                        ? value.without(FLAG)
                        : value);
    }

    /** A pipeline that uses copies in place of the documents with these UUIDs. */
    public static Document redirect(Document pipeline, Map<String, DocumentRef> copies) {
        return editValues(
                pipeline,
                value -> targetOf(value)
                        .filter(copies::containsKey)
                        .map(uuid -> value.with(ENTITY, copies.get(uuid).toJson()))
                        .orElse(value));
    }

    private static Document editValues(Document pipeline, UnaryOperator<JsonObject> edit) {
        return PipelineBody.editEntries(
                pipeline,
                PROPERTIES,
                property -> property.get(VALUE).isEmpty()
                        ? property
                        : property.with(VALUE, edit.apply(property.object(VALUE))));
    }
}
