package dev.sluice.xslt;

import dev.sluice.content.Dependencies;
import dev.sluice.content.Document;
import dev.sluice.content.Snapshot;
import dev.sluice.core.Trust;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.xslt.function.FunctionCatalogue;
import java.io.Writer;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.transform.sax.TransformerHandler;
import javax.xml.transform.stream.StreamResult;
import net.sf.saxon.Configuration;
import net.sf.saxon.jaxp.SaxonTransformerFactory;
import net.sf.saxon.s9api.Processor;
import org.xml.sax.ContentHandler;

/** Compiles stylesheets, and remembers the latest of each. It is safe for any threads, and costly enough to keep. */
public final class XsltEngine {
    private record Remembered(Compilation compilation, Dependencies dependencies) {}

    private final Sandbox sandbox;
    private final Processor processor;
    private final Map<String, Remembered> byUuid = new ConcurrentHashMap<>();

    public XsltEngine(Trust trust) {
        sandbox = new Sandbox(trust, Log.DISCARD);
        Configuration configuration = new ConfinedConfiguration(sandbox);
        FunctionCatalogue.registerWith(configuration);
        processor = new Processor(configuration);
        configuration.setProcessor(processor);
    }

    /** Compiles again only if the stylesheet, or one that it imports, has changed. */
    public Compilation compile(Document stylesheet, Snapshot documents) {
        Remembered last = byUuid.get(stylesheet.uuid());
        if (last == null || !last.dependencies.holdIn(documents)) {
            Dependencies dependencies = new Dependencies();
            Snapshot watched = documents.watchedBy(dependencies);
            Document main = watched.find(stylesheet.uuid()).orElseThrow();
            last = new Remembered(
                    new StylesheetCompiler(processor, sandbox, new Modules(main, watched)).compile(), dependencies);
            byUuid.put(stylesheet.uuid(), last);
        }
        return last.compilation;
    }

    /** A serialiser for one document, as Stroom's XML writer uses. */
    public ContentHandler serialiser(Properties settings, Writer out) {
        TransformerHandler handler =
                new SaxonTransformerFactory(processor.getUnderlyingConfiguration()).newTransformerHandler();
        handler.getTransformer().setOutputProperties(settings);
        handler.setResult(new StreamResult(out));
        return handler;
    }
}
