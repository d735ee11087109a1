package dev.sluice.pipeline.element;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.LoaderSetting;
import dev.sluice.content.PipelineChain;
import dev.sluice.content.PropertyValue;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A pipeline for loose documents, in the shape of Stroom's event templates.
 *
 * @param split the records in a batch, or empty for no {@code SplitFilter}
 * @param stylesheets each is run by an element that has the stylesheet's name for its id
 * @param loaders those of every stylesheet
 * @param schemaGroup empty for no validation
 * @param dropsFaulty whether it has a {@code RecordOutputFilter}
 */
public record AdHocPipeline(
        ParserKind parser,
        Optional<DocumentRef> converter,
        Optional<Integer> split,
        List<DocumentRef> stylesheets,
        List<LoaderSetting> loaders,
        Optional<String> schemaGroup,
        boolean dropsFaulty,
        WriterKind writer) {

    public enum ParserKind {
        DS("dsParser", "DSParser"),
        XML("xmlParser", "XMLParser"),
        JSON("jsonParser", "JSONParser"),
        XMLFRAGMENT("xmlFragmentParser", "XMLFragmentParser");

        private final String id;
        private final String type;

        ParserKind(String id, String type) {
            this.id = id;
            this.type = type;
        }
    }

    public enum WriterKind {
        XML("XMLWriter"),
        TEXT("TextWriter"),
        JSON("JSONWriter");

        private final String type;

        WriterKind(String type) {
            this.type = type;
        }
    }

    public Document toDocument(DocumentRef ref) {
        PipelineChain chain = new PipelineChain().then(parser.id, parser.type);
        converter.ifPresent(code -> setConverter(chain, code));
        chain.then("readRecordCountFilter", RecordCountFilter.TYPE.name());
        split.ifPresent(count -> chain.then("splitFilter", SplitFilter.TYPE.name())
                .set(SplitFilter.COUNT.name(), new PropertyValue.Int(count)));
        for (DocumentRef stylesheet : stylesheets) {
            addStylesheet(chain, stylesheet);
            loaders.forEach(chain::load);
        }
        schemaGroup.ifPresent(group -> chain.then("schemaFilter", SchemaFilter.TYPE.name())
                .set(SchemaFilter.GROUP.name(), new PropertyValue.Str(group)));
        if (dropsFaulty) {
            chain.then("recordOutputFilter", RecordOutputFilter.TYPE.name());
        }
        return chain.then("writeRecordCountFilter", RecordCountFilter.TYPE.name())
                .set(RecordCountFilter.COUNT_READ.name(), new PropertyValue.Bool(false))
                .then(writer.name().toLowerCase(Locale.ROOT) + "Writer", writer.type)
                .then("streamAppender", StreamAppender.TYPE.name())
                .set(StreamAppender.STREAM_TYPE.name(), new PropertyValue.Str("Events"))
                .toDocument(ref);
    }

    /** A pipeline that loads context data. Without a converter the data is XML, and without a stylesheet it is reference data already. */
    public static Document contextLoader(
            DocumentRef ref, Optional<DocumentRef> converter, Optional<DocumentRef> stylesheet) {
        PipelineChain chain = new PipelineChain().then("contextParser", "CombinedParser");
        converter.ifPresent(code -> setConverter(chain, code));
        stylesheet.ifPresent(code -> addStylesheet(chain, code));
        return chain.then("referenceDataFilter", ReferenceDataFilter.TYPE.name())
                .toDocument(ref);
    }

    private static void setConverter(PipelineChain chain, DocumentRef converter) {
        chain.set(ParserElements.CONVERTER.document().name(), new PropertyValue.Entity(converter));
    }

    private static void addStylesheet(PipelineChain chain, DocumentRef stylesheet) {
        chain.then(stylesheet.name(), XsltFilter.TYPE.name())
                .set(XsltFilter.STYLESHEET.document().name(), new PropertyValue.Entity(stylesheet));
    }
}
