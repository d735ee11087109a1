package dev.sluice.xslt.function;

import dev.sluice.core.tape.Attribute;
import dev.sluice.core.tape.Name;
import dev.sluice.core.tape.Namespace;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.Text;
import dev.sluice.core.tape.XmlEvent;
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

    XmlResult start(String name, Attribute... attributes) {
        List<Namespace> declared = open.isEmpty() ? List.of(new Namespace("", namespace)) : List.of();
        open.push(new StartElement(Name.of(namespace, name), List.of(attributes), declared));
        events.add(open.getFirst());
        return this;
    }

    XmlResult end() {
        events.add(open.pop().end());
        return this;
    }

    /** An absent value gives an empty element. */
    XmlResult leaf(String name, @Nullable Object value, Attribute... attributes) {
        start(name, attributes);
        if (value != null) {
            events.add(new Text(value.toString()));
        }
        return end();
    }

    List<XmlEvent> events() {
        return events;
    }
}
