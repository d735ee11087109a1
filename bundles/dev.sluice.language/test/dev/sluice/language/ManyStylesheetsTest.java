package dev.sluice.language;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.TrustGrants;
import dev.sluice.language.check.ProblemFinder;
import dev.sluice.xslt.XsltEngine;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Checking every stylesheet of a large project ends, however they import each other. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ManyStylesheetsTest {

    private static Document stylesheet(int number, IntStream imports) {
        return Document.of(DocumentRef.derived(DocumentType.XSLT, "S" + number, "" + number), JsonObject.EMPTY)
                .withText(
                        "<xsl:stylesheet version='3.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>"
                                + imports.mapToObj(other -> "<xsl:import href='S" + other + "'/>")
                                        .collect(joining())
                                + "<xsl:variable name='v" + number + "'/><xsl:template match='r" + number
                                + "'><e><xsl:apply-templates/><xsl:value-of select='$v0'/></e></xsl:template></xsl:stylesheet>");
    }

    /** Only the first stylesheet's variable is used, so each of the others has an unused declaration. */
    private static void assertAllAreChecked(int count, IntFunction<IntStream> imports) {
        List<Document> all = IntStream.range(0, count)
                .mapToObj(number -> stylesheet(number, imports.apply(number)))
                .toList();
        Snapshot documents = Snapshot.of(all);
        DocumentAnalyser analyser = new DocumentAnalyser(new XsltEngine(TrustGrants.NONE));
        assertEquals(
                IntStream.range(1, count)
                        .mapToObj(number -> "Remove v" + number)
                        .toList(),
                all.stream()
                        .flatMap(document ->
                                ProblemFinder.in(analyser.analyse(document, documents, SampleFacts.NONE)).stream())
                        .map(problem -> problem.fixes().isEmpty()
                                ? problem.toString()
                                : problem.fixes().getFirst().label())
                        .toList());
    }

    @Test
    void manyThatImportOne() {
        assertAllAreChecked(2000, number -> IntStream.of(0).filter(_ -> number > 0));
    }

    @Test
    void oneThatImportsMany() {
        assertAllAreChecked(2000, number -> IntStream.range(1, number == 0 ? 2000 : 1));
    }

    @Test
    void aChain() {
        assertAllAreChecked(500, number -> IntStream.of(number + 1).filter(next -> next < 500));
    }
}
