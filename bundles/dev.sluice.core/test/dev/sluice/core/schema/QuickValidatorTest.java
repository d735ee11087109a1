package dev.sluice.core.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlName;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.core.xml.SaxToEvents;
import dev.sluice.core.xml.XercesParsers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import javax.xml.validation.Schema;
import org.junit.jupiter.api.Test;
import org.xml.sax.SAXException;

/** The shortcut gives just the violations that Xerces does, during the same events. */
class QuickValidatorTest {

    private static final String SCHEMA = """
        <schema xmlns='http://www.w3.org/2001/XMLSchema' xmlns:t='t' targetNamespace='t' elementFormDefault='qualified'>
          <simpleType name='word'><restriction base='token'><pattern value='[a-c]{1,3}'/></restriction></simpleType>
          <element name='head' type='int'/><element name='stand' type='int' substitutionGroup='t:head'/>
          <element name='root'><complexType><choice maxOccurs='unbounded'>
            <element name='order'><complexType>
              <sequence>
                <element name='a' type='t:word'/><element name='b' type='int' minOccurs='0' maxOccurs='2'/>
                <choice><element name='c' type='string'/><element name='d'><complexType/></element></choice>
              </sequence>
              <attribute name='x' type='boolean' use='required'/><attribute name='y' type='t:word'/>
            </complexType></element>
            <element name='set'><complexType><all><element name='a' type='t:word'/><element name='b' type='int' minOccurs='0'/></all></complexType></element>
            <element name='mixed'><complexType mixed='true'><sequence><element name='d' minOccurs='0'><complexType/></element></sequence></complexType></element>
            <element name='valued'><complexType><simpleContent><extension base='int'><attribute name='y' type='t:word' fixed='a'/></extension></simpleContent></complexType></element>
            <element name='counted'><complexType><sequence><element name='b' type='int' minOccurs='2' maxOccurs='3'/></sequence></complexType></element>
            <element name='id' type='ID'/><element name='ref' type='IDREF'/><element name='name' type='QName'/>
            <element name='fixed' type='int' fixed='1'/><element name='usual' type='int' default='1'/>
            <element name='open'><complexType><sequence><any processContents='lax'/></sequence></complexType></element>
            <element name='keyed'><complexType><sequence><element name='b' type='int' maxOccurs='9'/></sequence></complexType>
              <unique name='once'><selector xpath='t:b'/><field xpath='.'/></unique></element>
            <element ref='t:head'/>
          </choice></complexType></element>
        </schema>""";
    private static final List<String> PLAIN = List.of(
            "<order x='1' y='ab'><a>abc</a> <b>1</b><b>2</b><c>text</c></order>",
            "<order x='true'><a> a </a><d/></order>",
            "<set><b>1</b><a>c</a></set>",
            "<mixed>one<d/>two</mixed>",
            "<valued>7</valued>",
            "<head>1</head>");
    private static final List<String> SUBTLE = List.of(
            "<valued y='a'>7</valued>",
            "<counted><b>1</b><b>2</b><b>3</b></counted>",
            "<counted><b>1</b><b>2</b></counted>",
            "<id>a</id>",
            "<id>b</id>",
            "<ref>a</ref>",
            "<name>a</name>",
            "<fixed>1</fixed>",
            "<usual/>",
            "<open><head>1</head></open>",
            "<keyed><b>1</b><b>2</b></keyed>",
            "<stand>1</stand>");
    private static final List<String> NAMES = List.of("a", "b", "c", "d", "order", "head", "other");
    private static final List<String> VALUES = List.of("", " ", "1", "2", " 1\n", "a", "abcd", "p:a", "true", "1.5");

    private final Schema schema;

    QuickValidatorTest() throws SAXException {
        schema = SchemaCompiler.compile(
                List.of(new SchemaCompiler.SchemaText("t", SCHEMA.getBytes(UTF_8))), (_, _) -> Optional.empty());
    }

    private static List<XmlEvent> eventsOf(String content) throws SAXException {
        List<XmlEvent> events = new ArrayList<>();
        XercesParsers.parse("<root xmlns='t'>" + content + "</root>", new SaxToEvents(events::add));
        return events;
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Adds, changes or removes one node below the root. */
    private static void spoil(List<XmlEvent> events, Random random) {
        int at = random.nextInt(2, events.size() - 1);
        XmlName name = XmlName.of(random.nextInt(9) == 0 ? "" : "t", any(NAMES, random));
        TextEvent text = new TextEvent(any(VALUES, random));
        switch (events.get(at)) {
            case TextEvent _ when random.nextBoolean() -> events.set(at, text);
            case StartElement start
            when random.nextBoolean() ->
                events.set(
                        at,
                        start.withAttributes(Stream.of("x", "y", "z")
                                .filter(_ -> random.nextBoolean())
                                .map(own -> XmlAttribute.of(own, any(VALUES, random)))
                                .toList()));
            case StartElement _
            when events.get(at + 1) instanceof TextEvent && events.get(at + 2) instanceof EndElement ->
                events.subList(at, at + 3).clear();
            default ->
                events.addAll(
                        at,
                        random.nextBoolean()
                                ? List.of(text)
                                : List.of(StartElement.of(name), text, new EndElement(name)));
        }
    }

    @Test
    void itFindsWhatXercesFinds() throws SAXException {
        List<SchemaViolation> quickly = new ArrayList<>();
        List<SchemaViolation> thoroughly = new ArrayList<>();
        XmlSink quick = new QuickValidator(schema, quickly::add);
        XmlSink xerces = new SchemaValidator(schema, thoroughly::add);
        Random random = new Random(8);
        int invalid = 0;
        for (int round = 0; round < 20_000; round++) {
            List<XmlEvent> events = eventsOf(any(random.nextBoolean() ? PLAIN : SUBTLE, random)
                    + any(random.nextInt(4) > 0 ? PLAIN : SUBTLE, random));
            for (int changes = random.nextInt(3); changes > 0; changes--) {
                spoil(events, random);
            }
            for (XmlEvent event : events) {
                quick.accept(event);
                xerces.accept(event);
                assertEquals(thoroughly, quickly, events::toString);
            }
            invalid += thoroughly.isEmpty() ? 0 : 1;
            quickly.clear();
            thoroughly.clear();
        }
        assertTrue(invalid > 5000 && invalid < 15_000, invalid + " are invalid");
    }

    @Test
    void aPlainValidDocumentNeverReachesXerces() throws SAXException {
        List<XmlEvent> asked = new ArrayList<>();
        eventsOf(String.join("", PLAIN)).forEach(new QuickValidator(schema, () -> asked::add)::accept);
        assertEquals(List.of(), asked);
    }
}
