package dev.sluice.xslt.saxon;

import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlNamespace;
import dev.sluice.core.xml.EventsToSax;
import net.sf.saxon.event.Receiver;
import net.sf.saxon.event.ReceiverOptions;
import net.sf.saxon.event.ReceivingContentHandler;
import net.sf.saxon.expr.parser.ExplicitLocation;
import net.sf.saxon.expr.parser.Location;
import net.sf.saxon.om.NamespaceBinding;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.type.BuiltInAtomicType;
import net.sf.saxon.type.Untyped;
import org.xml.sax.SAXException;

/** Builds the tree that one of Saxon's SAX handlers would, but gives tags and text straight to the builder behind it. */
public final class TreeInput {
    private static final Location NOWHERE = ExplicitLocation.UNKNOWN_LOCATION;

    private final EventsToSax handler;
    private final Receiver builder;
    private final NodeNames names;

    private CharSequence text = "";

    public TreeInput(ReceivingContentHandler handler) {
        this.handler = new EventsToSax(handler);
        builder = handler.getReceiver();
        names = NodeNames.of(handler.getPipelineConfiguration());
    }

    public void send(XmlEvent event) throws SAXException, XPathException {
        if (event instanceof TextEvent piece) {
            add(piece.value());
            return;
        }
        if (!text.isEmpty()) {
            builder.characters(text, NOWHERE, ReceiverOptions.WHOLE_TEXT_NODE);

            text = "";
        }
        if (event instanceof StartElement start) {
            start(start);
        } else if (event instanceof EndElement) {
            builder.endElement();
        } else {
            handler.send(event);
        }
    }

    private void add(String piece) {
        if (text.isEmpty()) {
            text = piece;
        } else {
            text = (text instanceof StringBuilder joined ? joined : new StringBuilder(text)).append(piece);
        }
    }

    private void start(StartElement start) throws XPathException {
        builder.startElement(
                names.saxonsOf(start.name()), Untyped.getInstance(), NOWHERE, ReceiverOptions.NAMESPACE_OK);
        for (int index = 0; index < start.namespaces().size(); index++) {
            XmlNamespace namespace = start.namespaces().get(index);
            builder.namespace(new NamespaceBinding(namespace.prefix(), namespace.uri()), 0);
        }
        for (int index = 0; index < start.attributes().size(); index++) {
            XmlAttribute attribute = start.attributes().get(index);
            builder.attribute(
                    names.saxonsOf(attribute.name()),
                    BuiltInAtomicType.UNTYPED_ATOMIC,
                    attribute.value(),
                    NOWHERE,
                    ReceiverOptions.NAMESPACE_OK);
        }
        builder.startContent();
    }
}
