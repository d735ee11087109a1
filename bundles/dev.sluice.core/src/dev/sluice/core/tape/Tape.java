package dev.sluice.core.tape;

import dev.sluice.core.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Records events to play them later, in the same order. It is filled by one thread, and may then be played by any. */
public final class Tape implements EventSink {
    private final List<TapeEvent> events = new ArrayList<>();

    @Override
    public void accept(TapeEvent event) {
        events.add(event);
    }

    public void playTo(EventSink sink) {
        events.forEach(sink::accept);
    }

    public List<TapeEvent> events() {
        return Collections.unmodifiableList(events);
    }

    public List<XmlEvent> xml() {
        return events.stream()
                .filter(XmlEvent.class::isInstance)
                .map(XmlEvent.class::cast)
                .toList();
    }

    public List<Diagnostic> messages() {
        return events.stream()
                .filter(MessageEvent.class::isInstance)
                .map(event -> ((MessageEvent) event).diagnostic())
                .toList();
    }
}
