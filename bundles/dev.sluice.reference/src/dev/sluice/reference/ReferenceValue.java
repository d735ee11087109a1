package dev.sluice.reference;

import dev.sluice.core.tape.EndDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TapeCodec;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.xml.XmlText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a map holds for a key: text, or elements.
 *
 * @param spoiled whether text followed a top-level element, so that only what came before it is here
 */
public record ReferenceValue(List<XmlEvent> events, boolean spoiled) {
    static final ReferenceValue BLANK = new ReferenceValue(List.of(), false);

    public boolean isBlank() {
        return events.isEmpty();
    }

    boolean isXml() {
        return !isBlank() && events.getFirst() instanceof StartElement;
    }

    /** The text itself, or the elements laid out for reading. */
    String text() {
        return !isBlank() && events.getFirst() instanceof TextEvent text ? text.value() : XmlText.indented(events);
    }

    byte[] toBytes() {
        // No value contains an end-of-document event, so that event encodes the flag.
        return TapeCodec.encode(
                spoiled
                        ? Stream.concat(events.stream(), Stream.of(new EndDocument()))
                                .toList()
                        : events);
    }

    static ReferenceValue fromBytes(byte[] bytes) {
        List<XmlEvent> events = new ArrayList<>();
        TapeCodec.decode(bytes, event -> events.add((XmlEvent) event));
        return new ReferenceValue(events, events.removeIf(EndDocument.class::isInstance));
    }
}
