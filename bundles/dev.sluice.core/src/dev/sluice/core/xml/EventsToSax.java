package dev.sluice.core.xml;

import dev.sluice.core.tape.EndDocument;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.ProcessingInstruction;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlName;
import dev.sluice.core.tape.XmlNamespace;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/** Turns events into SAX calls. Prefix mappings are never ended: Saxon and Xerces both end them with their element. */
public final class EventsToSax {
    private static final int BLOCK = 1 << 20;

    private final ContentHandler handler;
    private final AttributesImpl attributes = new AttributesImpl();

    public EventsToSax(ContentHandler handler) {
        this.handler = handler;
    }

    public void send(XmlEvent event) throws SAXException {
        switch (event) {
            case StartElement start -> startElement(start);
            case EndElement(XmlName name) -> handler.endElement(name.uri(), name.local(), name.qualified());
            case TextEvent text -> characters(text.value());
            case ProcessingInstruction(String target, String data) -> handler.processingInstruction(target, data);
            case StartDocument _ -> handler.startDocument();
            case EndDocument _ -> handler.endDocument();
        }
    }

    /** A long text goes in blocks, which its handler joins again, so that there is no further copy of it all. */
    private void characters(String text) throws SAXException {
        char[] block = new char[Math.min(text.length(), BLOCK)];
        int from = 0;
        do {
            int length = Math.min(block.length, text.length() - from);
            text.getChars(from, from + length, block, 0);
            handler.characters(block, 0, length);
            from += length;
        } while (from < text.length());
    }

    private void startElement(StartElement start) throws SAXException {
        for (XmlNamespace namespace : start.namespaces()) {
            handler.startPrefixMapping(namespace.prefix(), namespace.uri());
        }
        attributes.clear();
        for (XmlAttribute attribute : start.attributes()) {
            XmlName name = attribute.name();
            attributes.addAttribute(name.uri(), name.local(), name.qualified(), "CDATA", attribute.value());
        }
        XmlName name = start.name();
        handler.startElement(name.uri(), name.local(), name.qualified(), attributes);
    }
}
