package dev.sluice.content;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pipeline.PipelineChain;
import dev.sluice.content.pipeline.PropertyValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What nearly every server holds, so that a project runs with no library of the user's own. */
public final class BuiltInLibrary {
    public static final String EVENT_NAMESPACE = "event-logging:3";
    public static final DocumentRef REFERENCE_LOADER =
            pipelineRef("Reference Loader", "da1c7351-086f-493b-866a-b42dbe990700");

    public static final DocumentRef TEXT_EVENTS =
            pipelineRef("Event Data (Text)", "d7c55950-7427-48ab-a1b6-11bc7b449dfd");
    public static final DocumentRef XML_EVENTS =
            pipelineRef("Event Data (XML)", "b07a43a9-f970-4642-9452-42a38fbd447e");
    public static final DocumentRef JSON_EVENTS =
            pipelineRef("Event Data (JSON)", "712eba75-0aa8-4cde-b1da-9e5d71855daf");
    public static final DocumentRef REFERENCE_DATA =
            pipelineRef("Reference Data", "b15e0cc8-3f82-446d-b106-04f43c38e19c");

    private static final String STAND_IN_VERSION = "standInVersion";
    private static final Document SPLITTER_SCHEMA = ownSchema("data-splitter:3", "data-splitter-v3.0", "DATA_SPLITTER");

    private static final List<Document> DOCUMENTS = List.of(
            events(TEXT_EVENTS, "dsParser", "DSParser"),
            events(XML_EVENTS, "xmlParser", "XMLParser"),
            events(JSON_EVENTS, "jsonParser", "JSONParser"),
            writing(checking(translating("combinedParser", "CombinedParser"), "REFERENCE_DATA"), "Reference")
                    .toDocument(REFERENCE_DATA),
            checking(translating("combinedParser", "CombinedParser"), "REFERENCE_DATA")
                    .then("referenceDataFilter", "ReferenceDataFilter")
                    .toDocument(pipelineRef("Context Data", "fc281170-360d-4773-ad79-5378c5dcf52e")),
            new PipelineChain()
                    .then("combinedParser", "CombinedParser")
                    .then("referenceDataFilter", "ReferenceDataFilter")
                    .toDocument(REFERENCE_LOADER),
            ownSchema("records:2", "records-v2.0", "RECORDS"),
            ownSchema("reference-data:2", "reference-data-v2.0.1", "REFERENCE_DATA"),
            SPLITTER_SCHEMA,
            eventSchema("3.2.4"),
            eventSchema("4.0-beta.3"));

    private BuiltInLibrary() {}

    /** The built-in documents, less each schema whose namespace the others supply. */
    static List<Document> beneath(Collection<Document> others) {
        Set<String> supplied = others.stream()
                .filter(document -> document.type().equals(DocumentType.XML_SCHEMA))
                .flatMap(schema -> schema.field("namespaceURI").stream())
                .collect(toSet());
        return DOCUMENTS.stream()
                .filter(document -> document.field("namespaceURI")
                        .filter(supplied::contains)
                        .isEmpty())
                .toList();
    }

    public static Document splitterSchema() {
        return SPLITTER_SCHEMA;
    }

    /** The version of a built-in event schema, which stands in for the server's; empty for any other schema. */
    public static Optional<String> standInVersion(Document schema) {
        return DOCUMENTS.contains(schema) ? schema.field(STAND_IN_VERSION) : Optional.empty();
    }

    private static Document events(DocumentRef ref, String parserId, String parserType) {
        PipelineChain translated = translating(parserId, parserType).then("decorationFilter", "XSLTFilter");
        return writing(checking(translated, "EVENTS"), "Events").toDocument(ref);
    }

    private static PipelineChain translating(String parserId, String parserType) {
        return new PipelineChain()
                .then(parserId, parserType)
                .then("readRecordCountFilter", "RecordCountFilter")
                .then("splitFilter", "SplitFilter")
                .set("splitCount", new PropertyValue.Int(100))
                .then("translationFilter", "XSLTFilter");
    }

    private static PipelineChain checking(PipelineChain chain, String schemaGroup) {
        return chain.then("schemaFilter", "SchemaFilter")
                .set("schemaGroup", new PropertyValue.Str(schemaGroup))
                .then("recordOutputFilter", "RecordOutputFilter")
                .then("writeRecordCountFilter", "RecordCountFilter")
                .set("countRead", new PropertyValue.Bool(false));
    }

    private static PipelineChain writing(PipelineChain chain, String streamType) {
        return chain.then("xmlWriter", "XMLWriter")
                .then("streamAppender", "StreamAppender")
                .set("streamType", new PropertyValue.Str(streamType));
    }

    private static DocumentRef pipelineRef(String name, String uuid) {
        return new DocumentRef(DocumentType.PIPELINE, uuid, name);
    }

    private static Document ownSchema(String namespace, String name, String group) {
        return schema(namespace, name, JsonObject.EMPTY.with("schemaGroup", group), "schemas/" + name + ".xsd");
    }

    /** The build unpacks these from their makers' library. */
    private static Document eventSchema(String version) {
        JsonObject meta = JsonObject.EMPTY.with("schemaGroup", "EVENTS").with(STAND_IN_VERSION, version);
        return schema(
                EVENT_NAMESPACE,
                "event-logging-v" + version,
                meta,
                "/event-schemas/" + version.charAt(0) + "/event/logging/impl/schema.xsd");
    }

    private static Document schema(String namespace, String name, JsonObject meta, String resource) {
        try (InputStream in = requireNonNull(BuiltInLibrary.class.getResourceAsStream(resource), resource)) {
            JsonObject identified = meta.with("namespaceURI", namespace).with("systemId", "file://" + name + ".xsd");
            return Document.of(DocumentRef.derived(DocumentType.XML_SCHEMA, name, name), identified)
                    .withBody(new DocumentFile(name + ".xsd (built in)", in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
