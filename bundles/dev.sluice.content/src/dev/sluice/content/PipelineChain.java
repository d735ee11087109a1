package dev.sluice.content;

import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import java.util.ArrayList;
import java.util.List;

/** Builds the document of a pipeline in which each element feeds the next. */
public final class PipelineChain {
    private final List<JsonObject> elements = new ArrayList<>();
    private final List<JsonObject> properties = new ArrayList<>();
    private final List<JsonObject> references = new ArrayList<>();
    private final List<JsonObject> links = new ArrayList<>();
    private String last = "";

    public PipelineChain then(String id, String type) {
        elements.add(JsonObject.EMPTY.with("id", id).with("type", type));
        if (!last.isEmpty()) {
            links.add(JsonObject.EMPTY.with("from", last).with("to", id));
        }
        last = id;
        return this;
    }

    /** Sets a property of the last element. */
    public PipelineChain set(String name, PropertyValue value) {
        return set(last, name, value);
    }

    public PipelineChain set(String element, String name, PropertyValue value) {
        properties.add(
                JsonObject.EMPTY.with("element", element).with("name", name).with("value", value.toJson()));
        return this;
    }

    /** Gives the last element a reference loader. */
    public PipelineChain load(LoaderSetting loader) {
        references.add(loader.toJson(last));
        return this;
    }

    public Document toDocument(DocumentRef ref) {
        JsonObject body = add(
                add(
                        add(add(JsonObject.EMPTY, "elements", elements), "properties", properties),
                        "pipelineReferences",
                        references),
                "links",
                links);
        return Document.of(ref, JsonObject.EMPTY).withText(Json.pretty(body));
    }

    private static JsonObject add(JsonObject body, String member, List<JsonObject> entries) {
        return entries.isEmpty() ? body : body.with(member, JsonObject.EMPTY.with("add", entries));
    }
}
