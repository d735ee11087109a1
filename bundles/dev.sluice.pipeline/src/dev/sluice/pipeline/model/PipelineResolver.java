package dev.sluice.pipeline.model;

import static java.util.stream.Collectors.toSet;

import dev.sluice.content.Document;
import dev.sluice.content.PropertyValue;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.Json;
import dev.sluice.content.pipeline.PipelineLayer;
import dev.sluice.content.pipeline.PipelineLayer.Link;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.run.PipelineCodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Merges a pipeline document with its ancestors into a pipeline that can run, or says why that cannot be done. */
final class PipelineResolver {
    private final Document document;
    private final MergedLayers merged;
    private final Map<String, ElementType> types = new HashMap<>();
    private final List<Link> unfollowed;

    private PipelineResolver(Document document, MergedLayers merged) {
        this.document = document;
        this.merged = merged;
        unfollowed = new ArrayList<>(merged.links());
    }

    static Pipeline merge(Document pipeline, Snapshot documents, Function<String, Optional<ElementType>> catalogue)
            throws Refusal {
        return new PipelineResolver(pipeline, new MergedLayers(MergedLayers.layersOf(pipeline, documents), catalogue))
                .build(catalogue);
    }

    private Pipeline build(Function<String, Optional<ElementType>> catalogue) throws Refusal {
        if (merged.clash().isPresent()) {
            throw refusal(merged.clash().get());
        }
        for (PipelineLayer.Element element : merged.elements().values()) {
            types.put(
                    element.id(),
                    catalogue
                            .apply(element.type())
                            .orElseThrow(() -> refusal(element.id() + " has the type "
                                    + MessageText.quote(element.type()) + ", which Stroom 7.13 does not have")));
        }
        checkValues();
        if (types.get(MergedLayers.SOURCE_ID) != ElementType.SOURCE) {
            throw refusal("it has no Source");
        }
        PipelineElement source = build(MergedLayers.SOURCE_ID);
        Set<String> reached = source.downwards().map(PipelineElement::id).collect(toSet());
        List<Diagnostic> hints = merged.elements().keySet().stream()
                .filter(id -> !reached.contains(id))
                .map(id -> PipelineCodes.ELEMENT_UNREACHABLE
                        .hint("No link leads from Source to " + id + ".")
                        .from(id)
                        .at(document.place()))
                .toList();
        return new Pipeline(document, source, hints);
    }

    private void checkValues() throws Refusal {
        for (String id : merged.elements().keySet()) {
            for (ElementProperty<?> property : types.get(id).properties()) {
                PropertyValue value = merged.valuesOf(id).get(property.name());
                if (value != null
                        && property.strict()
                        && property.reader().apply(value).isEmpty()) {
                    throw refusal(id + "." + property.name() + " must have a value of the kind " + property.kind()
                            + ", but has " + Json.compact(value.toJson()));
                }
            }
        }
    }

    private PipelineElement build(String id) throws Refusal {
        ElementType type = types.get(id);
        // The order of a HashSet is the order in which Stroom feeds the branches of a fork.
        Set<String> childIds = new HashSet<>();
        unfollowed.stream().filter(link -> link.from().equals(id)).forEach(link -> childIds.add(link.to()));
        List<PipelineElement> children = new ArrayList<>();
        for (String child : childIds) {
            if (!type.mayFeed(types.get(child))) {
                throw refusal(id + " (" + type.name() + ") cannot feed " + child + " ("
                        + types.get(child).name() + ")");
            }
            unfollowed.removeIf(link -> link.to().equals(child));
            children.add(build(child));
        }
        String name = merged.elements().get(id).name();
        return new PipelineElement(
                id,
                name.isBlank() ? id : name,
                type,
                Map.copyOf(merged.valuesOf(id)),
                merged.loadersOf(id),
                List.copyOf(children));
    }

    private Refusal refusal(String reason) {
        return new Refusal(PipelineCodes.PIPELINE_REFUSED
                .fatal(document + " cannot run: " + reason + ".")
                .at(document.place()));
    }
}
