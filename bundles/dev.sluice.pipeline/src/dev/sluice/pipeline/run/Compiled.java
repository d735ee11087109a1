package dev.sluice.pipeline.run;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Memo;
import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.CurrentCancellation;
import dev.sluice.core.Trust;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.schema.Schemas;
import dev.sluice.parsers.Converters;
import dev.sluice.parsers.Parser;
import dev.sluice.xslt.XsltEngine;
import java.util.List;
import javax.xml.validation.Schema;
import org.xml.sax.SAXException;

/** Compiled stylesheets, splitters and schemas, kept between runs for as long as their documents stay the same. Any thread may use it. */
public final class Compiled {
    private static final int MOST_KEPT = 100;

    private final XsltEngine xslt;
    private final Memo<Parser> converters = new Memo<>(MOST_KEPT);
    private final Memo<Schema> schemas = new Memo<>(MOST_KEPT);

    public Compiled(Trust trust) {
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
                watched -> Converters.load(watched.find(converter.uuid()).orElseThrow(), firstRecordAtStart));
    }

    /** @param key tells this choice of schemas from any other that the same documents allow */
    public Schema schema(
            String key,
            List<Schemas.SchemaText> texts,
            Schemas.Resolver resolver,
            Snapshot documents,
            Cancellation cancellation)
            throws SAXException {
        return schemas.get(key, documents, cancellation, watched -> {
            watched.all(DocumentType.XML_SCHEMA);
            return CurrentCancellation.of(cancellation).call(() -> Schemas.compile(texts, resolver));
        });
    }
}
