package dev.sluice.xslt;

import dev.sluice.content.Document;
import dev.sluice.content.Snapshot;
import dev.sluice.content.SnapshotCache;
import dev.sluice.core.Cancellation;
import dev.sluice.core.StroomVersion;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.DiagnosticLog;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.transform.sax.TransformerHandler;
import javax.xml.transform.stream.StreamResult;
import net.sf.saxon.Configuration;
import net.sf.saxon.jaxp.SaxonTransformerFactory;
import net.sf.saxon.s9api.Processor;
import org.xml.sax.ContentHandler;

/** Compiles stylesheets, and remembers the latest of each. Any thread may use it. It is slow to create, so keep it. */
public final class XsltEngine {

    private static final int MOST_KEPT = 200;

    private final ResourceSandbox sandbox;
    private final Map<Optional<StroomVersion>, Processor> processors = new ConcurrentHashMap<>();
    private final SnapshotCache<CompilationResult> byUuid = new SnapshotCache<>(MOST_KEPT);

    public XsltEngine(TrustGrants trust) {
        sandbox = new ResourceSandbox(trust, DiagnosticLog.DISCARD);
    }

    /** Each version has its own, since even {@code function-available} must see only that version's functions. */
    private Processor processorFor(Optional<StroomVersion> version) {
        return processors.computeIfAbsent(version, _ -> {
            Configuration configuration = new ConfinedConfiguration(sandbox, new VersionedCalls.Library(version));
            Processor processor = new Processor(configuration);
            configuration.setProcessor(processor);
            return processor;
        });
    }

    /** Compiles again only if the stylesheet, one that it imports or the server's version has changed. */
    public CompilationResult compile(Document stylesheet, Snapshot documents, Cancellation cancellation) {
        return byUuid.get(
                stylesheet.uuid(),
                documents,
                cancellation,
                watched -> StylesheetCompiler.compile(
                        processorFor(watched.stroomVersion()),
                        sandbox,
                        watched.find(stylesheet.uuid()).orElseThrow(),
                        watched,
                        cancellation));
    }

    /** The stylesheets that an {@code href} names: by name if any has it, and else by UUID. An import needs just one. */
    public static List<Document> candidatesFor(String href, Snapshot documents) {
        return StylesheetModules.candidatesFor(href.trim(), documents);
    }

    public XPathQuery query(String expression) {
        return new XPathQuery(this::processorFor, expression);
    }

    /** A serialiser for one document, as Stroom's XML writer uses. */
    public ContentHandler serialiser(Properties settings, Writer out) {
        TransformerHandler handler = new SaxonTransformerFactory(
                        processorFor(Optional.empty()).getUnderlyingConfiguration())
                .newTransformerHandler();
        handler.getTransformer().setOutputProperties(settings);
        handler.setResult(new StreamResult(out));
        return handler;
    }
}
