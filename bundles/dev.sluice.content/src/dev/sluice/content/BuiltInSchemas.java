package dev.sluice.content;

import dev.sluice.content.json.JsonObject;
import java.util.List;

/**
 * The schemas that are built in. Each has the identity of the one in Stroom's standard packs, since that decides which is
 * chosen, and accepts just what that one does.
 */
final class BuiltInSchemas {
    static final String NEWEST_EVENT_VERSION = "4.1.0";
    static final Document SPLITTER =
            schema("data-splitter:3", "3.0", "data-splitter", "DATA_SPLITTER", "9e1e2567-ba83-4720-95c0-f882b951bd3e");

    static final List<Document> ALL = List.of(
            SPLITTER,
            schema("records:2", "2.0", "records", "RECORDS", "47f062d9-8191-4535-b35b-74c6f020320f"),
            schema(
                    "reference-data:2",
                    "2.0.1",
                    "reference-data",
                    "REFERENCE_DATA",
                    "848d11d1-381e-4cc8-9f23-acfd68189f62"),
            schema(
                    "index-documents:1",
                    "1.0",
                    "index_documents",
                    "INDEX_DOCUMENTS",
                    "b5c7bd44-ca00-448d-ba64-66b48f926ec4"),
            events("3.0.0", "4fe14042-770e-4297-8711-d92e607bc4d5"),
            events("3.1.1", "49b33626-9c71-4709-be56-d3e712d52f6e"),
            events("3.1.2", "9ccd3485-dbb6-4379-9f5c-f8e059c5e06d"),
            events("3.2.3", "02f10b89-0b12-400f-9834-89960a61f511"),
            events("3.4.2", "99a13bb0-61b9-4fad-b6c6-5bba58269303"),
            events("4.0.0", "2129f1ed-9554-4bff-8cdc-cec8d1e38133"),
            events(NEWEST_EVENT_VERSION, "befcc474-36e4-4db4-a610-bd1fe6825cb1"));

    private BuiltInSchemas() {}

    /** The build derives the text of these, by {@code event-schemas/differences.xml}. */
    private static Document events(String version, String uuid) {
        return schema(BuiltInLibrary.EVENT_NAMESPACE, version, "event-logging", "EVENTS", uuid);
    }

    private static Document schema(String namespace, String version, String name, String group, String uuid) {
        String file = namespace.substring(0, namespace.indexOf(':')) + "-v" + version + ".xsd";
        JsonObject meta = JsonObject.EMPTY
                .with("namespaceURI", namespace)
                .with("systemId", "file://" + file)
                .with("deprecated", false)
                .with("schemaGroup", group);
        return Document.of(new DocumentRef(DocumentType.XML_SCHEMA, uuid, name + " v" + version), meta)
                .withBody(DocumentFile.builtIn("schemas/" + file));
    }
}
