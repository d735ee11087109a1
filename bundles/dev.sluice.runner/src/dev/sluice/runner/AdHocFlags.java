package dev.sluice.runner;

import dev.sluice.content.BuiltInLibrary;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentFile;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.LoaderSetting;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.element.AdHocPipeline;
import dev.sluice.pipeline.element.AdHocPipeline.ParserKind;
import dev.sluice.pipeline.element.AdHocPipeline.WriterKind;
import dev.sluice.project.Sample;
import dev.sluice.reference.ReferenceStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The flags that make a pipeline out of loose files. */
final class AdHocFlags {
    private static final int DEFAULT_SPLIT = 100;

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
        Optional<DocumentRef> code =
                addConverter(converter, kind == ParserKind.DS ? "DATA_SPLITTER" : "XML_FRAGMENT", documents);
        Optional<Integer> count = splitCount();
        List<LoaderSetting> loaders = loadersOf(sample, documents);
        List<DocumentRef> chain = new ArrayList<>();
        for (int i = 0; i < stylesheets.size(); i++) {
            String id = i == 0 ? "translationFilter" : i == 1 ? "decorationFilter" : "xsltFilter" + (i + 1);
            chain.add(addStylesheet(id, stylesheets.get(i), documents));
        }
        AdHocPipeline pipeline = new AdHocPipeline(
                kind, code, count, chain, loaders, schemaGroup, !keepFaultyRecords, writer.orElse(WriterKind.XML));
        return addPipeline(sample.pipeline().orElse("Ad hoc"), pipeline::toDocument, documents);
    }

    private Optional<Integer> splitCount() throws Refusal {
        String count = split.orElse(Integer.toString(DEFAULT_SPLIT));
        try {
            return count.equals("none") ? Optional.empty() : Optional.of(Integer.parseInt(count));
        } catch (NumberFormatException e) {
            throw AbstractCommand.usage(
                    "--split needs a whole number or none, but was given " + MessageText.quote(count) + ".");
        }
    }

    private List<LoaderSetting> loadersOf(Sample sample, List<Document> documents) throws Refusal {
        List<LoaderSetting> loaders = new ArrayList<>();
        if (sample.parts().stream().anyMatch(part -> part.context() != null)) {
            loaders.add(new LoaderSetting(
                    addContextLoader(documents),
                    feedRef(sample.feed().orElse(Sample.DEFAULT_FEED)),
                    LoaderSetting.CONTEXT));
        }
        sample.references().stream()
                .map(ReferenceStream::feed)
                .distinct()
                .forEach(feed -> loaders.add(
                        new LoaderSetting(BuiltInLibrary.REFERENCE_LOADER, feedRef(feed), LoaderSetting.REFERENCE)));
        return loaders;
    }

    private DocumentRef addContextLoader(List<Document> documents) throws Refusal {
        Optional<DocumentRef> splitter = addConverter(contextConverter, "DATA_SPLITTER", documents);
        Optional<DocumentRef> stylesheet = contextStylesheet.isPresent()
                ? Optional.of(addStylesheet("contextFilter", contextStylesheet.get(), documents))
                : Optional.empty();
        return addPipeline("Context loader", ref -> AdHocPipeline.contextLoader(ref, splitter, stylesheet), documents)
                .ref();
    }

    private static Optional<DocumentRef> addConverter(Optional<Path> given, String type, List<Document> documents)
            throws Refusal {
        if (given.isEmpty()) {
            return Optional.empty();
        }
        Path file = given.get();
        DocumentRef ref =
                DocumentRef.derived(DocumentType.TEXT_CONVERTER, String.valueOf(file.getFileName()), type + file);
        documents.add(ContentFlags.documentOf(ref, JsonObject.EMPTY.with("converterType", type), file));
        return Optional.of(ref);
    }

    /** The document is named for its element and not for its file, or an {@code href} that is a file name would find it. */
    private static DocumentRef addStylesheet(String id, Path file, List<Document> documents) throws Refusal {
        DocumentRef ref = DocumentRef.derived(DocumentType.XSLT, id, id);
        documents.add(ContentFlags.documentOf(ref, JsonObject.EMPTY, file));
        return ref;
    }

    private static Document addPipeline(String name, Function<DocumentRef, Document> maker, List<Document> documents) {
        Document made = maker.apply(DocumentRef.derived(DocumentType.PIPELINE, name, "flags " + documents.size()));
        documents.add(
                made.withBody(new DocumentFile("the command line", made.body().bytes())));
        return documents.getLast();
    }

    private static DocumentRef feedRef(String name) {
        return DocumentRef.derived(DocumentType.FEED, name, name);
    }
}
