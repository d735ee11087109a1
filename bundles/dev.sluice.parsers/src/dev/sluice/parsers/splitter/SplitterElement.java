package dev.sluice.parsers.splitter;

import dev.sluice.content.BuiltInLibrary;
import dev.sluice.content.Document;
import dev.sluice.core.diagnostic.AttributeFault;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.schema.SchemaCompiler;
import dev.sluice.core.schema.SchemaValidator;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlName;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.core.xml.SaxToEvents;
import dev.sluice.core.xml.XercesParsers;
import dev.sluice.parsers.ParserCodes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.validation.Schema;
import org.xml.sax.SAXException;

/** An element of a splitter's text, as parsed and before it is understood. */
record SplitterElement(StartElement start, SourceLocation place, List<SplitterElement> children) {
    private static final Pattern VERSION = Pattern.compile("<dataSplitter[^>]*?version=\"(3\\.0\")?");
    private static final String NAMESPACE = "data-splitter:3";

    private static final class Grammar {
        static final Schema SCHEMA = compile();

        private static Schema compile() {
            try {
                byte[] text = BuiltInLibrary.splitterSchema().body().bytes();
                return SchemaCompiler.compile(
                        List.of(new SchemaCompiler.SchemaText(NAMESPACE, text)), (_, _) -> Optional.empty());
            } catch (SAXException e) {
                throw new IllegalStateException("The built-in splitter schema is broken", e);
            }
        }
    }

    /** The root, if the text is well-formed and valid. */
    static SplitterElement parse(Document converter) throws Refusal {
        Matcher version = VERSION.matcher(converter.text());
        if (!version.find() || version.group(1) == null) {
            throw new Refusal(fault(
                            "The root must say version=\"3.0\", with double quotes and no spaces round the =.",
                            converter.place())
                    .blaming(AttributeFault.badValue("version")));
        }
        Builder builder = new Builder(converter.place());
        try {
            XercesParsers.parse(converter.text(), builder.sax);
        } catch (SAXException e) {
            throw new Refusal(fault(
                    "The splitter is not well-formed XML: " + MessageText.sentence(e.getMessage()),
                    XercesParsers.placeOf(e, converter.place())));
        }
        SplitterElement root = builder.open.getFirst().children.getFirst();
        List<String> locations = List.of(root.start
                .attribute(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "schemaLocation")
                .orElse("")
                .trim()
                .split("\\s+"));
        if (!root.start.name().uri().equals(NAMESPACE)
                || !locations.subList(0, locations.size() - 1).contains(NAMESPACE)) {
            throw new Refusal(fault(
                            "The root must have xmlns=\"" + NAMESPACE + "\" and xsi:schemaLocation=\"" + NAMESPACE
                                    + " file://data-splitter-v3.0.xsd\".",
                            root.place)
                    .blaming(AttributeFault.badValue(
                            root.start.name().uri().equals(NAMESPACE) ? "xsi:schemaLocation" : "xmlns")));
        }
        if (!builder.faults.isEmpty()) {
            throw new Refusal(builder.faults);
        }
        return root;
    }

    static Diagnostic fault(String message, SourceLocation place) {
        return ParserCodes.CONVERTER_INVALID.fatal(message).at(place);
    }

    String name() {
        return start.name().local();
    }

    Optional<String> get(String attribute) {
        return start.attribute(attribute);
    }

    SplitterNode.Site site() {
        return new SplitterNode.Site(name(), place);
    }

    private static final class Builder {
        private final SourceLocation file;
        private final SaxToEvents sax = new SaxToEvents(this::accept);
        private final List<Diagnostic> faults = new ArrayList<>();
        private final XmlSink validator = new SchemaValidator(
                Grammar.SCHEMA,
                violation -> faults.add(fault(violation.message(), here()).blaming(violation.attribute())));
        private final Deque<SplitterElement> open = new ArrayDeque<>();

        Builder(SourceLocation file) {
            this.file = file;
            open.push(new SplitterElement(StartElement.of(XmlName.of("", "")), file, new ArrayList<>()));
        }

        private SourceLocation here() {
            return file.at(sax.position());
        }

        private void accept(XmlEvent event) {
            validator.accept(event);
            if (event instanceof StartElement start) {
                SplitterElement tag = new SplitterElement(start, here(), new ArrayList<>());
                open.getFirst().children.add(tag);
                open.push(tag);
            } else if (event instanceof EndElement) {
                open.pop();
            }
        }
    }
}
