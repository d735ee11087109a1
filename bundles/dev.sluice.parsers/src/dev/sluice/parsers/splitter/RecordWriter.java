package dev.sluice.parsers.splitter;

import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.tape.EndDocument;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.RawSpan;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlName;
import dev.sluice.core.tape.XmlNamespace;
import dev.sluice.parsers.ParseContext;
import dev.sluice.parsers.SplitterCodes;
import java.util.List;
import java.util.function.Supplier;
import javax.xml.XMLConstants;

/** Sends a splitter's {@code records:2} events. A record opens with the first data of a root match. */
final class RecordWriter {
    private static final String NAMESPACE = "records:2";
    private static final String XSI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;
    private static final StartElement ROOT = new StartElement(
            XmlName.of(NAMESPACE, "records"),
            List.of(
                    new XmlAttribute(
                            new XmlName(XSI, "schemaLocation", "xsi:schemaLocation"),
                            NAMESPACE + " file://records-v2.0.xsd"),
                    XmlAttribute.of("version", "2.0")),
            List.of(new XmlNamespace("", NAMESPACE), new XmlNamespace("xsi", XSI)));
    private static final StartElement RECORD = StartElement.of(XmlName.of(NAMESPACE, "record"));
    private static final EndElement DATA_END = new EndElement(XmlName.of(NAMESPACE, "data"));
    private static final XmlName NAME = XmlName.of("", "name");
    private static final XmlName VALUE = XmlName.of("", "value");

    private final InputWindow window;
    private final ParseContext reading;
    private final Supplier<RawSpan> span = this::span;
    private long matchOffset;
    private TextSlice matched = TextSlice.EMPTY;
    private int fields;
    private boolean anyValue;

    RecordWriter(InputWindow window, ParseContext reading) {
        this.window = window;
        this.reading = reading;
    }

    void startDocument() {
        reading.send(new StartDocument());
        reading.start(ROOT, Position.START);
    }

    /** @param start how far into the window the match begins */
    void startMatch(int start) {
        matchOffset = window.offset() + start;
        matched = window.text().after(start);
    }

    void startData(String name, String value) {
        if (fields++ == 0) {
            reading.start(RECORD, window.positionOf(matched));
        }
        anyValue |= !value.isEmpty();
        List<XmlAttribute> attributes;
        if (name.isEmpty()) {
            attributes = value.isEmpty() ? List.of() : List.of(new XmlAttribute(VALUE, value));
        } else {
            attributes = value.isEmpty()
                    ? List.of(new XmlAttribute(NAME, name))
                    : List.of(new XmlAttribute(NAME, name), new XmlAttribute(VALUE, value));
        }
        reading.start(
                new StartElement(DATA_END.name(), attributes, List.of()),
                window.reported().start());
    }

    void endData() {
        reading.end(DATA_END, span);
    }

    /** To be called once the match has been consumed. */
    void endMatch() {
        if (fields > 0) {
            if (!anyValue
                    && matched.subSequence(0, (int) (window.offset() - matchOffset))
                            .chars()
                            .allMatch(c -> c <= ' ' || ",;|\"".indexOf(c) >= 0)) {
                reading.report(SplitterCodes.EMPTY_ROW.hint("An empty row became a record without values."));
            }
            reading.end(RECORD.end(), span);
        }
        fields = 0;
        anyValue = false;
    }

    void endDocument() {
        reading.end(ROOT.end(), span);
        reading.send(new EndDocument());
    }

    private RawSpan span() {
        return new RawSpan(
                matchOffset,
                window.offset(),
                window.reported().start(),
                window.reported().end());
    }
}
