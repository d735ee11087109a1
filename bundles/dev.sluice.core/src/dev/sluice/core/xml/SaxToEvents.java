package dev.sluice.core.xml;

import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.tape.EndDocument;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.ProcessingInstruction;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlName;
import dev.sluice.core.tape.XmlNamespace;
import dev.sluice.core.tape.XmlSink;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/** Turns SAX calls into events. One instance serves one document at a time. */
@NonNullByDefault({})
public class SaxToEvents extends DefaultHandler {
    private final XmlSink sink;
    private final List<XmlNamespace> declared = new ArrayList<>();
    private Locator locator = new LocatorImpl();

    public SaxToEvents(XmlSink sink) {
        this.sink = sink;
    }

    /** The position just past the markup of the current event. */
    public final Position position() {
        return Position.of(locator.getLineNumber(), locator.getColumnNumber());
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startDocument() {
        sink.accept(new StartDocument());
    }

    @Override
    public void endDocument() {
        sink.accept(new EndDocument());
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) {
        declared.add(new XmlNamespace(prefix, uri));
    }

    @Override
    public void startElement(String uri, String localName, String qName, Attributes attributes) {
        XmlAttribute[] copies = new XmlAttribute[attributes.getLength()];
        for (int i = 0; i < copies.length; i++) {
            XmlName name = new XmlName(attributes.getURI(i), attributes.getLocalName(i), attributes.getQName(i));
            copies[i] = new XmlAttribute(name, attributes.getValue(i));
        }
        List<XmlNamespace> namespaces = declared.isEmpty() ? List.of() : List.copyOf(declared);
        declared.clear();
        sink.accept(new StartElement(new XmlName(uri, localName, qName), List.of(copies), namespaces));
    }

    @Override
    public void endElement(String uri, String localName, String qName) {
        sink.accept(new EndElement(new XmlName(uri, localName, qName)));
    }

    @Override
    public void characters(char[] buffer, int start, int length) {
        sink.accept(new TextEvent(new String(buffer, start, length), start));
    }

    @Override
    public void ignorableWhitespace(char[] buffer, int start, int length) {
        characters(buffer, start, length);
    }

    @Override
    public void processingInstruction(String target, String data) {
        sink.accept(new ProcessingInstruction(target, data == null ? "" : data));
    }
}
