package dev.sluice.authoring.format;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.Tape;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.xml.SampleField;
import dev.sluice.core.xml.SaxToEvents;
import dev.sluice.core.xml.XPathText;
import dev.sluice.core.xml.XercesParsers;
import dev.sluice.parsers.ParseContext;
import dev.sluice.parsers.PartText;
import dev.sluice.parsers.json.JsonToXml;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.xml.sax.SAXException;

/** Recognises JSON and XML logs, and finds the depth at which their records lie. */
final class TreeFormats {
    private static final String DECLARATION = "<\\?xml\\s[^>]*\\?>";
    private static final String DOCTYPE = "<!DOCTYPE[^>\\[]*(?:\\[[^\\]]*])?\\s*>";
    private static final String WRAPPER = """
            <?xml version="1.1" encoding="UTF-8"?>
            <!DOCTYPE records [<!ENTITY fragment SYSTEM "fragment">]>
            <records>
              &fragment;
            </records>
            """;

    /** All the elements that one path leads to. */
    private static final class Kind {
        final String step;
        final Map<String, Kind> children = new LinkedHashMap<>();
        int count;

        /** Of all the values at or below them, how many there are, and how many are times. */
        int values;

        int timestamps;

        Kind(String step) {
            this.step = step;
        }

        Optional<Kind> heaviest() {
            return children.values().stream().max(Comparator.comparingInt(child -> child.values));
        }
    }

    private TreeFormats() {}

    static Optional<LogSyntax> json(LogHead head) {
        if (!Pattern.compile("\\s*(\\[\\s*)?\\{\\s*\"").matcher(head.text()).lookingAt()) {
            return Optional.empty();
        }
        Tape tape = new Tape();
        try {
            JsonToXml.DEFAULTS.parse(
                    PartText.of(head.text()), new ParseContext(SourceLocation.inFile(""), 1, tape, Cancellation.NEVER));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<String> path = pathToRecords(kindsOf(tape.xml(), true));
        String description = path.size() == 1
                ? "JSON objects"
                : path.getFirst().equals("array") ? "a JSON array" : "a JSON array inside an object";
        return Optional.of(
                        new LogSyntax(description, LogSyntax.Kind.JSON, "", path, LogSyntax.Escaping.NONE, List.of()))
                .filter(_ -> !path.isEmpty());
    }

    static Optional<LogSyntax> xml(LogHead head) {
        if (!Pattern.compile("\\s*<[?!A-Za-z_]").matcher(head.text()).lookingAt()) {
            return Optional.empty();
        }
        List<XmlEvent> events = new ArrayList<>();
        try {
            XercesParsers.parse(
                    "<?xml version='1.1'?><records>" + head.text().replaceAll(DECLARATION + "|" + DOCTYPE, "")
                            + "</records>",
                    new SaxToEvents(events::add));
        } catch (SAXException cutOrBroken) {
            // The events before the fault are enough to go by, and a run will report any real fault.
        }
        Kind root = kindsOf(events, false);
        List<String> path = pathToRecords(root);
        boolean document =
                path.size() > 1 && root.children.size() == 1 && root.heaviest().orElseThrow().count == 1;
        // Inside a wrapper, even one declaration is refused unless it names an encoding.
        List<String> removals = Stream.of(DECLARATION, DOCTYPE)
                .filter(markup -> Pattern.compile(markup)
                        .matcher(head.text())
                        .find(document && markup.equals(DECLARATION) ? 1 : 0))
                .toList();
        return Optional.of(
                        document
                                ? new LogSyntax(
                                        "an XML document",
                                        LogSyntax.Kind.XML,
                                        "",
                                        path.subList(1, path.size()),
                                        LogSyntax.Escaping.NONE,
                                        removals)
                                : new LogSyntax(
                                        "XML fragments",
                                        LogSyntax.Kind.FRAGMENTS,
                                        WRAPPER,
                                        path,
                                        LogSyntax.Escaping.NONE,
                                        removals))
                .filter(_ -> !path.isEmpty());
    }

    private static Kind kindsOf(List<XmlEvent> events, boolean keyed) {
        Deque<Kind> open = new ArrayDeque<>(List.of(new Kind("")));
        Consumer<String> value = text -> {
            boolean timestamp = TimestampPatterns.isWhole(text.strip());
            open.forEach(kind -> {
                kind.values++;
                kind.timestamps += timestamp ? 1 : 0;
            });
        };
        for (XmlEvent event : events) {
            switch (event) {
                case StartElement start -> {
                    String step = XPathText.step(
                            start.name().local(), SampleField.keyOf(start).filter(_ -> keyed));
                    open.push(open.getFirst().children.computeIfAbsent(step, Kind::new));
                    open.getFirst().count++;
                    start.attributes().stream()
                            .filter(attribute -> !SampleField.keyOf(start).equals(Optional.of(attribute)))
                            .map(XmlAttribute::value)
                            .forEach(value);
                }
                case EndElement _ -> open.pop();
                case TextEvent text when !text.isBlank() -> value.accept(text.value());
                default -> {}
            }
        }
        return open.getLast().heaviest().orElse(open.getLast());
    }

    /**
     * Finds the path to the records, by following the child with the most values and skipping elements that only wrap
     * them.
     */
    private static List<String> pathToRecords(Kind root) {
        List<Kind> chain = Stream.iterate(root.heaviest(), Optional::isPresent, kind -> kind.flatMap(Kind::heaviest))
                .map(Optional::get)
                .toList();
        int records = 0;
        for (int deeper = 1; deeper < chain.size(); deeper++) {
            Kind outer = chain.get(records);
            Kind inner = chain.get(deeper);
            boolean listed = chain.get(deeper - 1).step.startsWith("array") && inner.step.equals("map");
            boolean wrapped = outer.step.equals("array")
                    || (listed || inner.count > outer.count)
                            && inner.values >= 2 * inner.count
                            && 2 * inner.values > outer.values
                            && (outer.timestamps == 0
                                    ? outer.count == 1
                                    : inner.timestamps >= inner.count / 2.0
                                            && (outer.count == 1 || inner.timestamps == outer.timestamps));
            records = wrapped ? deeper : records;
        }
        return chain.stream().limit(records + 1).map(kind -> kind.step).toList();
    }
}
