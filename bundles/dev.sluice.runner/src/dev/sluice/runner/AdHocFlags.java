package dev.sluice.runner;

import dev.sluice.content.BuiltInLibrary;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentFile;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.LoaderSetting;
import dev.sluice.content.PipelineChain;
import dev.sluice.content.PropertyValue;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.element.ParserElements;
import dev.sluice.pipeline.element.RecordCountFilter;
import dev.sluice.pipeline.element.RecordOutputFilter;
import dev.sluice.pipeline.element.ReferenceDataFilter;
import dev.sluice.pipeline.element.SchemaFilter;
import dev.sluice.pipeline.element.SplitFilter;
import dev.sluice.pipeline.element.StreamAppender;
import dev.sluice.pipeline.element.XsltFilter;
import dev.sluice.project.Sample;
import dev.sluice.reference.ReferenceStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The flags that make a pipeline out of loose files, in the shape of Stroom's event templates. */
final class AdHocFlags {
    private static final int DEFAULT_SPLIT = 100;

    enum ParserKind {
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

    enum WriterKind {
        XML("XMLWriter"),
        TEXT("TextWriter"),
        JSON("JSONWriter");

        private final String type;

        WriterKind(String type) {
            this.type = type;
        }
    }

    @Option(names = "--parser", paramLabel = "KIND", order = 1201, description = "ds, xml, json or xmlfragment.")
    Optional<ParserKind> parser = Optional.empty();

    @Option(
            names = "--converter",
            paramLabel = "FILE",
            order = 1202,
            description = "The Data Splitter, or the fragment wrapper.")
    Optional<Path> converter = Optional.empty();

    @Option(
            names = "--split",
            paramLabel = "N|none",
            order = 1203,
            description = "Records in a batch. Default " + DEFAULT_SPLIT + ".")
    Optional<String> split = Optional.empty();

    @Option(names = "--xslt", paramLabel = "FILE", order = 1204, description = "A stylesheet. Repeat it for a chain.")
    List<Path> stylesheets = new ArrayList<>();

    @Option(
            names = "--schema-group",
            paramLabel = "GROUP",
            order = 1205,
            description = "Validate against this group's schemas, such as EVENTS.")
    Optional<String> schemaGroup = Optional.empty();

    @Option(names = "--no-record-output-filter", order = 1206, description = "Drop no record for its errors.")
    boolean keepFaultyRecords;

    @Option(names = "--writer", paramLabel = "KIND", order = 1207, description = "xml, the default, text or json.")
    Optional<WriterKind> writer = Optional.empty();

    @Option(
            names = "--context-converter",
            paramLabel = "FILE",
            order = 1208,
            description = "A Data Splitter for the context data.")
    Optional<Path> contextConverter = Optional.empty();

    @Option(
            names = "--context-xslt",
            paramLabel = "FILE",
            order = 1209,
            description = "A stylesheet that makes reference-data:2 XML of the context data.")
    Optional<Path> contextStylesheet = Optional.empty();

    boolean isUsed() {
        return keepFaultyRecords
                || !stylesheets.isEmpty()
                || Stream.of(parser, converter, split, schemaGroup, writer, contextConverter, contextStylesheet)
                        .anyMatch(Optional::isPresent);
    }

    /** Adds the pipeline, and the documents that it uses, and gives the pipeline. */
    Document build(Sample sample, List<Document> documents) throws Refusal {
        ParserKind kind = parser.orElseThrow(() -> AbstractCommand.usage(
                isUsed()
                        ? "A pipeline made from files needs --parser ds, xml, json or xmlfragment."
                        : "There is nothing to run. Give a sample's folder, or --content and --pipeline, or"
                                + " --parser. See: sluice help run"));
        if (converter.isPresent() != (kind == ParserKind.DS || kind == ParserKind.XMLFRAGMENT)) {
            throw AbstractCommand.usage("--parser " + kind.name().toLowerCase(Locale.ROOT)
                    + (converter.isPresent() ? " takes no --converter." : " needs a --converter."));
        }
        PipelineChain chain = new PipelineChain().then(kind.id, kind.type);
        if (converter.isPresent()) {
            setConverter(chain, converter.get(), kind == ParserKind.DS ? "DATA_SPLITTER" : "XML_FRAGMENT", documents);
        }
        chain.then("readRecordCountFilter", RecordCountFilter.TYPE.name());
        addSplit(chain);
        addStylesheets(chain, sample, documents);
        schemaGroup.ifPresent(group -> chain.then("schemaFilter", SchemaFilter.TYPE.name())
                .set(SchemaFilter.GROUP.name(), new PropertyValue.Str(group)));
        if (!keepFaultyRecords) {
            chain.then("recordOutputFilter", RecordOutputFilter.TYPE.name());
        }
        WriterKind output = writer.orElse(WriterKind.XML);
        chain.then("writeRecordCountFilter", RecordCountFilter.TYPE.name())
                .set(RecordCountFilter.COUNT_READ.name(), new PropertyValue.Bool(false))
                .then(output.name().toLowerCase(Locale.ROOT) + "Writer", output.type)
                .then("streamAppender", StreamAppender.TYPE.name())
                .set(StreamAppender.STREAM_TYPE.name(), new PropertyValue.Str("Events"));
        return add(chain, sample.pipeline().orElse("Ad hoc"), documents);
    }

    private void addSplit(PipelineChain chain) throws Refusal {
        String count = split.orElse(Integer.toString(DEFAULT_SPLIT));
        if (!count.equals("none")) {
            chain.then("splitFilter", SplitFilter.TYPE.name())
                    .set(
                            SplitFilter.COUNT.name(),
                            SplitFilter.COUNT
                                    .parse(count)
                                    .orElseThrow(() ->
                                            AbstractCommand.usage("--split needs a whole number or none, but was given "
                                                    + MessageText.quote(count) + ".")));
        }
    }

    private void addStylesheets(PipelineChain chain, Sample sample, List<Document> documents) throws Refusal {
        boolean hasContext = sample.parts().stream().anyMatch(part -> part.context() != null);
        DocumentRef contextLoader = hasContext ? contextLoader(documents) : BuiltInLibrary.REFERENCE_LOADER;
        for (int i = 0; i < stylesheets.size(); i++) {
            addStylesheet(
                    chain,
                    i == 0 ? "translationFilter" : i == 1 ? "decorationFilter" : "xsltFilter" + (i + 1),
                    stylesheets.get(i),
                    documents);
            if (hasContext) {
                chain.load(contextLoader, feedRef(sample.feed().orElse(Sample.DEFAULT_FEED)), LoaderSetting.CONTEXT);
            }
            sample.references().stream()
                    .map(ReferenceStream::feed)
                    .distinct()
                    .forEach(feed ->
                            chain.load(BuiltInLibrary.REFERENCE_LOADER, feedRef(feed), LoaderSetting.REFERENCE));
        }
    }

    private DocumentRef contextLoader(List<Document> documents) throws Refusal {
        PipelineChain chain = new PipelineChain().then("contextParser", "CombinedParser");
        if (contextConverter.isPresent()) {
            setConverter(chain, contextConverter.get(), "DATA_SPLITTER", documents);
        }
        if (contextStylesheet.isPresent()) {
            addStylesheet(chain, "contextFilter", contextStylesheet.get(), documents);
        }
        return add(chain.then("referenceDataFilter", ReferenceDataFilter.TYPE.name()), "Context loader", documents)
                .ref();
    }

    private static void setConverter(PipelineChain chain, Path file, String type, List<Document> documents)
            throws Refusal {
        DocumentRef ref =
                DocumentRef.derived(DocumentType.TEXT_CONVERTER, String.valueOf(file.getFileName()), type + file);
        documents.add(ContentFlags.documentOf(ref, JsonObject.EMPTY.with("converterType", type), file));
        chain.set(ParserElements.CONVERTER.document().name(), new PropertyValue.Entity(ref));
    }

    /** The document is not named for its file, or an {@code href} that is a file name would find it. */
    private static void addStylesheet(PipelineChain chain, String id, Path file, List<Document> documents)
            throws Refusal {
        DocumentRef ref = DocumentRef.derived(DocumentType.XSLT, id, id);
        documents.add(ContentFlags.documentOf(ref, JsonObject.EMPTY, file));
        chain.then(id, XsltFilter.TYPE.name())
                .set(XsltFilter.STYLESHEET.document().name(), new PropertyValue.Entity(ref));
    }

    private static Document add(PipelineChain chain, String name, List<Document> documents) {
        Document made = chain.toDocument(DocumentRef.derived(DocumentType.PIPELINE, name, "flags " + documents.size()));
        documents.add(
                made.withBody(new DocumentFile("the command line", made.body().bytes())));
        return documents.getLast();
    }

    private static DocumentRef feedRef(String name) {
        return DocumentRef.derived(DocumentType.FEED, name, name);
    }
}
