package dev.sluice.core.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.core.diagnostic.AttributeFault;
import dev.sluice.core.schema.SchemaCompiler;
import dev.sluice.core.schema.SchemaValidator;
import dev.sluice.core.schema.SchemaViolation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Each test provokes the real Xerces, and so fails if a new version words its message differently. */
class XercesMessagesTest {
    private static final String SCHEMA = """
        <schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='t' elementFormDefault='qualified'>
          <element name='root'><complexType>
            <choice minOccurs='0'><element name='a'/><element name='b'/><any namespace='other'/></choice>
            <attribute name='state' use='required'>
              <simpleType><restriction base='string'><enumeration value='on'/><enumeration value='off'/></restriction></simpleType>
            </attribute>
            <attribute name='either'><simpleType><union memberTypes='int boolean'/></simpleType></attribute>
            <attribute name='ref' type='IDREF'/>
          </complexType></element>
        </schema>""";

    private static SchemaViolation violationIn(String attributes, String content) throws SAXException {
        List<SchemaViolation> violations = new ArrayList<>();
        SchemaValidator validator = new SchemaValidator(
                SchemaCompiler.compile(
                        List.of(new SchemaCompiler.SchemaText("t", SCHEMA.getBytes(UTF_8))),
                        (_, _) -> Optional.empty()),
                violations::add);
        XercesParsers.parse("<root xmlns='t' " + attributes + ">" + content + "</root>", new SaxToEvents(validator));
        assertEquals(1, violations.size(), violations::toString);
        return violations.getFirst();
    }

    private static SAXException faultOf(String xml) {
        return assertThrows(SAXException.class, () -> XercesParsers.parse(xml, new DefaultHandler()));
    }

    @Test
    void aRefusedDoctypeIsToldFromOtherFaults() {
        assertTrue(XercesMessages.isDoctypeRefusal(faultOf("<!DOCTYPE a><a/>")));
        assertFalse(XercesMessages.isDoctypeRefusal(faultOf("<a>")));
    }

    @Test
    void theValuesOfAnEnumerationAreRead() throws SAXException {
        assertEquals(
                new SchemaViolation(
                        "root/@state is \"up\", but must be on or off.", 1, AttributeFault.badValue("state")),
                violationIn("state='up'", ""));
    }

    @Test
    void theExpectedElementsAreReadWithTheirNamespaces() throws SAXException {
        assertEquals(
                new SchemaViolation(
                        "c is not allowed in root: the schema expects a, b or an element from another schema here.",
                        2,
                        null),
                violationIn("state='on'", "<c/>"));
        assertTrue(violationIn("state='on'", "<a xmlns=''/>")
                .message()
                .contains("a in the namespace t, not in no namespace"));
    }

    @Test
    void aNameThatXercesMadeUpIsNotShown() throws SAXException {
        assertEquals(
                "root/@either is \"x\", but must be of the form that the schema gives for it.",
                violationIn("state='on' either='x'", "").message());
    }

    @Test
    void aRuleWithoutWordsOfOursLosesItsNumber() throws SAXException {
        assertEquals(
                "root: There is no ID/IDREF binding for IDREF 'x'.",
                violationIn("state='on' ref='x'", "").message());
    }

    @Test
    void aMissingOrUnknownAttributeIsNamed() throws SAXException {
        assertEquals(
                new AttributeFault("state", AttributeFault.Kind.MISSING),
                violationIn("", "").attribute());
        assertEquals(
                new AttributeFault("stat", AttributeFault.Kind.NOT_ALLOWED),
                violationIn("state='on' stat='on'", "").attribute());
    }
}
