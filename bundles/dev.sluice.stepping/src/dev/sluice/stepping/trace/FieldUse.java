package dev.sluice.stepping.trace;

import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.core.xml.FieldCollector;
import dev.sluice.core.xml.NodeAddress;
import dev.sluice.core.xml.SampleField;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Collects the fields in one filter's input, and which of them its stylesheet reads. */
final class FieldUse implements XmlSink {
    private final SampleField document = SampleField.document();
    private final FieldCollector collector = new FieldCollector(document);

    /** The field of each element of the current batch. */
    private final List<SampleField> batch = new ArrayList<>();

    private final Set<SampleField> read = new HashSet<>();

    @Override
    public void accept(XmlEvent event) {
        collector.accept(event);
        if (event instanceof StartDocument) {
            batch.clear();
        } else if (event instanceof StartElement) {
            batch.add(collector.open());
        }
    }

    void read(NodeAddress address) {
        SampleField element = address.element() < 0 ? document : batch.get(address.element());
        address.attributeName()
                .ifPresentOrElse(
                        name -> element.children()
                                .filter(child -> child.isAttribute()
                                        && child.name().qualified().equals(name))
                                .forEach(read::add),
                        () -> read.add(element));
    }

    /**
     * The filled fields that were never read. The root's attributes, and attributes that only name a field, are left
     * out.
     */
    Stream<SampleProfile.Unread> unread(String element) {
        return document.children()
                .flatMap(SampleField::children)
                .filter(record -> !record.isAttribute())
                .flatMap(SampleField::inwards)
                .filter(field ->
                        field.filled() > 0 && !field.isKey() && field.outwards().noneMatch(read::contains))
                .map(field -> new SampleProfile.Unread(element, field.path(), field.example()));
    }
}
