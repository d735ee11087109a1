package dev.sluice.content.pipeline;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.LoaderSetting;
import dev.sluice.content.PropertyValue;
import dev.sluice.content.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** One pipeline document's own changes, before inheritance. */
public record PipelineLayer(
        Changes<Element> elements, Changes<Property> properties, Changes<Reference> references, Changes<Link> links) {
    public record Changes<T>(List<T> added, List<T> removed) {}

    /** @param name what people call it, or empty */
    public record Element(String id, String type, String name) {}

    /** @param value not needed for removal */
    public record Property(
            String element, String name, @Nullable PropertyValue value) {}

    public record Reference(String element, String name, LoaderSetting loader) {
        public boolean isSameAs(Reference other) {
            return element.equals(other.element) && name.equals(other.name) && loader.isSameAs(other.loader);
        }
    }

    public record Link(String from, String to) {}

    /** As in Stroom, a body that cannot be read gives an empty layer. */
    public static PipelineLayer of(Document pipeline) {
        return of(PipelineBody.readOrEmpty(pipeline));
    }

    public static PipelineLayer of(JsonObject body) {
        return new PipelineLayer(
                changes(
                        body,
                        "elements",
                        json -> new Element(text(json, "id"), text(json, "type"), text(json, "name"))),
                changes(
                        body,
                        "properties",
                        json -> new Property(
                                text(json, "element"),
                                text(json, "name"),
                                PropertyValue.fromJson(json.object("value")).orElse(null))),
                changes(
                        body,
                        "pipelineReferences",
                        json -> new Reference(
                                text(json, "element"),
                                text(json, "name"),
                                new LoaderSetting(ref(json, "pipeline"), ref(json, "feed"), text(json, "streamType")))),
                changes(body, "links", json -> new Link(text(json, "from"), text(json, "to"))));
    }

    /** The documents that this layer's properties and loaders name. */
    public List<DocumentRef> uses() {
        List<DocumentRef> used = new ArrayList<>();
        for (Property property : properties.added()) {
            if (property.value() instanceof PropertyValue.Entity entity) {
                used.add(entity.ref());
            }
        }
        for (Reference reference : references.added()) {
            Stream.of(reference.loader().pipeline(), reference.loader().feed())
                    .filter(Objects::nonNull)
                    .forEach(used::add);
        }
        return used;
    }

    private static <T> Changes<T> changes(JsonObject body, String member, Function<JsonObject, T> entry) {
        JsonObject lists = body.object(member);
        return new Changes<>(
                lists.objects("add").stream().map(entry).toList(),
                lists.objects("remove").stream().map(entry).toList());
    }

    private static String text(JsonObject json, String key) {
        return json.string(key).orElse("");
    }

    private static @Nullable DocumentRef ref(JsonObject json, String key) {
        return DocumentRef.fromJson(json.object(key)).orElse(null);
    }
}
