package dev.sluice.xslt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.Cancellation;
import dev.sluice.core.StroomVersion;
import dev.sluice.core.TrustGrants;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.lib.ErrorGatherer;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.Xslt30Transformer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each test provokes the real Saxon, and so fails if a new version words its message differently. */
class SaxonMessageTest {
    private static final XsltEngine ENGINE = new XsltEngine(TrustGrants.NONE);

    private static String stylesheet(String declarations) {
        return "<xsl:stylesheet version='3.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform' xmlns:stroom='stroom' xmlns:p='urn:p'>\n"
                + declarations + "</xsl:stylesheet>";
    }

    private static String template(String body) {
        return "<xsl:template name='t'/><xsl:template name='xsl:initial-template'>" + body + "</xsl:template>";
    }

    private static Document document(String name, String declarations) {
        return Document.of(DocumentRef.derived(DocumentType.XSLT, name, name), JsonObject.EMPTY)
                .withText(stylesheet(declarations));
    }

    /** The FATAL problems of a stylesheet under Stroom 7.13, which may import the empty stylesheet {@code Other}. */
    private static List<CompilationResult.Problem> faultsOf(String declarations) {
        Document main = document("Main", declarations);
        Snapshot documents = Snapshot.of(List.of(main, document("Other", ""))).on(Optional.of(StroomVersion.of(7, 13)));
        return ENGINE.compile(main, documents, Cancellation.NEVER).problems().stream()
                .filter(problem -> problem.diagnostic().severity().isFault())
                .toList();
    }

    private static SaxonMessage failureOf(String body) {
        return SaxonMessage.of(assertThrows(SaxonApiException.class, () -> {
            Xslt30Transformer transformer = new Processor(false)
                    .newXsltCompiler()
                    .compile(new StreamSource(new StringReader(stylesheet(template(body)))))
                    .load30();
            transformer.setErrorListener(new ErrorGatherer(new ArrayList<>()));
            transformer.setMessageListener((_, _, _) -> {});
            transformer.callTemplate(null);
        }));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <xsl:value-of select='$p:gone'/>                                              | UNDECLARED_NAME             | gone
        <xsl:call-template name='gone'/>                                              | UNDECLARED_NAME             | gone
        <xsl:call-template name='t'><xsl:with-param name='gone'/></xsl:call-template> | UNDECLARED_NAME             | gone
        <xsl:value-of select='key("gone", 1)'/>                                       | UNDECLARED_NAME             | gone
        <e xsl:use-attribute-sets='p:gone'/>                                          | UNDECLARED_NAME             | gone
        <xsl:value-of select='q:f()'/>                                                | UNDECLARED_PREFIX           | q
        <xsl:value-of selec='1'/>                                                     | UNKNOWN_ATTRIBUTE           | selec
        <xsl:value-of select='gone(1)'/>                                              | UNKNOWN_FUNCTION            | gone
        <xsl:value-of select='stroom:gone()'/>                                        | UNKNOWN_FUNCTION            | gone
        <xsl:value-of select='stroom:shannon-entropy("a")'/>                          | FUNCTION_OF_ANOTHER_VERSION | shannon-entropy
        <xsl:value-of select='stroom:bitmap-lookup("a", "1", "", true(), true(), "")'/> | FUNCTION_OF_ANOTHER_VERSION | bitmap-lookup
        <xsl:value-of select='1 +'/>                                                  | OTHER                       | ``
        <e>                                                                           | MALFORMED                   | ``
        """)
    void eachFaultIsToldOnceWithItsCause(String body, CompileCause.Kind kind, String name) {
        assertEquals(
                List.of(new CompileCause(kind, name)),
                faultsOf(template(body)).stream()
                        .map(CompilationResult.Problem::cause)
                        .toList());
    }

    @Test
    void aMissingImportIsToldOnceWithItsName() {
        assertEquals(
                List.of(new CompileCause(CompileCause.Kind.UNDECLARED_NAME, "Gone")),
                faultsOf("<xsl:import href='Gone'/>").stream()
                        .map(CompilationResult.Problem::cause)
                        .toList());
    }

    @Test
    void aRepeatedImportIsToldFromACycle() {
        assertEquals(
                "\"Other\" is imported or included more than once.",
                faultsOf("<xsl:import href='Other'/><xsl:import href='Other'/>")
                        .getFirst()
                        .diagnostic()
                        .message());
        assertEquals(
                "A stylesheet imports or includes itself, through \"Main\".",
                faultsOf("<xsl:import href='Main'/>").getFirst().diagnostic().message());
    }

    @Test
    void aFunctionIsNamedByItsUsualPrefix() {
        assertEquals(
                "Cannot find a 0-argument function named stroom:gone().",
                faultsOf(template("<xsl:value-of select='stroom:gone()'/>"))
                        .getFirst()
                        .diagnostic()
                        .message());
    }

    @Test
    void theFunctionThatWasGivenTooManyItemsIsFound() {
        assertEquals(
                Optional.of("upper-case"),
                failureOf("<xsl:value-of select='upper-case(tokenize(string(current-date()), \"-\"))'/>")
                        .functionGivenWrongCount());
        assertEquals(
                Optional.empty(), failureOf("<xsl:value-of select='error()'/>").functionGivenWrongCount());
    }

    @Test
    void aLineThatAMessageNamesIsFound() {
        assertEquals(
                "Processing terminated by xsl:message at line <2>",
                failureOf("<xsl:message terminate='yes'/>")
                        .withLines(line -> "<" + line + ">")
                        .text());
    }
}
