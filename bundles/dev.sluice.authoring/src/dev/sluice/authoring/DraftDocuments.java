package dev.sluice.authoring;

import dev.sluice.authoring.format.LogSyntax;
import dev.sluice.authoring.input.LogText;
import dev.sluice.authoring.input.TextRepair;
import dev.sluice.content.BuiltInLibrary;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.PropertyValue;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.Json;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.element.ElementCatalogue;
import dev.sluice.pipeline.model.EditablePipeline;
import dev.sluice.pipeline.model.ElementRole;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.project.NewDocuments;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Makes the feed, converter, stylesheet and pipeline for one file. Each list has the feed first and the pipeline last. */
record DraftDocuments(List<DocumentRef> folders, LogText text, LogSyntax syntax, Snapshot templates) {
    private static final String TRANSLATION = "translationFilter";

    /** The longest text that the JSON parser takes at all. By default it cuts every text short at 10,000 characters. */
    private static final int LONGEST_STRING = 100_000_000;

    private static final int LEAST_WINDOW = 20_000;

    /** Turns a name into one that a Stroom server allows for a feed. Letters that have no place there give a code instead. */
    static String feedNameOf(String name, String ending) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toUpperCase(Locale.ROOT);
        String code = plain.matches(".*[\\p{L}&&[^A-Z]].*") ? "%08X-".formatted(name.hashCode()) : "";
        return (plain + "-" + code + ending).replaceAll("[^A-Z0-9_]+", "-").replaceFirst("^-", "");
    }

    List<Document> forEvents(String name, String feed, String stylesheet) throws Refusal {
        List<Document> documents = start(name, feed, false, name + " to Events", stylesheet);
        DocumentRef parent = switch (syntax.parser()) {
            case SPLITTER -> BuiltInLibrary.TEXT_EVENTS;
            case JSON -> BuiltInLibrary.JSON_EVENTS;
            case XML, FRAGMENTS -> BuiltInLibrary.XML_EVENTS;
        };
        Document pipeline = pipeline(name + " Events", parent);
        EditablePipeline design = EditablePipeline.of(pipeline, templates, ElementCatalogue::named);
        if (syntax.parser() == LogSyntax.Parser.FRAGMENTS) {
            design = replaceParser(design);
        }
        if (syntax.parser() == LogSyntax.Parser.JSON) {
            design = design.set(
                            parserOf(design),
                            "stringTruncateLength",
                            Optional.of(new PropertyValue.Int(LONGEST_STRING)))
                    .set(parserOf(design), "allowTrailingComma", Optional.of(new PropertyValue.Bool(true)));
        }
        design = design.set("xmlWriter", "indentOutput", Optional.of(new PropertyValue.Bool(true)));
        return finish(documents, pipeline, readers(design));
    }

    /**
     * The documents of a reference feed. The pipeline is named after the feed, which makes it translate a sample's raw
     * reference files.
     */
    List<Document> forReference(String name, String feed, String stylesheet) throws Refusal {
        Document pipeline = pipeline(feed, BuiltInLibrary.REFERENCE_DATA);
        EditablePipeline design = EditablePipeline.of(pipeline, templates, ElementCatalogue::named);
        if (syntax.parser() == LogSyntax.Parser.JSON) {
            design = design.set(parserOf(design), "type", Optional.of(new PropertyValue.Str("JSON")));
        }
        return finish(start(name, feed, true, name + " to Reference", stylesheet), pipeline, readers(design));
    }

    private List<Document> start(
            String name, String feed, boolean reference, String stylesheetName, String stylesheet) {
        List<Document> documents = new ArrayList<>();
        documents.add(NewDocuments.feed(feed, folders, text.encoding().name(), reference));
        if (!syntax.converter().isEmpty()) {
            boolean splitter = syntax.parser() == LogSyntax.Parser.SPLITTER;
            documents.add(NewDocuments.converter(name + (splitter ? " Splitter" : " Wrapper"), folders, splitter)
                    .withText(syntax.converter()));
        }
        documents.add(
                NewDocuments.of(DocumentType.XSLT, stylesheetName, folders).withText(stylesheet));
        return documents;
    }

    private Document pipeline(String name, DocumentRef parent) {
        Document blank = NewDocuments.of(DocumentType.PIPELINE, name, folders);
        return blank.withMeta(blank.meta().with("parentPipeline", parent.toJson()))
                .withText("{}");
    }

    private static ElementType typeOf(String name) {
        return ElementCatalogue.named(name).orElseThrow();
    }

    private static String parserOf(EditablePipeline design) {
        return design.merged().elements().keySet().stream()
                .filter(id -> design.typeOf(id)
                        .filter(type -> type.role() == ElementRole.PARSER)
                        .isPresent())
                .findFirst()
                .orElseThrow();
    }

    private static EditablePipeline replaceParser(EditablePipeline design) {
        String old = parserOf(design);
        String first = design.fedBy(old).getFirst();
        return design.add("Source", "xmlFragmentParser", typeOf("XMLFragmentParser"), false)
                .link("xmlFragmentParser", first)
                .remove(old);
    }

    /** Adds the readers that repair what the parser could not read. */
    private EditablePipeline readers(EditablePipeline start) {
        EditablePipeline design = start;
        // Each is put straight after the source, so the last comes first.
        for (TextRepair repair : syntax.repairs().reversed()) {
            String id = repair.id();
            // A match must fit in the reader's window.
            int window = repair.removedLines().isPresent() ? LogSyntax.bufferFor(text) / 2 : LEAST_WINDOW;
            design = design.add("Source", id, typeOf("FindReplaceFilter"), true)
                    .set(id, "find", Optional.of(new PropertyValue.Str(repair.find())))
                    .set(
                            id,
                            "replacement",
                            Optional.of(
                                    new PropertyValue.Str(repair.replacement().replace("\n", "\\n"))))
                    .set(id, "regex", Optional.of(new PropertyValue.Bool(true)))
                    .set(id, "escapeFind", Optional.of(new PropertyValue.Bool(false)))
                    .set(id, "bufferSize", Optional.of(new PropertyValue.Int(window)))
                    .set(id, "showReplacementCount", Optional.of(new PropertyValue.Bool(repair.isOpenEnded())));
        }
        return text.marked() ? design.add("Source", "bomRemovalFilter", typeOf(ElementType.BYTE_READER), true) : design;
    }

    private List<Document> finish(List<Document> documents, Document pipeline, EditablePipeline start) {
        EditablePipeline design = start;
        for (Document code : documents.subList(1, documents.size())) {
            boolean stylesheet = code.type().equals(DocumentType.XSLT);
            design = design.set(
                    stylesheet ? TRANSLATION : parserOf(design),
                    stylesheet ? "xslt" : "textConverter",
                    Optional.of(new PropertyValue.Entity(code.ref())));
        }
        if (syntax.path().size() > 1) {
            Optional<PropertyValue> depth =
                    Optional.of(new PropertyValue.Int(syntax.path().size()));
            design = design.set("splitFilter", "splitDepth", depth).set("readRecordCountFilter", "recordDepth", depth);
        }
        documents.add(pipeline.withText(Json.pretty(design.body())));
        return documents;
    }
}
