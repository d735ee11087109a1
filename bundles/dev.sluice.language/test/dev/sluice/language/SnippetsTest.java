package dev.sluice.language;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.Range;
import dev.sluice.language.check.SourceProblem;
import dev.sluice.language.snippet.Snippet;
import dev.sluice.language.snippet.SnippetCatalogue;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SnippetsTest {
    private static final SnippetCatalogue XSLT = builtInFor(MarkedDocument.top("").document);

    private static SnippetCatalogue builtInFor(Document document) {
        return SnippetCatalogue.of(document, _ -> List.of());
    }

    private static Document converter(String type) {
        return Document.of(
                DocumentRef.derived(DocumentType.TEXT_CONVERTER, "Converter", ""),
                JsonObject.EMPTY.with("converterType", type));
    }

    private static String triggersOf(List<Snippet> snippets) {
        return snippets.stream().map(Snippet::trigger).sorted().collect(joining(" "));
    }

    @Test
    void theTriggersAreStrooms() {
        assertEquals(
                "apply applysort attr attrval call choose copyof elem error evtident fatal foreach ident if imp inc"
                        + " info ntemp otherwise param recident style temp text valof var varsel wapply warn wcall when"
                        + " wparam wparamsel",
                triggersOf(XSLT.all()));
        assertEquals(
                "all csv csvh ds gr nval reg spl val var",
                triggersOf(builtInFor(converter("DATA_SPLITTER")).all()));
        assertEquals("evt rec", triggersOf(builtInFor(converter("XML_FRAGMENT")).all()));
        assertEquals(12, builtInFor(converter("NONE")).all().size());
    }

    @TestFactory
    Stream<DynamicTest> everyXsltSnippetCompilesAsItIsInserted() {
        return XSLT.all().stream()
                .map(snippet -> dynamicTest(snippet.trigger(), () -> {
                    String context = switch (snippet.trigger()) {
                        case "imp", "inc", "temp", "ntemp", "param" -> "%s";
                        case "when" -> "<xsl:template match='/'><xsl:choose>%s</xsl:choose></xsl:template>";
                        case "otherwise" ->
                            "<xsl:template match='/'><xsl:choose><xsl:when test='a'/>%s</xsl:choose></xsl:template>";
                        case "wparam", "wparamsel" ->
                            "<xsl:template match='/'><xsl:apply-templates>%s</xsl:apply-templates></xsl:template>";
                        default ->
                            "<xsl:template match='/'><a>%s<b/></a></xsl:template><xsl:template name='name'><xsl:param"
                                    + " name='name'/></xsl:template>";
                    };
                    String text = snippet.expand("\n").text();
                    MarkedDocument marked = text.startsWith("<?xml")
                            ? MarkedDocument.whole(text)
                            : MarkedDocument.top(context.formatted(text));
                    assertEquals(
                            List.of(),
                            marked.with("Name", "").problems().stream()
                                    .map(SourceProblem::diagnostic)
                                    .filter(problem -> problem.severity().isFault())
                                    .toList());
                }));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "csvh"})
    void aWholeSplitterLoads(String trigger) {
        Document splitter = converter("DATA_SPLITTER");
        assertEquals(
                List.of(),
                MarkedDocument.converter(builtInFor(splitter)
                                .triggeredBy(trigger)
                                .orElseThrow()
                                .expand("\n")
                                .text())
                        .problems());
    }

    @Test
    void linesFollowTheIndentAndARepeatedStopMirrorsTheFirst() {
        assertEquals(
                new Snippet.Expansion("<a>\r\n\t$1\r\n\t</a>", List.of(List.of(new Range(1, 2), new Range(13, 14))), 8),
                new Snippet("t", "", "<${1:a}>\n$1${0}\n</${1}>\n").expand("\r\n\t"));
    }

    @ParameterizedTest
    @CsvSource({"<a>if|, if", "<a> |, ''", "<a if|,", "<a b='if|'/>,", "<!-- if| -->,", "<if|,", "<a>$if|,"})
    void aSnippetBelongsOnlyBetweenTags(String marked, String word) {
        assertEquals(
                Optional.ofNullable(word), SnippetCatalogue.wordBefore(marked.replace("|", ""), marked.indexOf('|')));
    }

    @Test
    void matchingIsFuzzyWithTheClosestFirst() {
        assertEquals(
                List.of("param", "wparam", "wparamsel"),
                XSLT.matching("par").stream().limit(3).map(Snippet::trigger).toList());
        assertEquals("foreach", XSLT.matching("fec").getFirst().trigger());
    }
}
