package dev.sluice.core.xml;

import dev.sluice.core.diagnostic.SizeLimits;
import dev.sluice.core.diagnostic.SourceLocation;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;
import org.apache.xerces.parsers.SAXParser;
import org.apache.xerces.util.SecurityManager;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Makes parsers. Xerces is named outright because JAXP finds different ones inside and outside OSGi. */
public final class XercesParsers {
    private static final String DISALLOW_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";
    private static final String LOAD_EXTERNAL_DTD = "http://apache.org/xml/features/nonvalidating/load-external-dtd";

    /** The property that takes the {@link #limits}. */
    public static final String LIMITS = "http://apache.org/xml/properties/security-manager";

    private XercesParsers() {}

    public static SecurityManager limits() {
        SecurityManager limits = new SecurityManager();
        limits.setEntityExpansionLimit(SizeLimits.ENTITY_EXPANSIONS);
        limits.setMaxOccurNodeLimit(Integer.MAX_VALUE);
        return limits;
    }

    /** A parser that refuses any DOCTYPE. */
    static SAXParser parser() {
        return configure(new ShallowParser(), false);
    }

    /** A parser that accepts a DOCTYPE, but takes every external entity to be empty. */
    public static SAXParser parserWithDoctype() {
        return configure(new ShallowParser(), true);
    }

    /** Sets a parser up to read nothing but its input, and to throw its faults without printing them. */
    public static <P extends SAXParser> P configure(P parser, boolean allowDoctype) {
        try {
            parser.setFeature(DISALLOW_DOCTYPE, !allowDoctype);
            parser.setFeature(LOAD_EXTERNAL_DTD, false);
            parser.setProperty(LIMITS, limits());
            parser.setLocale(Locale.ENGLISH);
        } catch (SAXException e) {
            throw new IllegalStateException("Xerces lacks one of its own features", e);
        }
        parser.setEntityResolver((_, _) -> new InputSource(new StringReader("")));
        parser.setErrorHandler(new DefaultHandler());
        return parser;
    }

    /** Parses a whole document that is already in memory. */
    public static void parse(String text, ContentHandler handler) throws SAXException {
        SAXParser parser = parser();
        parser.setContentHandler(handler);
        try {
            parser.parse(new InputSource(new StringReader(text)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Why a text, which may have a DOCTYPE, is not well-formed. */
    public static Optional<SAXException> faultIn(String text) {
        try {
            parserWithDoctype().parse(new InputSource(new StringReader(text)));
            return Optional.empty();
        } catch (SAXException e) {
            return Optional.of(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Where in a file a parse failed, as far as the exception says. */
    public static SourceLocation placeOf(SAXException fault, SourceLocation file) {
        return fault instanceof SAXParseException located
                ? file.at(located.getLineNumber(), located.getColumnNumber())
                : file;
    }
}
