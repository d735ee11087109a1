package dev.sluice.pipeline.model;

import static java.util.stream.Collectors.toSet;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.Json;
import dev.sluice.content.pipeline.Loader;
import dev.sluice.content.pipeline.PipelineLayer;
import dev.sluice.content.pipeline.PipelineLayer.Link;
import dev.sluice.content.pipeline.PropertyValue;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.pipeline.run.PipelineCodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Merges a pipeline with its ancestors, as Stroom 7.13's {@code PipelineDataMerger} does. */
public final class Inheritance {
    private static final String SOURCE_ID = "Source";

    private final Document document;
    private final Function<String, Optional<ElementType>> catalogue;
    private final List<PipelineLayer> layers = new ArrayList<>();
    private final Map<String, PipelineLayer.Element> elements = new LinkedHashMap<>();
    private final Map<String, ElementType> types = new HashMap<>();
    private final Map<String, Map<String, PropertyValue>> values = new HashMap<>();
    private final List<PipelineLayer.Reference> references = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    private Inheritance(Document document, Function<String, Optional<ElementType>> catalogue) {
        this.document = document;
        this.catalogue = catalogue;
    }

    public static Pipeline merge(
            Document pipeline, Snapshot documents, Function<String, Optional<ElementType>> catalogue) throws Refusal {
        Inheritance inheritance = new Inheritance(pipeline, catalogue);
        inheritance.collectLayers(documents);
        return inheritance.merge();
    }

    /** A cycle is cut at the first repeat. */
    private void collectLayers(Snapshot documents) throws Refusal {
        Set<String> seen = new HashSet<>();
        for (Document layer = document; layer != null && seen.add(layer.uuid()); ) {
            layers.addFirst(PipelineLayer.of(layer));
            DocumentRef parent = layer.reference("parentPipeline").orElse(null);
            layer = parent == null ? null : documents.require(DocumentType.PIPELINE, parent);
        }
    }

    private Pipeline merge() throws Refusal {
        boolean sourceImplied = mergeElements();
        layers.forEach(this::mergeSettings);
        checkValues();
        Map<String, Link> lastIncoming = new HashMap<>();
        links.forEach(link -> lastIncoming.put(link.to(), link));
        links.removeIf(link -> lastIncoming.get(link.to()) != link);
        if (sourceImplied && links.stream().noneMatch(link -> link.from().equals(SOURCE_ID))) {
            elements.keySet().stream()
                    .filter(id -> types.get(id).role() == Role.PARSER)
                    .findFirst()
                    .ifPresent(parser -> links.add(new Link(SOURCE_ID, topOf(parser, lastIncoming))));
        }
        if (!elements.containsKey(SOURCE_ID) || types.get(SOURCE_ID) != ElementType.SOURCE) {
            throw refusal("it has no Source");
        }
        Element source = build(SOURCE_ID);
        Set<String> reached = source.downwards().map(Element::id).collect(toSet());
        List<Diagnostic> hints = elements.keySet().stream()
                .filter(id -> !reached.contains(id))
                .map(id -> PipelineCodes.ELEMENT_UNREACHABLE
                        .hint("No link leads from Source to " + id + ".")
                        .from(id)
                        .at(document.place()))
                .toList();
        return new Pipeline(document, source, hints);
    }

    /** @return whether {@code Source} had to be implied */
    private boolean mergeElements() throws Refusal {
        Map<String, String> everAdded = new HashMap<>();
        for (PipelineLayer layer : layers) {
            for (PipelineLayer.Element element : layer.elements().added()) {
                String earlierType = everAdded.putIfAbsent(element.id(), element.type());
                if (earlierType == null) {
                    elements.put(element.id(), element);
                } else if (!earlierType.equals(element.type())) {
                    throw refusal(element.id() + " is added both as " + earlierType + " and as " + element.type());
                }
            }
            layer.elements().removed().forEach(element -> elements.remove(element.id()));
        }
        boolean implied = !everAdded.containsKey(SOURCE_ID);
        if (implied) {
            elements.put(SOURCE_ID, new PipelineLayer.Element(SOURCE_ID, ElementType.SOURCE.name(), ""));
        }
        for (PipelineLayer.Element element : elements.values()) {
            types.put(
                    element.id(),
                    catalogue
                            .apply(element.type())
                            .orElseThrow(() -> refusal(element.id() + " has the type " + Words.quote(element.type())
                                    + ", which Stroom 7.13 does not have")));
            values.put(element.id(), new HashMap<>());
        }
        return implied;
    }

    private void mergeSettings(PipelineLayer layer) {
        for (PipelineLayer.Property property : layer.properties().added()) {
            valuesOf(property).compute(property.name(), (_, _) -> property.value());
        }
        layer.properties().removed().forEach(property -> valuesOf(property).remove(property.name()));
        for (PipelineLayer.Reference reference : layer.references().added()) {
            if (references.stream().noneMatch(reference::isSameAs)) {
                references.add(reference);
            }
        }
        layer.references().removed().forEach(removed -> references.removeIf(removed::isSameAs));
        layer.links().added().stream()
                .filter(link -> elements.containsKey(link.from()) && elements.containsKey(link.to()))
                .forEach(links::add);
        layer.links().removed().forEach(links::remove);
    }

    /** Those of a missing element go nowhere. */
    private Map<String, PropertyValue> valuesOf(PipelineLayer.Property property) {
        return values.getOrDefault(property.element(), new HashMap<>());
    }

    private void checkValues() throws Refusal {
        for (String id : elements.keySet()) {
            for (Property<?> property : types.get(id).properties()) {
                PropertyValue value = values.get(id).get(property.name());
                if (value != null
                        && property.strict()
                        && property.reader().apply(value).isEmpty()) {
                    throw refusal(id + "." + property.name() + " must have a value of the kind " + property.kind()
                            + ", but has " + Json.compact(value.toJson()));
                }
            }
        }
    }

    private static String topOf(String id, Map<String, Link> incoming) {
        Set<String> seen = new HashSet<>();
        String top = id;
        while (incoming.containsKey(top) && seen.add(top)) {
            top = incoming.get(top).from();
        }
        return top;
    }

    private Element build(String id) throws Refusal {
        ElementType type = types.get(id);
        // The order of a HashSet is the order in which Stroom feeds the branches of a fork.
        Set<String> childIds = new HashSet<>();
        links.stream().filter(link -> link.from().equals(id)).forEach(link -> childIds.add(link.to()));
        List<Element> children = new ArrayList<>();
        for (String child : childIds) {
            ElementType childType = types.get(child);
            boolean bytesAfterText =
                    childType.name().equals(ElementType.BYTE_READER) && type.role() == Role.READER && type != childType;
            if (!type.role().mayFeed(childType.role()) || bytesAfterText) {
                throw refusal(id + " (" + type.name() + ") cannot feed " + child + " (" + childType.name() + ")");
            }
            links.removeIf(link -> link.to().equals(child));
            children.add(build(child));
        }
        List<Loader> loaders = references.stream()
                .filter(reference ->
                        reference.element().equals(id) && reference.name().equals("pipelineReference"))
                .map(PipelineLayer.Reference::loader)
                .toList();
        String name = elements.get(id).name();
        return new Element(
                id, name.isBlank() ? id : name, type, Map.copyOf(values.get(id)), loaders, List.copyOf(children));
    }

    private Refusal refusal(String reason) {
        return new Refusal(PipelineCodes.PIPELINE_REFUSED
                .fatal(document + " cannot run: " + reason + ".")
                .at(document.place()));
    }
}
