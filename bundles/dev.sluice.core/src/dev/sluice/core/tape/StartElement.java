package dev.sluice.core.tape;

import java.util.List;
import java.util.Optional;

/** A start tag, with the namespace declarations made on it. The lists must not change afterwards. */
public record StartElement(Name name, List<Attribute> attributes, List<Namespace> namespaces) implements XmlEvent {
    public static StartElement of(Name name, Attribute... attributes) {
        return new StartElement(name, List.of(attributes), List.of());
    }

    public Optional<String> attribute(String uri, String localName) {
        for (Attribute attribute : attributes) {
            if (attribute.name().is(uri, localName)) {
                return Optional.of(attribute.value());
            }
        }
        return Optional.empty();
    }

    public Optional<String> attribute(String localName) {
        return attribute("", localName);
    }

    public StartElement withAttributes(List<Attribute> others) {
        return new StartElement(name, others, namespaces);
    }

    public StartElement withNamespaces(List<Namespace> others) {
        return new StartElement(name, attributes, others);
    }

    public EndElement end() {
        return new EndElement(name);
    }
}
