package dev.sluice.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.BuiltInLibrary;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.stream.RawStream;
import dev.sluice.pipeline.RunRequest;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** New documents, as Stroom would make them. */
public final class NewDocuments {
    /** The types that Sluice can make. */
    public static final List<DocumentType> TYPES = List.of(
            DocumentType.XSLT,
            DocumentType.TEXT_CONVERTER,
            DocumentType.PIPELINE,
            DocumentType.FEED,
            DocumentType.DICTIONARY,
            DocumentType.FOLDER);

    private static final int LONGEST_NAME = 200;
    private static final String STYLESHEET = """
            <?xml version="1.1" encoding="UTF-8"?>
            <xsl:stylesheet version="3.0"
                xmlns:stroom="stroom"
                xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                exclude-result-prefixes="stroom">

            </xsl:stylesheet>
            """;
    private static final String SPLITTER = """
            <?xml version="1.1" encoding="UTF-8"?>
            <dataSplitter xmlns="data-splitter:3"
                xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                xsi:schemaLocation="data-splitter:3 file://data-splitter-v3.0.xsd"
                version="3.0">

              <split delimiter="\\n">
                <data name="line" value="$1"/>
              </split>
            </dataSplitter>
            """;

    private NewDocuments() {}

    /** A new document with only its identity. It gets a version when it is written, made from all that it holds by then. */
    public static Document of(DocumentType type, String name, List<DocumentRef> folders) {
        DocumentRef ref = new DocumentRef(type, UUID.randomUUID().toString(), name);
        return new Document(ref, folders, "", type.isFolder() ? JsonObject.EMPTY : ref.toJson(), Map.of());
    }

    /** A new document with a body from which to start. */
    public static Document starting(DocumentType type, String name, List<DocumentRef> folders) {
        Document blank = of(type, name, folders);
        return switch (type.name()) {
            case "XSLT" -> blank.withText(STYLESHEET);
            case "TextConverter" -> converter(name, folders, true).withText(SPLITTER);
            case "Pipeline" ->
                blank.withMeta(blank.meta().with("parentPipeline", BuiltInLibrary.TEXT_EVENTS.toJson()))
                        .withText(Json.pretty(JsonObject.EMPTY));
            case "Feed" -> feed(name, folders, UTF_8.name(), false);
            case "Dictionary" -> blank.withText("");
            default -> blank;
        };
    }

    public static Document converter(String name, List<DocumentRef> folders, boolean splitter) {
        Document blank = of(DocumentType.TEXT_CONVERTER, name, folders);
        return blank.withMeta(blank.meta().with("converterType", splitter ? "DATA_SPLITTER" : "XML_FRAGMENT"));
    }

    public static Document feed(String name, List<DocumentRef> folders, String encoding, boolean reference) {
        Document blank = of(DocumentType.FEED, name, folders);
        return blank.withMeta(blank.meta()
                .with("encoding", encoding)
                .with("contextEncoding", UTF_8.name())
                .with("reference", reference)
                .with("streamType", reference ? RunRequest.Reference.RAW : RawStream.RAW_EVENTS)
                .with("status", "RECEIVE"));
    }

    public static void checkName(String name) throws Refusal {
        if (name.isBlank()
                || !name.equals(name.strip())
                || name.length() > LONGEST_NAME
                || name.chars().anyMatch(Character::isISOControl)) {
            throw new Refusal(ProjectCodes.NAME_REFUSED.fatal(
                    "A name needs 1 to " + LONGEST_NAME + " characters on one line, and no space at either end."));
        }
    }
}
