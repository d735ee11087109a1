package dev.sluice.pipeline.run;

import dev.sluice.content.Dependencies;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.core.Trust;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.schema.Schemas;
import dev.sluice.parsers.Converters;
import dev.sluice.parsers.Parser;
import dev.sluice.xslt.XsltEngine;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.validation.Schema;
import org.xml.sax.SAXException;

/** Compiled stylesheets, splitters and schemas, kept between runs for as long as their documents stay the same. Any thread may use it. */
public final class Compiled {
    private record Remembered<T>(T value, Dependencies dependencies) {}

    @FunctionalInterface
    private interface Compiler<T, E extends Exception> {
        T compile(Snapshot watched) throws E;
    }

    private final XsltEngine xslt;
    private final Map<String, Remembered<Parser>> converters = new ConcurrentHashMap<>();
    private final Map<String, Remembered<Schema>> schemas = new ConcurrentHashMap<>();

    public Compiled(Trust trust) {
        xslt = new XsltEngine(trust);
    }

    public XsltEngine xslt() {
        return xslt;
    }

    public Parser converter(Document converter, boolean firstRecordAtStart, Snapshot documents) throws Refusal {
        return remember(
                converters,
                converter.uuid() + firstRecordAtStart,
                documents,
                watched -> Converters.load(watched.find(converter.uuid()).orElseThrow(), firstRecordAtStart));
    }

    /** @param key tells this choice of schemas from any other that the same documents allow */
    public Schema schema(String key, List<Schemas.SchemaText> texts, Schemas.Resolver resolver, Snapshot documents)
            throws SAXException {
        return remember(schemas, key, documents, watched -> {
            watched.all(DocumentType.XML_SCHEMA);
            return Schemas.compile(texts, resolver);
        });
    }

    private static <T, E extends Exception> T remember(
            Map<String, Remembered<T>> cache, String key, Snapshot documents, Compiler<T, E> compiler) throws E {
        Remembered<T> last = cache.get(key);
        if (last == null || !last.dependencies.holdIn(documents)) {
            Dependencies dependencies = new Dependencies();
            last = new Remembered<>(compiler.compile(documents.watchedBy(dependencies)), dependencies);
            cache.put(key, last);
        }
        return last.value;
    }
}
