package dev.sluice.content;

import static java.util.stream.Collectors.toSet;

import dev.sluice.content.json.JsonObject;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What nearly every server holds, so that a project runs with no library of the user's own. */
public final class BuiltInLibrary {
    public static final String EVENT_NAMESPACE = "event-logging:3";
    public static final String NEWEST_EVENT_VERSION = BuiltInSchemas.NEWEST_EVENT_VERSION;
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

    private static final Document ALERT_TO_DETECTION = Document.of(
                    new DocumentRef(DocumentType.XSLT, "d0e5279a-e4cd-4db8-9bd9-897c3596139e", "Alert To Detection"),
                    JsonObject.EMPTY)
            .withBody(DocumentFile.builtIn("alert-to-detection.xsl"));

    private static final List<Document> TEMPLATES = List.of(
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
            countingWritten(enriching(countingRead(new PipelineChain().then("xmlParser", "XMLParser")))
                            .then("indexingFilter", "IndexingFilter"))
                    .toDocument(pipelineRef("Indexing", "fcef1b20-083e-436c-ab95-47a6ce453435")),
            countingWritten(validating(enriching(countingRead(parsingSource())), "INDEX_DOCUMENTS")
                            .then("dynamicIndexingFilter", "DynamicIndexingFilter"))
                    .toDocument(pipelineRef("Dynamic Indexing", "252eed11-5392-4817-8305-7027c772ff1c")),
            enriching(parsingSource())
                    .then("searchResultOutputFilter", "SearchResultOutputFilter")
                    .then("toDetections", "XSLTFilter")
                    .set("xslt", new PropertyValue.Entity(ALERT_TO_DETECTION.ref()))
                    .then("xmlWriter", "XMLWriter")
                    .then("alertsStreamAppender", "StreamAppender")
                    .set("streamType", new PropertyValue.Str("Detections"))
                    .toDocument(pipelineRef("Search Extraction", "3d9d60e9-61c2-4c88-a57b-7bc584dd970e")),
            enriching(parsingSource())
                    .then("dynamicSearchResultOutputFilter", "DynamicSearchResultOutputFilter")
                    .toDocument(pipelineRef("Dynamic Search Extraction", "217378f1-165a-4c38-ab34-04a6d2c497fa")),
            ALERT_TO_DETECTION);

    private BuiltInLibrary() {}

    /** The built-in documents, without each schema whose namespace the others supply. */
    static List<Document> beneath(Collection<Document> others) {
        Set<String> supplied = others.stream()
                .filter(document -> document.type().equals(DocumentType.XML_SCHEMA))
                .flatMap(schema -> schema.field("namespaceURI").stream())
                .collect(toSet());
        return Stream.concat(TEMPLATES.stream(), BuiltInSchemas.ALL.stream())
                .filter(document -> document.field("namespaceURI")
                        .filter(supplied::contains)
                        .isEmpty())
                .toList();
    }

    /** Whether it is the built-in one, and not a library's document of the same UUID. */
    public static boolean isTemplate(Document document) {
        return TEMPLATES.contains(document);
    }

    public static Document splitterSchema() {
        return BuiltInSchemas.SPLITTER;
    }

    private static Document events(DocumentRef ref, String parserId, String parserType) {
        PipelineChain translated = translating(parserId, parserType).then("decorationFilter", "XSLTFilter");
        return writing(checking(translated, "EVENTS"), "Events").toDocument(ref);
    }

    private static PipelineChain translating(String parserId, String parserType) {
        return splitting(countingRead(new PipelineChain().then(parserId, parserType)))
                .then("translationFilter", "XSLTFilter");
    }

    private static PipelineChain parsingSource() {
        return new PipelineChain().then("Source", "Source").then("xmlParser", "XMLParser");
    }

    private static PipelineChain enriching(PipelineChain chain) {
        return splitting(chain).then("idEnrichmentFilter", "IdEnrichmentFilter").then("xsltFilter", "XSLTFilter");
    }

    private static PipelineChain splitting(PipelineChain chain) {
        return chain.then("splitFilter", "SplitFilter")
                .set("splitDepth", new PropertyValue.Int(1))
                .set("splitCount", new PropertyValue.Int(100));
    }

    private static PipelineChain countingRead(PipelineChain chain) {
        return chain.then("readRecordCountFilter", "RecordCountFilter").set("countRead", new PropertyValue.Bool(true));
    }

    private static PipelineChain countingWritten(PipelineChain chain) {
        return chain.then("writeRecordCountFilter", "RecordCountFilter")
                .set("countRead", new PropertyValue.Bool(false));
    }

    private static PipelineChain validating(PipelineChain chain, String schemaGroup) {
        return chain.then("schemaFilter", "SchemaFilter").set("schemaGroup", new PropertyValue.Str(schemaGroup));
    }

    private static PipelineChain checking(PipelineChain chain, String schemaGroup) {
        return countingWritten(validating(chain, schemaGroup).then("recordOutputFilter", "RecordOutputFilter"));
    }

    private static PipelineChain writing(PipelineChain chain, String streamType) {
        return chain.then("xmlWriter", "XMLWriter")
                .then("streamAppender", "StreamAppender")
                .set("segmentOutput", new PropertyValue.Bool(true))
                .set("streamType", new PropertyValue.Str(streamType));
    }

    private static DocumentRef pipelineRef(String name, String uuid) {
        return new DocumentRef(DocumentType.PIPELINE, uuid, name);
    }
}
