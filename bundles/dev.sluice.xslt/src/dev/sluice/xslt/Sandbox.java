package dev.sluice.xslt;

import dev.sluice.core.Speculation;
import dev.sluice.core.Trust;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.core.xml.Xerces;
import dev.sluice.xslt.http.Http;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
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
 * The gate through which {@code doc}, {@code unparsed-text}, {@code collection} and their kin reach the outside.
 *
 * @param log is told of each refusal, since some functions hide the failure
 */
@NonNullByDefault({})
record Sandbox(@NonNull Trust trust, @NonNull Log log)
        implements URIResolver, UnparsedTextURIResolver, CollectionFinder {
    @Override
    public Source resolve(String href, String base) throws XPathException {
        URI uri = admit(href, base);
        InputSource input = new InputSource(uri.toString());
        if (!isFile(uri)) {
            input.setByteStream(download(uri, () -> {
                try (InputStream in = uri.toURL().openStream()) {
                    return new ByteArrayInputStream(in.readAllBytes());
                }
            }));
        }
        return new SAXSource(Xerces.parserWithDoctype(), input);
    }

    @Override
    public Reader resolve(URI uri, String encoding, Configuration configuration) throws XPathException {
        URI admitted = admit(uri.toString(), "");
        StandardUnparsedTextResolver saxon = new StandardUnparsedTextResolver();
        return isFile(admitted)
                ? saxon.resolve(admitted, encoding, configuration)
                : download(admitted, () -> {
                    try (Reader text = saxon.resolve(admitted, encoding, configuration)) {
                        return new StringReader(text.readAllAsString());
                    } catch (XPathException e) {
                        throw new IOException(
                                Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
                    }
                });
    }

    private static <T> T download(URI uri, Callable<T> whole) throws XPathException {
        Speculation.requireTurn();
        try {
            return Evaluation.cancellation().await(whole);
        } catch (IOException e) {
            throw new XPathException(
                    "Reading " + Http.shown(uri.toString()) + " failed: " + e.getMessage(), "FODC0002");
        }
    }

    private static boolean isFile(URI uri) {
        return uri.getScheme().equalsIgnoreCase("file");
    }

    @Override
    public ResourceCollection findCollection(XPathContext context, String uri) throws XPathException {
        // A collection can be a catalogue of further URIs, which Saxon would open without asking.
        throw new XPathException(
                "Sluice does not allow collections, such as " + Words.quote(String.valueOf(uri)), "FODC0002");
    }

    private URI admit(String href, String base) throws XPathException {
        try {
            URI uri = new URI(base == null ? "" : base).resolve(new URI(href.replace(" ", "%20")));
            if (uri.getScheme() == null && uri.getPath().startsWith("/")) {
                uri = new URI("file", null, uri.getPath(), null);
            }
            if (uri.getScheme() == null) {
                throw new XPathException(
                        Words.quote(href) + " is no absolute URI, and only imports can name documents", "FODC0002");
            }
            if (isFile(uri)
                    ? trust.mayRead(Path.of(uri))
                    : trust.network() && uri.getScheme().matches("(?i)https?")) {
                return uri;
            }
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new XPathException(Http.shown(href) + " is no usable URI", "FODC0005");
        }
        String cause = "Reading " + Http.shown(href) + " is not allowed.";
        log.report(XsltCodes.ACCESS_REFUSED.hint(cause));
        throw new XPathException(cause, "FODC0002");
    }
}
