package dev.sluice.pipeline.model;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.LoaderSetting;
import dev.sluice.content.PropertyValue;
import dev.sluice.content.Snapshot;
import dev.sluice.content.pipeline.PipelineLayer;
import dev.sluice.content.pipeline.PipelineLayer.Link;
import dev.sluice.core.diagnostic.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A pipeline's layers, merged as Stroom 7.13's {@code PipelineDataMerger} does. It may be one that cannot run. */
public final class MergedLayers {
    static final String SOURCE_ID = "Source";

    private final Map<String, PipelineLayer.Element> elements = new LinkedHashMap<>();
    private final Map<String, Map<String, PropertyValue>> values = new HashMap<>();
    private final List<PipelineLayer.Reference> references = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Link> statedLinks;
    private Optional<String> clash = Optional.empty();
    private final boolean sourceImplied;

    /** @param layers the oldest ancestor's first */
    MergedLayers(List<PipelineLayer> layers, Function<String, Optional<ElementType>> catalogue) {
        sourceImplied = mergeElements(layers);
        layers.forEach(this::mergeSettings);
        statedLinks = List.copyOf(links);
        Map<String, Link> lastIncoming = new HashMap<>();
        links.forEach(link -> lastIncoming.put(link.to(), link));
        links.removeIf(link -> lastIncoming.get(link.to()) != link);
        if (sourceImplied && links.stream().noneMatch(link -> link.from().equals(SOURCE_ID))) {
            elements.values().stream()
                    .filter(element -> catalogue
                            .apply(element.type())
                            .filter(type -> type.role() == ElementRole.PARSER)
                            .isPresent())
                    .findFirst()
                    .ifPresent(parser -> links.add(new Link(SOURCE_ID, topOf(parser.id(), lastIncoming))));
        }
    }

    /** A cycle of parents is cut at the first repeat. */
    static List<PipelineLayer> layersOf(Document pipeline, Snapshot documents) throws Refusal {
        List<PipelineLayer> layers = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Document layer = pipeline; layer != null && seen.add(layer.uuid()); ) {
            layers.addFirst(PipelineLayer.of(layer));
            DocumentRef parent = layer.reference("parentPipeline").orElse(null);
            layer = parent == null ? null : documents.require(DocumentType.PIPELINE, parent);
        }
        return layers;
    }

    /** @return whether {@code Source} had to be implied */
    private boolean mergeElements(List<PipelineLayer> layers) {
        Map<String, String> everAdded = new HashMap<>();
        for (PipelineLayer layer : layers) {
            for (PipelineLayer.Element element : layer.elements().added()) {
                String earlierType = everAdded.putIfAbsent(element.id(), element.type());
                if (earlierType == null) {
                    elements.put(element.id(), element);
                } else if (!earlierType.equals(element.type()) && clash.isEmpty()) {
                    clash = Optional.of(
                            element.id() + " is added both as " + earlierType + " and as " + element.type());
                }
            }
            layer.elements().removed().forEach(element -> elements.remove(element.id()));
        }
        if (!everAdded.containsKey(SOURCE_ID)) {
            elements.put(SOURCE_ID, new PipelineLayer.Element(SOURCE_ID, ElementType.SOURCE.name(), ""));
        }
        elements.keySet().forEach(id -> values.put(id, new HashMap<>()));
        return !everAdded.containsKey(SOURCE_ID);
    }

    private void mergeSettings(PipelineLayer layer) {
        for (PipelineLayer.Property property : layer.properties().added()) {
            valuesOf(property.element()).compute(property.name(), (_, _) -> property.value());
        }
        layer.properties()
                .removed()
                .forEach(property -> valuesOf(property.element()).remove(property.name()));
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

    private static String topOf(String id, Map<String, Link> incoming) {
        Set<String> seen = new HashSet<>();
        String top = id;
        while (incoming.containsKey(top) && seen.add(top)) {
            top = incoming.get(top).from();
        }
        return top;
    }

    /** By id, in the order in which they were added. */
    public Map<String, PipelineLayer.Element> elements() {
        return Collections.unmodifiableMap(elements);
    }

    /** The properties of an element that does not exist are discarded. */
    Map<String, PropertyValue> valuesOf(String element) {
        return values.getOrDefault(element, new HashMap<>());
    }

    public List<LoaderSetting> loadersOf(String element) {
        return references.stream()
                .filter(reference ->
                        reference.element().equals(element) && reference.name().equals("pipelineReference"))
                .map(PipelineLayer.Reference::loader)
                .toList();
    }

    /** At most one leads to each element. */
    List<Link> links() {
        return Collections.unmodifiableList(links);
    }

    /**
     * The links as the layers state them. That includes those which later ones override, and not the implied link from
     * {@code Source}.
     */
    List<Link> statedLinks() {
        return statedLinks;
    }

    boolean isSourceImplied() {
        return sourceImplied;
    }

    /** Says so if one id has been given two types. */
    Optional<String> clash() {
        return clash;
    }
}
