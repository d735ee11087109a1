package dev.sluice.pipeline.model;

import dev.sluice.content.LoaderSetting;
import dev.sluice.content.PropertyValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * An element with all that it has inherited, and the elements that it feeds.
 *
 * @param label what people call it, which is its id unless it has a name
 * @param children in the order in which they get each event
 */
public record PipelineElement(
        String id,
        String label,
        ElementType type,
        Map<String, PropertyValue> values,
        List<LoaderSetting> loaders,
        List<PipelineElement> children) {
    public <T> T get(ElementProperty<T> property) {
        return Optional.ofNullable(values.get(property.name()))
                .flatMap(property.reader())
                .orElse(property.fallback());
    }

    public ElementRole role() {
        return type.role();
    }

    /** This element and all below it, from the top down. */
    public Stream<PipelineElement> downwards() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(PipelineElement::downwards));
    }

    public boolean leadsTo(ElementType other) {
        return downwards().skip(1).anyMatch(element -> element.type == other);
    }

    /** The same tree, with one property set on every element that the test accepts. */
    PipelineElement with(Predicate<PipelineElement> test, String property, PropertyValue value) {
        Map<String, PropertyValue> changed = new HashMap<>(values);
        if (test.test(this)) {
            changed.put(property, value);
        }
        return new PipelineElement(
                id,
                label,
                type,
                changed,
                loaders,
                children.stream()
                        .map(child -> child.with(test, property, value))
                        .toList());
    }

    PipelineElement endingAt(Set<String> ids) {
        return new PipelineElement(
                id,
                label,
                type,
                values,
                loaders,
                children.stream()
                        .filter(child -> child.downwards().anyMatch(below -> ids.contains(below.id)))
                        .map(child -> child.endingAt(ids))
                        .toList());
    }
}
