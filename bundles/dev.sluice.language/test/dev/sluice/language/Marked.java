package dev.sluice.language;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.Range;
import dev.sluice.core.StroomVersion;
import dev.sluice.core.Trust;
import dev.sluice.core.xml.SaxToEvents;
import dev.sluice.core.xml.Shape;
import dev.sluice.core.xml.Xerces;
import dev.sluice.language.assist.Completion;
import dev.sluice.language.assist.Proposal;
import dev.sluice.language.check.Problem;
import dev.sluice.language.check.Problems;
import dev.sluice.language.snippet.Snippet;
import dev.sluice.language.snippet.Snippets;
import dev.sluice.language.xslt.Analyser;
import dev.sluice.language.xslt.Analysis;
import dev.sluice.language.xslt.Evidence;
import dev.sluice.stepping.survey.Census;
import dev.sluice.xslt.XsltEngine;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A document with a caret, written as {@code │}, or a selection between {@code «} and {@code »}; and the world round it. */
final class Marked {
    private static final Analyser ANALYSER = new Analyser(new XsltEngine(Trust.NONE));
    private static final String RECORDS = """
            <records xmlns='records:2'>
              <record><data name='user' value='keeper1'/><data name='time' value='10/Mar/2025:08:15:04 +0000'/></record>
              <record><data name='user' value='keeper2'/><data name='gate' value='north'/></record>
            </records>""";

    final Document document;
    final Range range;
    private final List<Document> others = new ArrayList<>();
    private Evidence evidence = Evidence.NONE;
    private Optional<StroomVersion> version = Optional.empty();

    private Marked(DocumentType type, String marked) {
        int start = Math.max(Math.max(marked.indexOf('│'), marked.indexOf('«')), 0);
        range = new Range(start, marked.contains("»") ? marked.indexOf('»') - 1 : start);
        document = document(type, "Main", plain(marked));
    }

    static String plain(String marked) {
        return marked.replaceAll("[│«»]", "");
    }

    static Document document(DocumentType type, String name, String text) {
        return Document.of(DocumentRef.derived(type, name, name), JsonObject.EMPTY)
                .withText(text);
    }

    /** The declarations start on line 2. */
    static String stylesheet(String declarations) {
        return "<xsl:stylesheet version='3.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform' xmlns:stroom='stroom' xmlns='event-logging:3' xpath-default-namespace='records:2'>\n"
                + declarations + "\n</xsl:stylesheet>";
    }

    static Marked whole(String text) {
        return new Marked(DocumentType.XSLT, text);
    }

    static Marked top(String declarations) {
        return whole(stylesheet(declarations));
    }

    /** In the template of a record. */
    static Marked body(String content) {
        return top("<xsl:template match='record'>" + content + "</xsl:template>");
    }

    static Marked select(String expression) {
        return body("<xsl:value-of select=\"" + expression + "\"/>");
    }

    static Marked converter(String text) {
        return new Marked(DocumentType.TEXT_CONVERTER, text);
    }

    static Marked splitter(String expressions) {
        return converter(
                "<dataSplitter xmlns='data-splitter:3' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='data-splitter:3 file://data-splitter-v3.0.xsd' version=\"3.0\">\n"
                        + expressions + "</dataSplitter>");
    }

    Marked with(String name, String declarations) {
        return with(document(DocumentType.XSLT, name, stylesheet(declarations)));
    }

    Marked on(int major, int minor) {
        version = Optional.of(StroomVersion.of(major, minor));
        return this;
    }

    Marked with(Document other) {
        others.add(other);
        return this;
    }

    /** Two records from a splitter, of which the first is being stepped. */
    Marked sampled() {
        return sampled(RECORDS, RECORDS.replaceFirst("\n.*keeper2.*", ""));
    }

    Marked sampled(String sample, String record) {
        evidence = new Evidence(
                Map.of(document.uuid(), new Evidence.Input(shapeOf(sample), shapeOf(record), true)),
                new Census(),
                Instant.parse("2025-06-01T00:00:00Z"),
                List.of("STAFF", "SITES"),
                Map.of("System", "Waterworks"));
        return this;
    }

    private static Shape shapeOf(String xml) {
        Shape shape = Shape.document();
        assertDoesNotThrow(() -> Xerces.parse(xml, new SaxToEvents(shape.learner())));
        return shape;
    }

    Analysis analysis() {
        return ANALYSER.analyse(
                document,
                Snapshot.of(Stream.concat(Stream.of(document), others.stream()).toList())
                        .on(version),
                evidence);
    }

    List<Proposal> proposals() {
        return Completion.at(analysis(), range.start(), Snippets.of(document));
    }

    List<String> labels(Proposal.Kind kind) {
        return proposals().stream()
                .filter(proposal -> proposal.kind() == kind)
                .map(Proposal::label)
                .toList();
    }

    Proposal proposal(String label) {
        return proposals().stream()
                .filter(proposal -> proposal.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError(label + " is not among "
                        + proposals().stream().map(Proposal::label).toList()));
    }

    String accept(String label) {
        Proposal proposal = proposal(label);
        return after(Stream.concat(
                        proposal.earlier().stream(),
                        Stream.of(new Edit(
                                new Range(proposal.start(), range.end()),
                                new Snippet("", "", proposal.body())
                                        .expand("\n")
                                        .text())))
                .toList());
    }

    String after(List<Edit> edits) {
        return Edit.apply(document.text(), edits);
    }

    List<Problem> problems() {
        return Problems.in(analysis());
    }

    static void assertHolds(String part, String text) {
        assertTrue(text.contains(part), () -> part + " is not in:\n" + text);
    }
}
