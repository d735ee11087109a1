package dev.sluice.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.Trust;
import dev.sluice.xslt.XsltEngine;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemsTest {
    private static final XsltEngine XSLT = new XsltEngine(Trust.NONE);

    static Document stylesheet(String name, String declarations) {
        return Document.of(DocumentRef.derived(DocumentType.XSLT, name, name), JsonObject.EMPTY)
                .withText("<xsl:stylesheet version='3.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'"
                        + " xmlns:stroom='stroom'>\r\n"
                        + declarations + "</xsl:stylesheet>");
    }

    static List<Problems.Marked> problemsIn(Document document, Document... others) {
        return Problems.in(
                document,
                Snapshot.of(
                        Stream.concat(Stream.of(document), Stream.of(others)).toList()),
                XSLT);
    }

    /** The brackets mark what is to be underlined. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<xsl:variable name='a'\n  select='«1 +»'/>",
                "<xsl:template match='/'><xsl:value-of select='«$absent»'/></xsl:template>",
                "<xsl:template match='/'><a/><«xsl:valu-of»/></xsl:template>",
                "<«xsl:import» href='Absent'/>",
                "<xsl:variable name='a' select='«count(stroom:meta-keys())»'/>"
            })
    void aProblemIsUnderlinedWhereItIs(String marked) {
        Document document = stylesheet("Main", marked.replaceAll("[«»]", ""));
        Range range = problemsIn(document).getFirst().range();
        assertEquals(
                stylesheet("Main", marked).text(),
                new StringBuilder(document.text())
                        .insert(range.end(), '»')
                        .insert(range.start(), '«')
                        .toString());
    }

    @Test
    void aFaultInAnImportNamesItsDocumentAndLine() {
        String message = problemsIn(
                        stylesheet("Main", "<xsl:import href='Common'/>"),
                        stylesheet("Common", "\n<xsl:variable name='a' select='1 +'/>"))
                .getFirst()
                .diagnostic()
                .message();
        assertTrue(message.startsWith("In Common, line 3: "), message);
    }
}
