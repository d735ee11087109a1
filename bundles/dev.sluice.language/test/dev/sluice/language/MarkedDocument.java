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
import dev.sluice.core.TrustGrants;
import dev.sluice.core.xml.FieldCollector;
import dev.sluice.core.xml.SampleField;
import dev.sluice.core.xml.SaxToEvents;
import dev.sluice.core.xml.XercesParsers;
import dev.sluice.language.assist.CompletionEngine;
import dev.sluice.language.assist.CompletionItem;
import dev.sluice.language.check.ProblemFinder;
import dev.sluice.language.check.SourceProblem;
import dev.sluice.language.snippet.Snippet;
import dev.sluice.language.snippet.SnippetCatalogue;
import dev.sluice.syntax.TextEdit;
import dev.sluice.xslt.XsltEngine;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A document with a caret, written as {@code │}, or a selection between {@code «} and {@code »}. It can be given other documents and a sample. */
public final class MarkedDocument {

    private static final DocumentAnalyser ANALYSER = new DocumentAnalyser(new XsltEngine(TrustGrants.NONE));
    private static final String RECORDS = """
            <records xmlns='records:2'>
              <record><data name='user' value='keeper1'/><data name='time' value='10/Mar/2025:08:15:04 +0000'/></record>
              <record><data name='user' value='keeper2'/><data name='gate' value='north'/></record>
            </records>""";

    final Document document;
    final Range range;
    private final List<Document> others = new ArrayList<>();
    private SampleFacts facts = SampleFacts.NONE;
    private Optional<StroomVersion> version = Optional.empty();

    private MarkedDocument(DocumentType type, String marked) {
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

    static MarkedDocument whole(String text) {
        return new MarkedDocument(DocumentType.XSLT, text);
    }

    static MarkedDocument top(String declarations) {
        return whole(stylesheet(declarations));
    }

    /** In the template of a record. */
    static MarkedDocument body(String content) {
        return top("<xsl:template match='record'>" + content + "</xsl:template>");
    }

    static MarkedDocument select(String expression) {
        return body("<xsl:value-of select=\"" + expression + "\"/>");
    }

    static MarkedDocument converter(String text) {
        return new MarkedDocument(DocumentType.TEXT_CONVERTER, text);
    }

    static MarkedDocument splitter(String expressions) {
        return converter(
                "<dataSplitter xmlns='data-splitter:3' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='data-splitter:3 file://data-splitter-v3.0.xsd' version=\"3.0\">\n"
                        + expressions + "</dataSplitter>");
    }

    MarkedDocument with(String name, String declarations) {
        return with(document(DocumentType.XSLT, name, stylesheet(declarations)));
    }

    MarkedDocument on(int major, int minor) {
        version = Optional.of(StroomVersion.of(major, minor));
        return this;
    }

    MarkedDocument with(Document other) {
        others.add(other);
        return this;
    }

    /** Two records from a splitter, of which the first is being stepped. */
    MarkedDocument sampled() {
        return sampled(RECORDS, RECORDS.replaceFirst("\n.*keeper2.*", ""));
    }

    MarkedDocument sampled(String sample, String record) {
        SampleFacts.Input input = new SampleFacts.Input(fieldsOf(sample), fieldsOf(record), true);
        facts = new SampleFacts() {
            @Override
            public Optional<Input> inputOf(Document stylesheet) {
                return Optional.of(input).filter(_ -> stylesheet.uuid().equals(document.uuid()));
            }

            @Override
            public Instant created() {
                return Instant.parse("2025-06-01T00:00:00Z");
            }

            @Override
            public List<String> maps() {
                return List.of("STAFF", "SITES");
            }

            @Override
            public Map<String, String> headers() {
                return Map.of("System", "Waterworks");
            }
        };
        return this;
    }

    private static SampleField fieldsOf(String xml) {
        SampleField field = SampleField.document();
        assertDoesNotThrow(() -> XercesParsers.parse(xml, new SaxToEvents(new FieldCollector(field))));
        return field;
    }

    DocumentAnalysis analysis() {
        return ANALYSER.analyse(
                document,
                Snapshot.of(Stream.concat(Stream.of(document), others.stream()).toList())
                        .on(version),
                facts);
    }

    List<CompletionItem> proposals() {
        return CompletionEngine.at(analysis(), range.start(), SnippetCatalogue.of(document, _ -> List.of()));
    }

    List<String> labels(CompletionItem.Kind kind) {
        return proposals().stream()
                .filter(proposal -> proposal.kind() == kind)
                .map(CompletionItem::label)
                .toList();
    }

    CompletionItem proposal(String label) {
        return proposals().stream()
                .filter(proposal -> proposal.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError(label + " is not among "
                        + proposals().stream().map(CompletionItem::label).toList()));
    }

    String accept(String label) {
        CompletionItem proposal = proposal(label);
        return after(Stream.concat(
                        proposal.earlier().stream(),
                        Stream.of(new TextEdit(
                                new Range(proposal.start(), range.end()),
                                new Snippet("", "", proposal.body())
                                        .expand("\n")
                                        .text())))
                .toList());
    }

    String after(List<TextEdit> edits) {
        return TextEdit.apply(document.text(), edits);
    }

    List<SourceProblem> problems() {
        return ProblemFinder.in(analysis());
    }

    static void assertHolds(String part, String text) {
        assertTrue(text.contains(part), () -> part + " is not in:\n" + text);
    }
}
