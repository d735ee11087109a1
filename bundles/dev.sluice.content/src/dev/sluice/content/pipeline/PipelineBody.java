package dev.sluice.content.pipeline;

import dev.sluice.content.ContentCodes;
import dev.sluice.content.Document;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonSyntaxException;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.xml.XercesParsers;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.xml.sax.SAXException;

/** Reads a pipeline's body, in either of its two forms, as the JSON tree. */
public final class PipelineBody {
    private PipelineBody() {}

    /** @throws Refusal with the hint {@code pipeline-body-unreadable} */
    public static JsonObject read(Document pipeline) throws Refusal {
        try {
            return isXml(pipeline)
                    ? PipelineXml.toJson(pipeline.sourceText())
                    : Json.parse(pipeline.body().bytes());
        } catch (SAXException e) {
            throw unreadable(pipeline, e, XercesParsers.placeOf(e, pipeline.place()));
        } catch (JsonSyntaxException e) {
            throw unreadable(pipeline, e, pipeline.place().at(e.position()));
        }
    }

    public static JsonObject readOrEmpty(Document pipeline) {
        try {
            return read(pipeline);
        } catch (Refusal reportedWithThePack) {
            return JsonObject.EMPTY;
        }
    }

    /** The pipeline with another body, in the form that it has. */
    public static Document replace(Document pipeline, JsonObject body) {
        return pipeline.withText(textOf(body, isXml(pipeline)));
    }

    public static String textOf(JsonObject body, boolean asXml) {
        return asXml ? PipelineXml.fromJson(body) : Json.pretty(body);
    }

    /** The pipeline with each entry that it adds to a member, such as {@code properties}, edited. It is untouched if none changes. */
    public static Document editEntries(Document pipeline, String member, UnaryOperator<JsonObject> edit) {
        JsonObject body = readOrEmpty(pipeline);
        List<JsonObject> entries = body.object(member).objects("add");
        List<JsonObject> edited = entries.stream().map(edit).toList();
        return edited.equals(entries)
                ? pipeline
                : replace(pipeline, body.with(member, body.object(member).with("add", edited)));
    }

    /** Whether the body holds what the XML form cannot: an element's name or description. */
    public static boolean hasElementNames(JsonObject body) {
        return body.object("elements").objects("add").stream()
                .flatMap(element -> Stream.of("name", "description").flatMap(key -> element.string(key).stream()))
                .anyMatch(text -> !text.isEmpty());
    }

    public static boolean isXml(Document pipeline) {
        return pipeline.bodySuffix().equals(".xml");
    }

    private static Refusal unreadable(Document pipeline, Exception cause, SourceLocation place) {
        String reason = pipeline.sourceText().isBlank() ? "it has no body." : MessageText.sentence(cause.getMessage());
        return new Refusal(ContentCodes.PIPELINE_BODY_UNREADABLE
                .hint(pipeline + " cannot be read, and a server would take it to be empty: " + reason)
                .at(place));
    }
}
