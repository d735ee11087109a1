package dev.sluice.parsers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.tape.RawSpan;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.Tape;
import dev.sluice.parsers.json.JsonToXml;
import dev.sluice.parsers.reader.FindReplace;
import dev.sluice.parsers.reader.ParserInput;
import dev.sluice.parsers.reader.TextFilter;
import dev.sluice.parsers.xml.ConverterCompiler;
import dev.sluice.parsers.xml.XmlParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Whatever the parser and the readers before it, a record's span is its own raw text. */
class RawSpanTest {

    private static final String CSV = """
        <dataSplitter xmlns="data-splitter:3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            xsi:schemaLocation="data-splitter:3 file://data-splitter-v3.0.xsd" version="3.0">
          <split delimiter="\\n"><group value="$1"><split delimiter=","><data value="$1"/></split></group></split>
        </dataSplitter>\
        """;

    /** Long enough, taken together, to cross the buffers of every parser. */
    @Provide
    Arbitrary<List<String>> values() {
        return Combinators.combine(
                        Arbitraries.of("a", "é", "gate", "\uD83C\uDF0A"),
                        Arbitraries.integers().between(1, 1000))
                .as(String::repeat)
                .list()
                .ofMinSize(1)
                .ofMaxSize(40);
    }

    @Property(seed = "1", tries = 60)
    void inDelimitedText(@ForAll("values") List<String> values, @ForAll boolean crlf, @ForAll boolean replaced)
            throws Refusal, IOException {
        List<String> lines = values.stream().map(value -> value + ",~" + value).toList();
        Tape tape = check(ConverterCompiler.load(converter(CSV), false), "", lines, crlf ? "\r\n" : "\n", "", replaced);
        assertEquals(
                values.stream()
                        .flatMap(value -> Stream.of(value, (replaced ? "---" : "~") + value))
                        .toList(),
                tape.xml().stream()
                        .filter(StartElement.class::isInstance)
                        .flatMap(start -> ((StartElement) start).attribute("value").stream())
                        .toList());
    }

    @Property(seed = "1", tries = 60)
    void inXml(@ForAll("values") List<String> values, @ForAll boolean crlf, @ForAll boolean replaced)
            throws IOException {
        check(
                new XmlParser(),
                "<?xml version=\"1.0\"?>\n<log>",
                elements(values),
                crlf ? "\r\n" : "",
                "</log>",
                replaced);
    }

    @Property(seed = "1", tries = 60)
    void inFragments(@ForAll("values") List<String> values, @ForAll boolean crlf) throws IOException, Refusal {
        check(
                ConverterCompiler.load(converter("<!DOCTYPE log [<!ENTITY f SYSTEM 'fragment'>]><log>&f;</log>"), true),
                "",
                elements(values),
                crlf ? "\r\n" : "",
                "",
                false);
    }

    @Property(seed = "1", tries = 60)
    void inJson(@ForAll("values") List<String> values, @ForAll boolean replaced) throws IOException {
        check(
                JsonToXml.DEFAULTS,
                "",
                values.stream().map(value -> "{\"k\": [\"~" + value + "\"]}").toList(),
                "\n",
                "",
                replaced);
    }

    private static List<String> elements(List<String> values) {
        return values.stream()
                .map(value -> "<r a=\"&amp;" + value + "\">~&#65;<b/>" + value + "</r>")
                .toList();
    }

    private static Document converter(String text) {
        return Document.of(DocumentRef.derived(DocumentType.TEXT_CONVERTER, "Converter", ""), JsonObject.EMPTY)
                .withText(text);
    }

    private static Tape check(
            Parser parser, String head, List<String> records, String separator, String tail, boolean replaced)
            throws IOException {
        String raw = head + String.join(separator, records) + separator + tail;
        Tape tape = new Tape();
        ParseContext reading = new ParseContext(SourceLocation.inFile("raw"), 1, tape, Cancellation.NEVER);
        Reader text =
                new ParserInput.Bytes(new ByteArrayInputStream(raw.getBytes(UTF_8)), UTF_8.name(), reading).text();
        TextFilter filter = new FindReplace(
                replaced ? "~" : "", "---", false, false, false, false, -1, 1000, false, SourceLocation.inFile(""));
        parser.parse(new PartText(filter.filter(text, reading, reading), true), reading);
        List<String> spanned = tape.events().stream()
                .filter(RawSpan.class::isInstance)
                .map(RawSpan.class::cast)
                .limit(records.size())
                .map(span -> raw.substring((int) span.start(), (int) span.end()).strip())
                .toList();
        assertEquals(records, spanned);
        return tape;
    }
}
