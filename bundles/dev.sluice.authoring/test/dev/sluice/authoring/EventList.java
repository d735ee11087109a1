package dev.sluice.authoring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.xml.SaxToEvents;
import dev.sluice.core.xml.XercesParsers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.xml.sax.SAXException;

/**
 * Events, each as its values by their paths. A {@code Data} element's path is {@code @} and its name.
 */
record EventList(List<Map<String, String>> events) {

    static EventList of(String xml) {
        List<Map<String, String>> events = new ArrayList<>();
        List<String> open = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        try {
            XercesParsers.parse(xml.isEmpty() ? "<Events/>" : xml, new SaxToEvents(event -> {
                switch (event) {
                    case StartElement start -> {
                        open.add(start.name().local());
                        text.setLength(0);
                        if (open.size() == 2) {
                            events.add(new LinkedHashMap<>());
                        } else if (open.getLast().equals("Data")) {
                            events.getLast()
                                    .put(
                                            "@" + start.attribute("Name").orElseThrow(),
                                            start.attribute("Value").orElseThrow());
                        }
                    }
                    case TextEvent chunk -> text.append(chunk.value());
                    case EndElement _ -> {
                        if (!text.toString().isBlank()) {
                            events.getLast().put(String.join("/", open), text.toString());
                        }
                        text.setLength(0);
                        open.removeLast();
                    }
                    default -> {}
                }
            }));
        } catch (SAXException e) {
            throw new AssertionError(xml, e);
        }
        return new EventList(events);
    }

    /** The first value of an event whose path ends so, or nothing. */
    String valueOf(int index, String path) {
        return events.get(index).entrySet().stream()
                .filter(value -> value.getKey().equals(path) || value.getKey().endsWith("/" + path))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    List<String> all(String path) {
        return IntStream.range(0, events.size())
                .mapToObj(index -> valueOf(index, path))
                .toList();
    }

    /** Asserts the value at a path in each event, and so their number too. An empty text stands for none. */
    EventList have(String path, String... values) {
        assertEquals(List.of(values), all(path), () -> path + " in " + events);
        return this;
    }

    /** Asserts the events' times, which are given without the year 2024, a zero fraction or the Z. */
    EventList areAt(String... times) {
        assertEquals(
                List.of(times),
                all("TimeCreated").stream()
                        .map(time -> time.replaceAll("^2024-|(\\.000)?Z$", ""))
                        .toList());
        return this;
    }
}
