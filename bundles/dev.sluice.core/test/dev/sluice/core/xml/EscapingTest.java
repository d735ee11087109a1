package dev.sluice.core.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class EscapingTest {
    private static final String AWKWARD = "<a> & \"b\" 'c'\n\t\r\u0001";

    @Test
    void eachPlaceEscapesWhatItMust() {
        assertEquals("&lt;a&gt; &amp; \"b\" 'c'\n\t&#xD;&#x1;", XmlEscaper.content(AWKWARD));
        assertEquals("&lt;a&gt; &amp; &quot;b&quot; 'c'&#xA;&#x9;&#xD;&#x1;", XmlEscaper.attribute(AWKWARD));
        assertEquals("&lt;a> &amp; &quot;b&quot; 'c'&#xA;&#x9;&#xD;&#x1;", XmlEscaper.codeAttribute(AWKWARD, '"'));
        assertEquals("&lt;a> &amp; \"b\" &apos;c&apos;&#xA;&#x9;&#xD;&#x1;", XmlEscaper.codeAttribute(AWKWARD, '\''));
    }

    @Test
    void aLiteralDoublesOnlyItsOwnQuote() {
        assertEquals("'it''s \"so\"'", XPathText.literal("it's \"so\""));
        assertEquals("it's \"\"so\"\"", XPathText.insideLiteral("it's \"so\"", '"'));
    }
}
