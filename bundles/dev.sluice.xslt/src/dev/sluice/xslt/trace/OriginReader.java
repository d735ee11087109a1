package dev.sluice.xslt.trace;

import dev.sluice.core.xml.NodeAddress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import net.sf.saxon.event.Builder;
import net.sf.saxon.event.PipelineConfiguration;
import net.sf.saxon.event.ProxyReceiver;
import net.sf.saxon.event.Receiver;
import net.sf.saxon.expr.parser.Location;
import net.sf.saxon.om.NodeName;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.tree.tiny.TinyBuilder;
import net.sf.saxon.type.SchemaType;
import net.sf.saxon.type.SimpleType;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Reads the {@link OriginLocation} of each node that reaches a temporary tree or the filter's output. */
@NonNullByDefault({})
final class OriginReader {
    private final ItemLineage lineage;
    private final @NonNull Map<NodeAddress, List<WrittenNode>> bySpot = new LinkedHashMap<>();
    private final Deque<Integer> open = new ArrayDeque<>();
    private int elements;

    OriginReader(ItemLineage lineage) {
        this.lineage = lineage;
    }

    @NonNull
    Map<NodeAddress, List<WrittenNode>> bySpot() {
        return bySpot;
    }

    /** A receiver that records each node's origin, and passes the node on. */
    Receiver before(Receiver next) {
        open.clear();
        return new ProxyReceiver(next) {
            @Override
            public void startElement(NodeName name, SchemaType type, Location location, int properties)
                    throws XPathException {
                element(name, location);
                super.startElement(name, type, location, properties);
            }

            @Override
            public void attribute(NodeName name, SimpleType type, CharSequence value, Location location, int properties)
                    throws XPathException {
                OriginReader.this.attribute(name, location);
                super.attribute(name, type, value, location, properties);
            }

            @Override
            public void characters(CharSequence text, Location location, int properties) throws XPathException {
                text(text, location);
                super.characters(text, location, properties);
            }

            @Override
            public void endElement() throws XPathException {
                open.pop();
                super.endElement();
            }
        };
    }

    /** A builder of a temporary tree that records each node's origin. */
    Builder builder(PipelineConfiguration pipe) {
        return new TinyBuilder(pipe) {
            @Override
            public void open() {
                super.open();
                lineage.adopt(getTree(), OriginReader.this);
            }

            @Override
            public void startElement(NodeName name, SchemaType type, Location location, int properties)
                    throws XPathException {
                element(name, location);
                super.startElement(name, type, location, properties);
            }

            @Override
            public void attribute(NodeName name, SimpleType type, CharSequence value, Location location, int properties)
                    throws XPathException {
                OriginReader.this.attribute(name, location);
                super.attribute(name, type, value, location, properties);
            }

            @Override
            public void characters(CharSequence text, Location location, int properties) throws XPathException {
                text(text, location);
                super.characters(text, location, properties);
            }

            @Override
            public void endElement() throws XPathException {
                OriginReader.this.open.pop();
                super.endElement();
            }
        };
    }

    private void element(NodeName name, Location location) {
        open.push(elements++);
        note(NodeAddress.tag(open.getFirst()), location, origin -> origin.ofElement(name));
    }

    private void attribute(NodeName name, Location location) {
        note(NodeAddress.attribute(elements - 1, name.getDisplayName()), location, origin -> origin.ofAttribute(name));
    }

    private void text(CharSequence text, Location location) {
        if (!text.isEmpty()) {
            note(NodeAddress.text(open.isEmpty() ? -1 : open.getFirst()), location, origin -> origin.ofText(text));
        }
    }

    private void note(NodeAddress spot, Location location, Function<OriginLocation, List<WrittenNode>> read) {
        (location instanceof OriginLocation origin ? Optional.of(origin) : lineage.fallbackOrigin(location))
                .ifPresent(origin ->
                        bySpot.computeIfAbsent(spot, _ -> new ArrayList<>(1)).addAll(read.apply(origin)));
    }
}
