package dev.sluice.reference;

import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlNamespace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Builds the content of one {@code value} element, keeping just what Stroom keeps. */
final class ValueBuilder {
    private static final String REFERENCE_NAMESPACE = "reference-data:2";

    private final DiagnosticLog log;
    private final List<XmlEvent> events = new ArrayList<>();
    private final StringBuilder leadingText = new StringBuilder();
    private final Deque<StartElement> open = new ArrayDeque<>();
    private int depth;
    private boolean afterStartTag;
    private boolean spaceDropped;
    private boolean spoiled;

    ValueBuilder(DiagnosticLog log) {
        this.log = log;
    }

    /** @return false if this is the end tag of the value itself */
    boolean accept(XmlEvent event) {
        if (event instanceof EndElement && depth == 0) {
            return false;
        }
        depth += event instanceof StartElement ? 1 : event instanceof EndElement ? -1 : 0;
        if (!spoiled) {
            switch (event) {
                case StartElement start -> start(start);
                case EndElement end -> {
                    open.pop();
                    events.add(end);
                    afterStartTag = false;
                    spaceDropped = false;
                }
                case TextEvent text -> text(text.value());
                default -> {}
            }
        }
        return true;
    }

    private void start(StartElement start) {
        if (events.isEmpty() && !leadingText.toString().isBlank()) {
            textLost("The text " + MessageText.quote(leadingText) + " before a value's element is dropped.");
        }
        reportDroppedSpace();
        if (open.isEmpty() && start.name().uri().equals(REFERENCE_NAMESPACE)) {
            log.report(ReferenceCodes.VALUE_NAMESPACE.hint(
                    "The element " + start.name().qualified() + " of a value is in " + REFERENCE_NAMESPACE + "."));
        }
        List<XmlNamespace> declared = new ArrayList<>(start.namespaces());
        StartElement element = start.withNamespaces(declared);
        open.push(element);
        // A declaration made outside the value is copied to the outermost elements that use it.
        Stream.concat(Stream.of(start.name()), start.attributes().stream().map(XmlAttribute::name))
                .filter(name -> !name.uri().isEmpty() && !name.prefix().equals("xml"))
                .forEach(name -> {
                    if (!isDeclared(name.prefix())) {
                        declared.add(new XmlNamespace(name.prefix(), name.uri()));
                    }
                });
        events.add(element);
        afterStartTag = true;
    }

    private boolean isDeclared(String prefix) {
        return open.stream()
                .flatMap(element -> element.namespaces().stream())
                .anyMatch(namespace -> namespace.prefix().equals(prefix));
    }

    private void text(String piece) {
        if (events.isEmpty()) {
            leadingText.append(piece);
        } else if (piece.isBlank() && !afterStartTag) {
            // White space with a line break in it is only layout.
            spaceDropped = !open.isEmpty() && piece.indexOf('\n') < 0;
        } else if (open.isEmpty()) {
            spoiled = true;
            textLost("The text " + MessageText.quote(piece) + " after a value's element spoils the value.");
        } else {
            reportDroppedSpace();
            events.add(new TextEvent(piece));
        }
    }

    private void reportDroppedSpace() {
        if (spaceDropped) {
            textLost("A space after an end tag inside " + open.getFirst().name().qualified() + " is dropped.");
        }
        spaceDropped = false;
    }

    private void textLost(String cause) {
        log.report(ReferenceCodes.VALUE_TEXT_LOST.hint(cause));
    }

    ReferenceValue build() {
        if (!events.isEmpty()) {
            return new ReferenceValue(events, spoiled);
        }
        return leadingText.toString().isBlank()
                ? ReferenceValue.BLANK
                : new ReferenceValue(List.of(new TextEvent(leadingText.toString())), false);
    }
}
