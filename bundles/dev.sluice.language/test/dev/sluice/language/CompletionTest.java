package dev.sluice.language;

import static dev.sluice.language.MarkedDocument.assertHolds;
import static dev.sluice.language.MarkedDocument.body;
import static dev.sluice.language.MarkedDocument.select;
import static dev.sluice.language.MarkedDocument.top;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.sluice.content.DocumentType;
import dev.sluice.language.assist.CompletionItem;
import dev.sluice.language.assist.CompletionItem.Kind;
import dev.sluice.language.assist.HelpContent;
import dev.sluice.language.assist.HoverProvider;
import dev.sluice.syntax.xslt.XsltVocabulary;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CompletionTest {
    @Test
    void instructionsAreThoseThatMayStandThere() {
        assertEquals(
                List.of("xsl:when", "xsl:otherwise"),
                body("<xsl:choose><│</xsl:choose>").labels(Kind.INSTRUCTION));
        assertEquals(List.of("xsl:template"), top("<xsl:tem│").labels(Kind.INSTRUCTION));
        assertHolds(
                "<xsl:for-each select=\"\">\n  \n</xsl:for-each>",
                body("<xsl:for-e│").accept("xsl:for-each"));
        assertHolds("<xsl:copy-of select='.'/>", body("<xsl:cop│ select='.'/>").accept("xsl:copy-of"));
        assertHolds(
                "<xsl:if test='1'></xsl:if></xsl:template>",
                body("<xsl:if test='1'></│").accept("xsl:if"));
    }

    @Test
    void attributesAndTheirValues() {
        assertEquals(
                List.of("order", "case-order"),
                body("<xsl:for-each select='*'><xsl:sort select='.' ord│/></xsl:for-each>")
                        .labels(Kind.ATTRIBUTE));
        assertEquals(List.of("yes", "no"), body("<xsl:message terminate='│'/>").labels(Kind.VALUE));
        assertEquals(List.of("Value"), body("<Data Name='a' │/>").labels(Kind.ATTRIBUTE));
    }

    @Test
    void functionsComeWithStopsAndHelp() {
        CompletionItem lookup = select("stroom:look│").proposal("stroom:lookup");
        assertEquals("stroom:lookup(${1:map}, ${2:key})", lookup.body());
        assertHolds("→ day shift", lookup.help().get().body());
        assertHolds(
                "concat(1, substring-before(text, mark)",
                select("concat(1, substring-b│").accept("substring-before"));
        assertHolds(
                "xmlns:map=\"http://www.w3.org/2005/xpath-functions/map\" exclude-result-prefixes=\"map\"",
                select("map:k│").accept("map:keys"));
    }

    @Test
    void namesInScopeComeFromImportsToo() {
        String common =
                "<xsl:variable name='site' select='1'/><xsl:template name='user'><xsl:param name='id'/></xsl:template><xsl:template match='*' mode='detail'/><xsl:key name='byName' match='*' use='@name'/>";
        Function<String, MarkedDocument> in = content ->
                top("<xsl:import href='Common'/><xsl:template match='/'><xsl:param name='p'/><xsl:if test='1'><xsl:variable name='gone'/></xsl:if><xsl:variable name='a'/>"
                                + content + "<xsl:variable name='later'/></xsl:template>")
                        .with("Common", common);
        assertEquals(
                List.of("$i", "$a", "$p", "$site"),
                in.apply("<E a='{for $i in 1 return $│}'/>").labels(Kind.VARIABLE));
        assertEquals(List.of("user"), in.apply("<xsl:call-template name='│'/>").labels(Kind.VARIABLE));
        assertEquals(
                List.of("id"),
                in.apply("<xsl:call-template name='user'><xsl:with-param name='│'/></xsl:call-template>")
                        .labels(Kind.VARIABLE));
        assertEquals(
                List.of("detail"), in.apply("<xsl:apply-templates mode='│'/>").labels(Kind.VARIABLE));
        assertEquals(List.of("byName"), in.apply("<xsl:if test=\"key('│\"/>").labels(Kind.VARIABLE));
        assertEquals(
                List.of("Common"),
                top("<xsl:import href='│'/>").with("Common", common).labels(Kind.VALUE));
    }

    @Test
    void outputIsWhatTheSchemaAllowsBetweenItsNeighbours() {
        assertEquals(
                List.of("EventSource"),
                body("<Event><EventTime/><│<EventDetail/></Event>").labels(Kind.ELEMENT));
        assertEquals(
                List.of("TimeCreated", "TimeSource", "Data"),
                top("<xsl:template match='record'><Event><EventTime><xsl:call-template name='t'/></EventTime></Event></xsl:template><xsl:template name='t'><xsl:if test='1'>│</xsl:if></xsl:template>")
                        .labels(Kind.ELEMENT));
        assertEquals(
                List.of("SharingData", "Event"),
                top("<xsl:template match='records'><Events><xsl:apply-templates/></Events></xsl:template><xsl:template match='record'><│</xsl:template>")
                        .labels(Kind.ELEMENT));
    }

    @Test
    void anOutputElementComesWithWhatItNeedsAndItsDocumentation() {
        MarkedDocument event = body("<Event><EventTime/><EventS│</Event>");
        assertHolds(
                "<EventSource>\n  <System>\n    <Name></Name>\n    <Environment></Environment>\n  </System>\n  <Generator></Generator>",
                event.accept("EventSource"));
        assertHolds(
                "It needs System; Generator",
                event.proposal("EventSource").help().get().body());
        assertEquals(
                List.of("Logon", "Logoff"),
                body("<Authenticate><Action>Log│</Action></Authenticate>").labels(Kind.VALUE));
    }

    @Test
    void fieldsComeFromTheSampleWithThisRecordsValue() {
        assertEquals(
                List.of(
                        "data[@name = 'user']/@value keeper1",
                        "data[@name = 'time']/@value 10/Mar/2025:08:15:04 +0000",
                        "data[@name = 'gate']/@value not in this record"),
                select("│").sampled().proposals().stream()
                        .filter(proposal -> proposal.kind() == Kind.FIELD)
                        .map(proposal -> proposal.label() + " " + proposal.detail())
                        .toList());
        assertEquals(
                "keeper1",
                select("data[@name = 'u│']").sampled().proposal("user").detail());
        assertEquals(
                List.of("name", "value"),
                body("<xsl:variable name='d' select='data'/><xsl:for-each select='$d'><E a='{@│}'/></xsl:for-each>")
                        .sampled()
                        .labels(Kind.FIELD));
        assertHolds(
                "select='data[@name = &apos;gate&apos;]/@value'",
                body("<xsl:value-of select='ga│'/>").sampled().accept("data[@name = 'gate']/@value"));
    }

    @Test
    void pathsReachIntoNestedJsonFromANamedTemplate() {
        String json =
                "<map xmlns='j'><map><map key='actor'><string key='id'>a${1}</string><string key='${2}'/></map></map></map>";
        MarkedDocument marked =
                top("<xsl:template match='/map/map' xpath-default-namespace='j'><xsl:call-template name='t'/></xsl:template><xsl:template name='t' xpath-default-namespace='j'><xsl:value-of select=\"│\"/></xsl:template>")
                        .sampled(json, json);
        assertEquals(
                "a${1}",
                marked.proposal("map[@key = 'actor']/string[@key = 'id']").detail());
        assertHolds("string[@key = '${2}']", marked.accept("map[@key = 'actor']/string[@key = '${2}']"));
    }

    @Test
    void argumentsKnowMapsHeadersDictionariesAndDates() {
        assertEquals(
                List.of("STAFF", "SITES"), select("stroom:lookup('│").sampled().labels(Kind.VALUE));
        assertEquals(
                "Waterworks",
                select("stroom:meta('S│')").sampled().proposal("System").detail());
        assertEquals(
                List.of("Gates"),
                select("stroom:dictionary('│')")
                        .with(MarkedDocument.document(DocumentType.DICTIONARY, "Gates", ""))
                        .labels(Kind.VALUE));
        assertEquals(
                List.of("dd/MMM/yyyy:HH:mm:ss XX"),
                select("stroom:format-date(data[@name = 'time']/@value, '│')")
                        .sampled()
                        .labels(Kind.VALUE));
    }

    @Test
    void aSplitterKnowsItsElementsAndCaptures() {
        assertEquals(
                List.of("regex", "split", "all"),
                MarkedDocument.splitter("<split delimiter=','><group><│</group></split>")
                        .labels(Kind.ELEMENT));
        assertEquals(
                List.of("dotAll"),
                MarkedDocument.splitter("<regex pattern='a' dot│/>").labels(Kind.ATTRIBUTE));
        assertEquals(
                List.of("$0 the whole match", "$1 (a(?:b)[(])", "$2 (?<n>c)"),
                MarkedDocument.splitter("<regex pattern='(a(?:b)[(])\\((?&lt;n>c)'><data value='$│'/></regex>")
                        .proposals()
                        .stream()
                        .map(proposal -> proposal.label() + " " + proposal.detail())
                        .toList());
    }

    @Test
    void hoversExplainFunctionsElementsDeclarationsAndPaths() {
        Function<MarkedDocument, HelpContent> hover = marked ->
                HoverProvider.at(marked.analysis(), marked.range.start()).orElseThrow();
        assertHolds(
                "stroom:hash($value as xs:string",
                hover.apply(select("stroom:ha│sh('a')")).heading());
        assertHolds(
                "It is Logon, Logoff",
                hover.apply(body("<Authenticate><Act│ion/></Authenticate>")).body());
        assertEquals(
                new HelpContent("<xsl:variable name='site' select='1'/>", "Where we are.\n\nCommon, line 2"),
                hover.apply(top("<xsl:import href='Common'/><xsl:variable name='a' select='$si│te'/>")
                        .with("Common", "<!-- Where we are. --><xsl:variable name='site' select='1'/>")));
        assertEquals(
                "In this record it is \"keeper1\".",
                hover.apply(select("da│ta[@name = 'user']/@value").sampled()).body());
    }

    @Test
    void everyFunctionAndInstructionIsOneThatSaxonHas() {
        Function<Stream<String>, List<String>> unknownAmong =
                lines -> top("<xsl:template match='/'><xsl:param name='p'/>" + lines.collect(joining("\n"))
                                + "</xsl:template>")
                        .problems()
                        .stream()
                        .map(problem -> problem.diagnostic().message())
                        .filter(message -> message.matches("(?i).*(function named|unknown|requires Saxon).*"))
                        .toList();
        assertEquals(
                1,
                unknownAmong
                        .apply(Stream.concat(
                                        Stream.of("fold-left($p, $p, $p)"),
                                        XsltVocabulary.functionsIn(Optional.empty())
                                                .map(routine -> "Q{" + routine.namespace() + "}" + routine.local() + "("
                                                        + String.join(
                                                                ", ",
                                                                Collections.nCopies(
                                                                        routine.required()
                                                                                .size(),
                                                                        "$p"))
                                                        + ")"))
                                .map(call -> "<xsl:sequence select='" + call + "'/>"))
                        .size());
        assertEquals(
                1,
                unknownAmong
                        .apply(Stream.concat(
                                        Stream.of("absent"),
                                        XsltVocabulary.CONSTRUCTS.stream().map(XsltVocabulary.Construct::name))
                                .map(name -> "<xsl:" + name + "/>"))
                        .size());
    }
}
