package dev.sluice.xslt.trace;

import net.sf.saxon.event.ProxyReceiver;
import net.sf.saxon.event.Receiver;
import net.sf.saxon.expr.parser.Location;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.NodeName;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.type.SchemaType;
import net.sf.saxon.type.SimpleType;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Gives each node an {@link OriginLocation} as an instruction writes it, before Saxon buffers it. */
@NonNullByDefault({})
final class OriginMarker extends ProxyReceiver {
    private final ItemLineage lineage;

    OriginMarker(Receiver next, ItemLineage lineage) {
        super(next);
        this.lineage = lineage;
    }

    @Override
    public void startElement(NodeName name, SchemaType type, Location location, int properties) throws XPathException {
        nextReceiver.startElement(name, type, lineage.origin(location), properties);
    }

    @Override
    public void attribute(NodeName name, SimpleType type, CharSequence value, Location location, int properties)
            throws XPathException {
        nextReceiver.attribute(name, type, value, lineage.origin(location), properties);
    }

    @Override
    public void characters(CharSequence text, Location location, int properties) throws XPathException {
        nextReceiver.characters(text, lineage.origin(location), properties);
    }

    @Override
    @SuppressWarnings("rawtypes")
    public void append(Item item, Location location, int namespaces) throws XPathException {
        nextReceiver.append(item, item == null ? location : lineage.origin(location, item), namespaces);
    }
}
