package dev.sluice.xslt;

import dev.sluice.core.RequestWithheld;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.xml.XercesParsers;
import dev.sluice.xslt.http.HttpGateway;
import dev.sluice.xslt.http.UrlDownload;
import dev.sluice.xslt.state.StreamState;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.transform.Source;
import javax.xml.transform.URIResolver;
import javax.xml.transform.sax.SAXSource;
import net.sf.saxon.Configuration;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.lib.CollectionFinder;
import net.sf.saxon.lib.ResourceCollection;
import net.sf.saxon.lib.StandardUnparsedTextResolver;
import net.sf.saxon.lib.UnparsedTextURIResolver;
import net.sf.saxon.trans.XPathException;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.xml.sax.InputSource;

/**
 * Decides which files and URLs {@code doc}, {@code unparsed-text}, {@code collection} and similar functions may read.
 *
 * @param trust what is granted outside any run
 * @param log is told of each refusal, since some functions hide the failure
 */
@NonNullByDefault({})
record ResourceSandbox(@NonNull TrustGrants trust, @NonNull DiagnosticLog log)
        implements URIResolver, UnparsedTextURIResolver, CollectionFinder {
    /** The run for which Saxon is working on this thread. It shares one sandbox between the compiler, queries and {@code fn:transform}. */
    static final ScopedValue<StreamState> RUN = ScopedValue.newInstance();

    private TrustGrants granted() {
        return RUN.isBound() ? RUN.get().environment().trust() : trust;
    }

    @Override
    public Source resolve(String href, String base) throws XPathException {
        URI uri = admit(href, base);
        InputSource input = new InputSource(uri.toString());
        if (!isFile(uri)) {
            input.setByteStream(new ByteArrayInputStream(download(uri).body()));
        }
        return new SAXSource(XercesParsers.parserWithDoctype(), input);
    }

    @Override
    public Reader resolve(URI uri, String encoding, Configuration configuration) throws XPathException {
        URI admitted = admit(uri.toString(), "");
        StandardUnparsedTextResolver saxon = new StandardUnparsedTextResolver();
        if (isFile(admitted)) {
            return saxon.resolve(admitted, encoding, configuration);
        }
        UrlDownload download = download(admitted);
        try {
            // Saxon decodes only what it opens itself.
            Path copy = Files.createTempFile("sluice", ".tmp");
            try (Reader text = saxon.resolve(
                    Files.write(copy, download.body()).toUri(),
                    download.charset().map(Charset::name).orElse(encoding),
                    configuration)) {
                return new StringReader(text.readAllAsString());
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw failure(admitted, e);
        }
    }

    private UrlDownload download(URI uri) throws XPathException {
        try {
            return UrlDownload.of(
                    uri, RUN.isBound() ? RUN.get().network() : trust.network(), CurrentEvaluation.cancellation());
        } catch (RequestWithheld unsent) {
            String cause = "Did not read " + HttpGateway.shown(uri.toString()) + ": " + unsent.getMessage() + ".";
            log.report(unsent.hint(XsltCodes.ACCESS_REFUSED, cause));
            throw new XPathException(cause, "FODC0002");
        } catch (IOException e) {
            throw failure(uri, e);
        }
    }

    private static XPathException failure(URI uri, IOException cause) {
        return new XPathException(
                "Reading " + HttpGateway.shown(uri.toString()) + " failed: " + cause.getMessage(), "FODC0002");
    }

    private static boolean isFile(URI uri) {
        return uri.getScheme().equalsIgnoreCase("file");
    }

    @Override
    public ResourceCollection findCollection(XPathContext context, String uri) throws XPathException {
        // A collection can be a catalogue of further URIs, which Saxon would open without asking.
        throw new XPathException(
                "Sluice does not allow collections, such as " + MessageText.quote(String.valueOf(uri)), "FODC0002");
    }

    private URI admit(String href, String base) throws XPathException {
        try {
            URI uri = new URI(base == null ? "" : base).resolve(new URI(href.replace(" ", "%20")));
            if (uri.getScheme() == null && uri.getPath().startsWith("/")) {
                uri = new URI("file", null, uri.getPath(), null);
            }
            if (uri.getScheme() == null) {
                throw new XPathException(
                        MessageText.quote(href) + " is no absolute URI, and only imports can name documents",
                        "FODC0002");
            }
            if (isFile(uri) ? granted().mayRead(Path.of(uri)) : uri.getScheme().matches("(?i)https?")) {
                if (isFile(uri) && RUN.isBound()) {
                    RUN.get().documents().noteReading(Path.of(uri));
                }
                return uri;
            }
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new XPathException(HttpGateway.shown(href) + " is no usable URI", "FODC0005");
        }
        String cause = "Reading " + HttpGateway.shown(href) + " is not allowed.";
        log.report(XsltCodes.ACCESS_REFUSED.hint(cause));
        throw new XPathException(cause, "FODC0002");
    }
}
