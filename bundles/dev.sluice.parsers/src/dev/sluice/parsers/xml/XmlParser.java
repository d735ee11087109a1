package dev.sluice.parsers.xml;

import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.PartFailure;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.core.xml.Xerces;
import dev.sluice.parsers.Parser;
import dev.sluice.parsers.ParserCodes;
import dev.sluice.parsers.PartText;
import dev.sluice.parsers.Reading;
import java.io.IOException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Stroom's {@code XMLParser}. */
public final class XmlParser implements Parser {
    @Override
    public void parse(PartText text, Reading reading) throws IOException {
        try {
            Xerces.configure(new LocatingParser(reading, false), false)
                    .parse(new InputSource(reading.bounded(text.inBlocks())));
        } catch (SAXException e) {
            throw malformed(e, reading.placeOf(Position.UNKNOWN), reading);
        }
    }

    static PartFailure malformed(SAXException fault, Place file, Log log) {
        String reason = String.valueOf(fault.getMessage()).startsWith("DOCTYPE is disallowed")
                ? "Stroom refuses XML that has a DOCTYPE."
                : "The XML is not well-formed: " + Words.sentence(fault.getMessage());
        return PartFailure.after(log, ParserCodes.XML_MALFORMED.fatal(reason).at(Xerces.placeOf(fault, file)));
    }
}
