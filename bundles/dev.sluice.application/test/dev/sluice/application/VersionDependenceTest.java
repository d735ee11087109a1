package dev.sluice.application;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.PipelineChain;
import dev.sluice.content.PropertyValue;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.Cancellation;
import dev.sluice.core.TrustGrants;
import dev.sluice.pipeline.Engine;
import dev.sluice.project.DependencyGraph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VersionDependenceTest {
    private static final String LOOKUP =
            "<xsl:template match='r'><xsl:value-of select=\"s:bitmap-lookup('M', .)\"/></xsl:template>";

    @TempDir
    Path cache;

    /** The declarations start on line 2. */
    private static Document stylesheet(String name, String declarations) {
        return Document.of(DocumentRef.derived(DocumentType.XSLT, name, name), JsonObject.EMPTY)
                .withText(
                        "<xsl:stylesheet version='3.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform' xmlns:s='stroom'>\n"
                                + declarations + "</xsl:stylesheet>");
    }

    private List<String> placesIn(List<Document> packed, Document... libraries) throws IOException {
        Snapshot known =
                Snapshot.of(Stream.concat(packed.stream(), Stream.of(libraries)).toList());
        try (Engine engine = new Engine(TrustGrants.NONE, cache)) {
            return VersionDependence.in(packed, new DependencyGraph(known), engine, Cancellation.NEVER).stream()
                    .map(found -> known.nameOf(Objects.requireNonNull(found.place())))
                    .toList();
        }
    }

    private List<String> placesIn(String content) throws IOException {
        return placesIn(List.of(stylesheet("Main", "<xsl:template match='r'>\n" + content + "</xsl:template>")));
    }

    @Test
    void aCallCountsHoweverItIsSpelled() throws IOException {
        for (String content : List.of(
                "<xsl:value-of select=\"s:bitmap-lookup('M', .)\"/>",
                "<xsl:value-of select=\"Q{stroom}bitmap&#45;lookup('M', .)\"/>",
                "<xsl:value-of select=\"'M' => s:bitmap-lookup(.)\"/>",
                "<xsl:value-of _select=\"s:{'bitmap'}-lookup('M', .)\"/>",
                "<e a=\"{s:bitmap-lookup('M', .)}\"/>",
                "<e xsl:expand-text='yes'>{s:bitmap-lookup('M', .)}</e>",
                "</xsl:template><xsl:template match=\"*[s:bitmap-lookup('M', .) = 'a']\">",
                "<xsl:value-of select=\"s:ask-ai('model', .)\"/>",
                "<xsl:value-of version='1.0' select='s:random-integer(6)'/>",
                "<e xsl:use-when=\"function-available('s:send-email')\"/>",
                "<xsl:value-of select=\"function-available('s:bitmap-lookup', 6)\"/>",
                "<xsl:value-of select='function-available(.)'/>")) {
            assertEquals(List.of("Main:3"), placesIn(content), content);
        }
    }

    @Test
    void whatOnlyLooksLikeOneDoesNot() throws IOException {
        for (String content : List.of(
                "<!-- s:bitmap-lookup('M', .) -->",
                "<xsl:value-of select=\"1 (: s:bitmap-lookup('M', .) :)\"/>",
                "<xsl:value-of select=\"'s:bitmap-lookup(1, 2)'\"/>",
                "<e a=\"s:bitmap-lookup('M', .)\">{s:bitmap-lookup('M', .)}</e>",
                "<xsl:value-of use-when='false()' select=\"s:bitmap-lookup('M', .)\"/>",
                "<xsl:value-of xmlns:stroom='own' select='stroom:bitmap-lookup()'/></xsl:template><xsl:function name='Q{own}bitmap-lookup'/><xsl:template name='t'>",
                "<xsl:value-of select=\"function-available('s:bitmap-lookup'), function-available('s:bitmap-lookup', 2)\"/>",
                "<xsl:value-of select=\"s:lookup('M', .), s:add-meta('a', 'b')\"/>")) {
            assertEquals(List.of(), placesIn(content), content);
        }
    }

    @Test
    void aLibrarysStylesheetCountsOnceAndOnlyIfThePackUsesIt() throws IOException {
        Document rights = stylesheet("Rights", LOOKUP);
        Document unused = stylesheet("Unused", LOOKUP);
        assertEquals(
                List.of("Rights:2"),
                placesIn(
                        List.of(
                                stylesheet("A", "<xsl:import href='Rights'/>"),
                                stylesheet("B", "<xsl:include href='Rights'/>")),
                        rights,
                        unused));

        PipelineChain chain = new PipelineChain();
        chain.then("parser", "XMLParser")
                .then("filter", "XSLTFilter")
                .set("xslt", new PropertyValue.Entity(rights.ref()));
        assertEquals(
                List.of("Rights:2"),
                placesIn(
                        List.of(chain.toDocument(DocumentRef.derived(DocumentType.PIPELINE, "Main", ""))),
                        rights,
                        unused));
    }
}
