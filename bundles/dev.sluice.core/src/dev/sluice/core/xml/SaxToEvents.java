package dev.sluice.core.xml;

import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.tape.Attribute;
import dev.sluice.core.tape.EndDocument;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.Instruction;
import dev.sluice.core.tape.Name;
import dev.sluice.core.tape.Namespace;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.Text;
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
    private final List<Namespace> declared = new ArrayList<>();
    private Locator locator = new LocatorImpl();

    public SaxToEvents(XmlSink sink) {
        this.sink = sink;
    }

    /** Just past the markup of the current event. */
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
        declared.add(new Namespace(prefix, uri));
    }

    @Override
    public void startElement(String uri, String localName, String qName, Attributes attributes) {
        Attribute[] copies = new Attribute[attributes.getLength()];
        for (int i = 0; i < copies.length; i++) {
            Name name = new Name(attributes.getURI(i), attributes.getLocalName(i), attributes.getQName(i));
            copies[i] = new Attribute(name, attributes.getValue(i));
        }
        List<Namespace> namespaces = declared.isEmpty() ? List.of() : List.copyOf(declared);
        declared.clear();
        sink.accept(new StartElement(new Name(uri, localName, qName), List.of(copies), namespaces));
    }

    @Override
    public void endElement(String uri, String localName, String qName) {
        sink.accept(new EndElement(new Name(uri, localName, qName)));
    }

    @Override
    public void characters(char[] buffer, int start, int length) {
        sink.accept(new Text(new String(buffer, start, length), start));
    }

    @Override
    public void ignorableWhitespace(char[] buffer, int start, int length) {
        characters(buffer, start, length);
    }

    @Override
    public void processingInstruction(String target, String data) {
        sink.accept(new Instruction(target, data == null ? "" : data));
    }
}
