package dev.sluice.stepping.trace;

import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.core.xml.NodeAddress;
import dev.sluice.core.xml.Shape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Learns the kinds of field in one filter's input, and which of them its stylesheet reads. */
final class FieldUse implements XmlSink {
    private final Shape document = Shape.document();
    private final Shape.Learner learner = document.learner();

    /** The shape of each element of the current batch. */
    private final List<Shape> batch = new ArrayList<>();

    private final Set<Shape> read = new HashSet<>();

    @Override
    public void accept(XmlEvent event) {
        learner.accept(event);
        if (event instanceof StartDocument) {
            batch.clear();
        } else if (event instanceof StartElement) {
            batch.add(learner.open());
        }
    }

    void read(NodeAddress spot) {
        Shape element = spot.element() < 0 ? document : batch.get(spot.element());
        spot.attributeName()
                .ifPresentOrElse(
                        name -> element.children()
                                .filter(child -> child.isAttribute()
                                        && child.name().qualified().equals(name))
                                .forEach(read::add),
                        () -> read.add(element));
    }

    /** The root's attributes, and those that only name a field, are no fields. */
    Stream<SampleProfile.Unread> unread(String element) {
        return document.children()
                .flatMap(Shape::children)
                .filter(record -> !record.isAttribute())
                .flatMap(Shape::inwards)
                .filter(shape -> !shape.example().isEmpty()
                        && !isKey(shape)
                        && shape.outwards().noneMatch(read::contains))
                .map(shape -> new SampleProfile.Unread(element, shape.path(), shape.example()));
    }

    private static boolean isKey(Shape shape) {
        return shape.isAttribute()
                && shape.parent()
                        .flatMap(Shape::key)
                        .filter(key -> key.name().equals(shape.name()))
                        .isPresent();
    }
}
