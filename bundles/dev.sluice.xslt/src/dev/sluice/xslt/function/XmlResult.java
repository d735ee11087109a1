package dev.sluice.xslt.function;

import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlName;
import dev.sluice.core.tape.XmlNamespace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Builds the small documents that functions give, with every element in one default namespace. */
final class XmlResult {
    private final String namespace;
    private final List<XmlEvent> events = new ArrayList<>();
    private final Deque<StartElement> open = new ArrayDeque<>();

    XmlResult(String namespace) {
        this.namespace = namespace;
    }

    XmlResult start(String name, XmlAttribute... attributes) {
        List<XmlNamespace> declared = open.isEmpty() ? List.of(new XmlNamespace("", namespace)) : List.of();
        open.push(new StartElement(XmlName.of(namespace, name), List.of(attributes), declared));
        events.add(open.getFirst());
        return this;
    }

    XmlResult end() {
        events.add(open.pop().end());
        return this;
    }

    /** An absent value gives an empty element. */
    XmlResult leaf(String name, @Nullable Object value, XmlAttribute... attributes) {
        start(name, attributes);
        if (value != null) {
            events.add(new TextEvent(value.toString()));
        }
        return end();
    }

    List<XmlEvent> events() {
        return events;
    }
}
