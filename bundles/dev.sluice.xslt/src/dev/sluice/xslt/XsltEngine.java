package dev.sluice.xslt;

import dev.sluice.content.Document;
import dev.sluice.content.Memo;
import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.Trust;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.xslt.function.FunctionCatalogue;
import java.io.Writer;
import java.util.List;
import java.util.Properties;
import javax.xml.transform.sax.TransformerHandler;
import javax.xml.transform.stream.StreamResult;
import net.sf.saxon.Configuration;
import net.sf.saxon.jaxp.SaxonTransformerFactory;
import net.sf.saxon.s9api.Processor;
import org.xml.sax.ContentHandler;

/** Compiles stylesheets, and remembers the latest of each. It is safe for any threads, and costly enough to keep. */
public final class XsltEngine {

    private static final int MOST_KEPT = 200;

    private final Sandbox sandbox;
    private final Processor processor;
    private final Memo<Compilation> byUuid = new Memo<>(MOST_KEPT);

    public XsltEngine(Trust trust) {
        sandbox = new Sandbox(trust, Log.DISCARD);
        Configuration configuration = new ConfinedConfiguration(sandbox);
        FunctionCatalogue.registerWith(configuration);
        processor = new Processor(configuration);
        configuration.setProcessor(processor);
    }

    /** Compiles again only if the stylesheet, or one that it imports, has changed. */
    public Compilation compile(Document stylesheet, Snapshot documents, Cancellation cancellation) {
        return byUuid.get(
                stylesheet.uuid(),
                documents,
                cancellation,
                watched -> StylesheetCompiler.compile(
                        processor, sandbox, watched.find(stylesheet.uuid()).orElseThrow(), watched, cancellation));
    }

    /** The stylesheets that an {@code href} names: by name if any has it, and else by UUID. An import needs just one. */
    public static List<Document> candidatesFor(String href, Snapshot documents) {
        return Modules.candidatesFor(href.trim(), documents);
    }

    public Query query(String expression) {
        return new Query(processor, expression);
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
