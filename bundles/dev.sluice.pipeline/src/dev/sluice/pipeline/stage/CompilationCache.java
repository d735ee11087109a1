package dev.sluice.pipeline.stage;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.content.SnapshotCache;
import dev.sluice.core.Cancellation;
import dev.sluice.core.CurrentCancellation;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.schema.SchemaCompiler;
import dev.sluice.parsers.Parser;
import dev.sluice.parsers.xml.ConverterCompiler;
import dev.sluice.xslt.XsltEngine;
import java.util.List;
import javax.xml.validation.Schema;
import org.xml.sax.SAXException;

/** Compiled stylesheets, splitters and schemas, kept between runs for as long as their documents stay the same. Any thread may use it. */
public final class CompilationCache {
    private static final int MOST_KEPT = 100;

    private final XsltEngine xslt;
    private final SnapshotCache<Parser> converters = new SnapshotCache<>(MOST_KEPT);
    private final SnapshotCache<Schema> schemas = new SnapshotCache<>(MOST_KEPT);

    public CompilationCache(TrustGrants trust) {
        xslt = new XsltEngine(trust);
    }

    public XsltEngine xslt() {
        return xslt;
    }

    public Parser converter(
            Document converter, boolean firstRecordAtStart, Snapshot documents, Cancellation cancellation)
            throws Refusal {
        return converters.get(
                converter.uuid() + firstRecordAtStart,
                documents,
                cancellation,
                watched -> ConverterCompiler.load(watched.find(converter.uuid()).orElseThrow(), firstRecordAtStart));
    }

    /** @param key tells this choice of schemas from any other that the same documents allow */
    public Schema schema(
            String key,
            List<SchemaCompiler.SchemaText> texts,
            SchemaCompiler.Resolver resolver,
            Snapshot documents,
            Cancellation cancellation)
            throws SAXException {
        return schemas.get(key, documents, cancellation, watched -> {
            watched.all(DocumentType.XML_SCHEMA);
            return CurrentCancellation.of(cancellation).call(() -> SchemaCompiler.compile(texts, resolver));
        });
    }
}
