package dev.sluice.parsers.xml;

import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.PartFailure;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.xml.XercesMessages;
import dev.sluice.core.xml.XercesParsers;
import dev.sluice.parsers.ParseContext;
import dev.sluice.parsers.Parser;
import dev.sluice.parsers.ParserCodes;
import dev.sluice.parsers.PartText;
import java.io.IOException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Stroom's {@code XMLParser}. */
public final class XmlParser implements Parser {
    @Override
    public void parse(PartText text, ParseContext reading) throws IOException {
        try {
            XercesParsers.configure(new LocatingParser(reading, false), false)
                    .parse(new InputSource(reading.bounded(text.inBlocks())));
        } catch (SAXException e) {
            throw malformed(e, reading.placeOf(Position.UNKNOWN), reading);
        }
    }

    static PartFailure malformed(SAXException fault, SourceLocation file, DiagnosticLog log) {
        String reason = XercesMessages.isDoctypeRefusal(fault)
                ? "Stroom refuses XML that has a DOCTYPE."
                : "The XML is not well-formed: " + MessageText.sentence(fault.getMessage());
        return PartFailure.after(log, ParserCodes.XML_MALFORMED.fatal(reason).at(XercesParsers.placeOf(fault, file)));
    }
}
