package dev.sluice.core.xml;

import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlName;
import dev.sluice.core.tape.XmlSink;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One kind of node in some XML, under the kind that holds it. Elements of one name are told apart by a {@code name} or
 * {@code key} attribute, as the fields of split text and of JSON are. One thread may add to a tree while others read it.
 */
public final class Shape {
    private static final int MOST_SHAPES = 20_000;
    private static final int LONGEST_EXAMPLE = 200;

    /** @param key the attribute that tells it apart */
    public record Id(
            XmlName name, boolean attribute, @Nullable XmlAttribute key) {}

    private final Id id;
    private final @Nullable Shape parent;
    private final Map<Id, Shape> byId = new ConcurrentHashMap<>();
    private final Queue<Shape> children = new ConcurrentLinkedQueue<>();
    private volatile String example = "";
    private volatile boolean cutShort;

    private Shape(Id id, @Nullable Shape parent) {
        this.id = id;
        this.parent = parent;
    }

    public static Shape document() {
        return new Shape(new Id(XmlName.of("", ""), false, null), null);
    }

    public static Shape of(List<XmlEvent> events) {
        Shape document = document();
        events.forEach(document.learner()::accept);
        return document;
    }

    /** Adds what it is shown of any number of documents. */
    public Learner learner() {
        return new Learner(this);
    }

    public static Optional<XmlAttribute> keyOf(StartElement start) {
        for (XmlAttribute attribute : start.attributes()) {
            String name = attribute.name().qualified();
            if (name.equals("name") || name.equals("key") || name.equals("Name")) {
                return Optional.of(attribute);
            }
        }
        return Optional.empty();
    }

    public XmlName name() {
        return id.name;
    }

    public boolean isAttribute() {
        return id.attribute;
    }

    public Optional<XmlAttribute> key() {
        return Optional.ofNullable(id.key);
    }

    public Optional<Shape> parent() {
        return Optional.ofNullable(parent);
    }

    /** Its attributes too, in the order in which they were first seen. */
    public Stream<Shape> children() {
        return children.stream();
    }

    public Stream<Shape> inwards() {
        return Stream.concat(Stream.of(this), children().flatMap(Shape::inwards));
    }

    /** Itself, and then those that hold it, as far as the document. */
    public Stream<Shape> outwards() {
        return Stream.concat(Stream.of(this), parent().stream().flatMap(Shape::outwards));
    }

    /** An XPath from its record. */
    public String path() {
        List<Shape> chain = outwards().toList();
        return chain.subList(0, Math.max(chain.size() - 3, 1)).reversed().stream()
                .map(shape -> (shape.isAttribute() ? "@" : "") + stepTo(shape.name(), shape.key()))
                .collect(Collectors.joining("/"));
    }

    /** Such as {@code data[@name = 'user']}. */
    public static String stepTo(XmlName name, Optional<XmlAttribute> key) {
        return name.qualified()
                + key.map(own -> "[@" + own.name().qualified() + " = '"
                                + own.value().replace("'", "''") + "']")
                        .orElse("");
    }

    /** The first text that was seen in it. */
    public String example() {
        return example;
    }

    /** Of a document: whether it had too many kinds of node for all to be kept. */
    public boolean isCutShort() {
        return cutShort;
    }

    /** The same kind of node in another tree. */
    public Optional<Shape> in(Shape otherDocument) {
        Shape above = parent;
        return above == null
                ? Optional.of(otherDocument)
                : above.in(otherDocument)
                        .filter(other -> other.byId.containsKey(id))
                        .map(other -> other.byId.get(id));
    }

    /** Learns from events, on one thread. */
    public static final class Learner implements XmlSink {
        private static final int DEEPEST = 100;

        private final Shape document;
        private Shape open;
        private int shapes;
        private int depth;
        /** How many open elements have no shape. */
        private int skipped;

        Learner(Shape document) {
            this.document = document;
            open = document;
        }

        @Override
        public void accept(XmlEvent event) {
            switch (event) {
                case StartDocument _ -> {
                    open = document;
                    skipped = 0;
                    depth = 0;
                }
                case StartElement _
                when skipped > 0 || shapes >= MOST_SHAPES || depth >= DEEPEST -> {
                    skipped++;
                    document.cutShort = true;
                }
                case StartElement start -> start(start);
                case EndElement _ when skipped > 0 -> skipped--;
                case EndElement _ -> {
                    open = open.parent().orElse(document);
                    depth--;
                }
                case TextEvent text when skipped == 0 -> see(open, text.value());
                default -> {}
            }
        }

        /** That of the innermost open element that has one. */
        public Shape open() {
            return open;
        }

        private void start(StartElement start) {
            Optional<XmlAttribute> key = keyOf(start);
            open = child(new Id(start.name(), false, key.isPresent() ? key.get() : null));
            depth++;
            for (XmlAttribute attribute : start.attributes()) {
                see(child(new Id(attribute.name(), true, null)), attribute.value());
            }
        }

        private Shape child(Id wanted) {
            Shape child = open.byId.get(wanted);
            if (child == null) {
                child = new Shape(wanted, open);
                open.byId.put(wanted, child);
                open.children.add(child);
                shapes++;
            }
            return child;
        }

        private static void see(Shape shape, String text) {
            if (shape.example.isEmpty() && !text.isBlank()) {
                shape.example = text.substring(0, Math.min(text.length(), LONGEST_EXAMPLE));
            }
        }
    }
}
