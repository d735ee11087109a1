package dev.sluice.parsers.xml;

import dev.sluice.content.Document;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.xml.XercesParsers;
import dev.sluice.parsers.ParseContext;
import dev.sluice.parsers.ParseCrash;
import dev.sluice.parsers.Parser;
import dev.sluice.parsers.ParserCodes;
import dev.sluice.parsers.PartText;
import dev.sluice.parsers.SplitterCodes;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Stroom's {@code XMLFragmentParser}: parses a wrapper document, which includes the input as an external entity. */
final class FragmentParser implements Parser {
    private static final String INPUT_ID = "fragment";
    private static final String INPUT_SYSTEM_ID = "sluice:" + INPUT_ID;

    private final Document wrapper;
    private final boolean firstRecordAtStart;

    FragmentParser(Document wrapper, boolean firstRecordAtStart) {
        this.wrapper = wrapper;
        this.firstRecordAtStart = firstRecordAtStart;
    }

    @Override
    public List<Diagnostic> hints() {
        return ConverterCompiler.isFragmentWrapper(wrapper) || wrapper.text().contains("<!ENTITY")
                ? List.of()
                : List.of(SplitterCodes.NOT_A_SPLITTER
                        .hint(wrapper + " lacks \"<dataSplitter\", so its own text is parsed in place of the input.")
                        .at(wrapper.place()));
    }

    @Override
    public void parse(PartText text, ParseContext reading) throws IOException {
        LocatingParser parser = XercesParsers.configure(new LocatingParser(reading, firstRecordAtStart), true);
        AtomicBoolean included = new AtomicBoolean();
        parser.setEntityResolver((publicId, systemId) -> {
            if (!String.valueOf(systemId).endsWith(INPUT_ID)
                    && !String.valueOf(publicId).endsWith(INPUT_ID)) {
                return new InputSource(new StringReader(""));
            }
            if (included.getAndSet(true)) {
                throw new ParseCrash(
                        ParserCodes.FRAGMENT_READ_TWICE, wrapper + " includes the input twice.", wrapper.place());
            }
            parser.inputBegins();
            InputSource input = new InputSource(reading.bounded(text.inBlocks()));
            input.setSystemId(INPUT_SYSTEM_ID);
            return input;
        });
        try {
            parser.parse(new InputSource(new StringReader(wrapper.text())));
        } catch (SAXException e) {
            boolean inInput = e instanceof SAXParseException located && INPUT_SYSTEM_ID.equals(located.getSystemId());
            throw XmlParser.malformed(e, inInput ? reading.placeOf(Position.UNKNOWN) : wrapper.place(), reading);
        }
        if (!included.get() && hints().isEmpty()) {
            reading.report(ParserCodes.FRAGMENT_NEVER_READ
                    .hint(wrapper + " never includes the input.")
                    .at(wrapper.place()));
        }
    }
}
