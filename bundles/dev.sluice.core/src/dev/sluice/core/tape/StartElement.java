package dev.sluice.core.tape;

import java.util.List;
import java.util.Optional;

/** A start tag, with the namespace declarations made on it. The lists must not change afterwards. */
public record StartElement(XmlName name, List<XmlAttribute> attributes, List<XmlNamespace> namespaces)
        implements XmlEvent {
    public static StartElement of(XmlName name, XmlAttribute... attributes) {
        return new StartElement(name, List.of(attributes), List.of());
    }

    public Optional<String> attribute(String uri, String localName) {
        for (XmlAttribute attribute : attributes) {
            if (attribute.name().is(uri, localName)) {
                return Optional.of(attribute.value());
            }
        }
        return Optional.empty();
    }

    public Optional<String> attribute(String localName) {
        return attribute("", localName);
    }

    public StartElement withAttributes(List<XmlAttribute> others) {
        return new StartElement(name, others, namespaces);
    }

    public StartElement withNamespaces(List<XmlNamespace> others) {
        return new StartElement(name, attributes, others);
    }

    public EndElement end() {
        return new EndElement(name);
    }
}
