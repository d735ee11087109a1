package dev.sluice.pipeline.model;

import dev.sluice.content.Document;
import dev.sluice.content.PropertyValue;
import dev.sluice.content.Snapshot;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A pipeline that is ready to run.
 *
 * @param hints about the elements that were left out, as {@code Source} cannot reach them
 */
public record Pipeline(Document document, PipelineElement source, List<Diagnostic> hints) {
    /**
     * A pipeline document, merged with its ancestors.
     *
     * @param types finds a type of element by its name
     */
    public static Pipeline of(Document document, Snapshot documents, Function<String, Optional<ElementType>> types)
            throws Refusal {
        return PipelineResolver.merge(document, documents, types);
    }

    public String name() {
        return document.name();
    }

    /** From the top down. */
    public List<PipelineElement> elements() {
        return source.downwards().toList();
    }

    public Optional<PipelineElement> element(String id) {
        return source.downwards().filter(element -> element.id().equals(id)).findFirst();
    }

    /** The elements from {@code Source} down to this one. */
    public List<PipelineElement> pathTo(String id) {
        return source.downwards()
                .filter(above -> above.downwards().anyMatch(below -> below.id().equals(id)))
                .toList();
    }

    public Pipeline with(Predicate<PipelineElement> test, String property, PropertyValue value) {
        return new Pipeline(document, source.with(test, property, value), hints);
    }

    /** Only these elements, and those above them. */
    public Pipeline endingAt(Set<String> ids) {
        return new Pipeline(document, source.endingAt(ids), hints);
    }
}
