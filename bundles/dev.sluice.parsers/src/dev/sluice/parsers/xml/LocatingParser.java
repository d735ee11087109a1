package dev.sluice.parsers.xml;

import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.RawSpan;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.xml.SaxToEvents;
import dev.sluice.parsers.ParseContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.apache.xerces.parsers.SAXParser;
import org.apache.xerces.xni.Augmentations;
import org.apache.xerces.xni.NamespaceContext;
import org.apache.xerces.xni.XMLLocator;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Xerces for one part, with the span of each element. It is a subclass because SAX gives no character offsets. */
@NonNullByDefault({})
final class LocatingParser extends SAXParser {
    /** The position just past a tag. */
    private record Point(long offset, Position position) {}

    private final ParseContext reading;
    private final boolean firstRecordAtStart;
    private final SaxToEvents events = new SaxToEvents(this::locate);
    /** For each open element, the point just past the tag before its own. */
    private final Deque<Point> starts = new ArrayDeque<>();

    private Point lastTag = new Point(0, Position.START);
    private XMLLocator locator;
    private boolean anyEnded;

    LocatingParser(ParseContext reading, boolean firstRecordAtStart) {
        this.reading = reading;
        this.firstRecordAtStart = firstRecordAtStart;
        setContentHandler(events);
    }

    @Override
    public void startDocument(
            XMLLocator xmlLocator, String encoding, NamespaceContext namespaces, Augmentations extras) {
        locator = xmlLocator;
        super.startDocument(xmlLocator, encoding, namespaces, extras);
    }

    /** Offsets start again inside a wrapper's entity. */
    void inputBegins() {
        lastTag = new Point(0, lastTag.position());
    }

    private void locate(XmlEvent event) {
        switch (event) {
            case StartElement start -> {
                starts.push(firstRecordAtStart && !anyEnded ? new Point(lastTag.offset(), Position.START) : lastTag);
                Optional<Range> raw = passText();
                reading.start(start, lastTag.position());
                raw.ifPresent(new RawMarkup(reading.watch())::started);
            }
            case EndElement end -> {
                Point from = starts.pop();
                passText();
                Point to = lastTag;
                anyEnded = true;
                reading.end(end, () -> new RawSpan(from.offset(), to.offset(), from.position(), to.position()));
            }
            default -> reading.send(event);
        }
    }

    /** Moves past a tag, and gives the raw text since the one before. */
    private Optional<Range> passText() {
        long from = lastTag.offset();
        Optional<Range> raw = reading.inSight(from, passTag().offset());
        if (raw.isPresent()) {
            new RawMarkup(reading.watch()).passedText(raw.get());
        }
        return raw;
    }

    private Point passTag() {
        // Xerces counts in an int, which wraps round in a part of over two thousand million characters.
        int advance = locator.getCharacterOffset() - (int) lastTag.offset();
        lastTag = new Point(lastTag.offset() + advance, events.position());
        return lastTag;
    }
}
