package dev.sluice.core.xml;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.xml.sax.SAXException;

class SampleFieldTest {
    private final SampleField document = SampleField.document();
    private final FieldCollector collector = new FieldCollector(document);

    private void collect(String records) throws SAXException {
        XercesParsers.parse("<log>" + records + "</log>", new SaxToEvents(collector));
    }

    private SampleField field(String path) {
        return document.inwards()
                .filter(field -> field.path().equals(path))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aFieldKnowsHowOftenItOccursAndIsFilledAndWithWhat() throws SAXException {
        collect("<r><d name='a'>x &amp; y</d><d name='b'>1</d></r><r><d name='a'> </d></r>");
        collect("<r><d name='b'>2</d><d name='a'>z</d></r><r><d name='a'>x &amp; y</d></r>");
        SampleField field = field("d[@name = 'a']");
        assertEquals(List.of(4L, 3L), List.of(field.occurrences(), field.filled()));
        assertEquals(List.of("x & y", "z"), field.values());
        assertFalse(field.hasMoreValues());
        assertTrue(field("d[@name = 'a']/@name").isKey());
    }

    @Test
    void aFieldThatOnlyTheLastOfManyRecordsHasIsFound() throws SAXException {
        collect(IntStream.range(1, 100_000)
                        .mapToObj(id -> "<r id='" + id + "'/>")
                        .collect(joining()) + "<r id='0'><rare>here</rare></r>");
        assertEquals(List.of("here"), field("rare").values());
        assertEquals(100_000, field("@id").filled());
        assertEquals(100, field("@id").values().size());
        assertTrue(field("@id").hasMoreValues());
    }

    @Test
    void aFullTreeStillCountsTheFieldsThatItHas() throws SAXException {
        collect(IntStream.range(0, 30_000)
                .mapToObj(id -> "<r><user>ada</user><d key='" + id + "'><e/></d></r>")
                .collect(joining()));
        assertTrue(document.isCutShort());
        assertEquals(20_001, document.inwards().count());
        assertEquals(30_000, field("user").filled());
    }
}
