package dev.sluice.pipeline.element;

import dev.sluice.content.Document;
import dev.sluice.content.Snapshot;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.model.ElementType;
import dev.sluice.pipeline.model.Pipeline;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every type of element that Stroom 7.13 can run. */
public final class ElementCatalogue {
    public static final List<ElementType> ALL = Stream.of(
                    List.of(ElementType.SOURCE),
                    ReaderElements.TYPES,
                    ParserElements.TYPES,
                    List.of(
                            SplitFilter.TYPE,
                            XsltFilter.TYPE,
                            SchemaFilter.TYPE,
                            RecordOutputFilter.TYPE,
                            RecordCountFilter.TYPE,
                            IdEnrichmentFilter.TYPE,
                            MergeFilter.TYPE,
                            SafeXmlFilter.TYPE,
                            ReferenceDataFilter.TYPE),
                    List.of(XmlWriter.TYPE, TextWriter.TYPE, JsonWriter.TYPE, StreamAppender.TYPE, FileAppender.TYPE),
                    ServerOnlyElements.TYPES)
            .flatMap(List::stream)
            .toList();

    // These are the types that other code must tell from the rest of their role.
    public static final ElementType RECORD_COUNT_FILTER = RecordCountFilter.TYPE;
    public static final ElementType RECORD_OUTPUT_FILTER = RecordOutputFilter.TYPE;
    public static final ElementType REFERENCE_DATA_FILTER = ReferenceDataFilter.TYPE;
    public static final ElementType XML_WRITER = XmlWriter.TYPE;
    public static final ElementType TEXT_WRITER = TextWriter.TYPE;

    /** Every way in which an element finds its code. */
    public static final List<DocumentChoice> DOCUMENT_CHOICES =
            List.of(XsltFilter.STYLESHEET, ParserElements.CONVERTER);

    private ElementCatalogue() {}

    public static Optional<ElementType> named(String name) {
        return ALL.stream().filter(type -> type.name().equals(name)).findFirst();
    }

    /** A pipeline document, merged with its ancestors. */
    public static Pipeline assemble(Document pipeline, Snapshot documents) throws Refusal {
        return Pipeline.of(pipeline, documents, ElementCatalogue::named);
    }
}
