package dev.sluice.xslt.http;

import dev.sluice.core.Cancellation;
import dev.sluice.core.NetworkAccess;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.Set;
import org.apache.hc.core5.http.ContentType;

/**
 * What {@code doc} or {@code unparsed-text} reads from a URL. It is fetched as Saxon would, but one redirect at a time,
 * so that each host must be allowed.
 *
 * @param charset that which the server names
 */
public record UrlDownload(byte[] body, Optional<Charset> charset) {

    private static final int MOST_REDIRECTS = 20;
    private static final Set<Integer> REDIRECTS = Set.of(300, 301, 302, 303, 307);

    private record Hop(UrlDownload download, Optional<URI> onwards) {}

    public static UrlDownload of(URI first, NetworkAccess network, Cancellation cancellation) throws IOException {
        URI next = first;
        for (int redirects = 0; redirects < MOST_REDIRECTS; redirects++) {
            URI uri = next;
            Hop hop = network.ask(HttpGateway.hostOf(uri), uri, () -> fetch(uri), cancellation);
            if (hop.onwards.isEmpty()) {
                return hop.download;
            }
            next = hop.onwards.get();
        }
        throw new IOException("it is redirected too often");
    }

    private static Hop fetch(URI uri) throws IOException {
        try {
            HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection();
            connection.setInstanceFollowRedirects(false);
            try (InputStream in = connection.getInputStream()) {
                Optional<Charset> charset = Optional.ofNullable(ContentType.parseLenient(connection.getContentType()))
                        .map(ContentType::getCharset);
                return new Hop(new UrlDownload(in.readAllBytes(), charset), redirectOf(connection, uri));
            }
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** The runtime follows none that changes the scheme. */
    private static Optional<URI> redirectOf(HttpURLConnection connection, URI from)
            throws IOException, URISyntaxException {
        String location = connection.getHeaderField("Location");
        return location == null || !REDIRECTS.contains(connection.getResponseCode())
                ? Optional.empty()
                : Optional.of(from.resolve(new URI(location.replace(" ", "%20"))))
                        .filter(target -> from.getScheme().equalsIgnoreCase(target.getScheme()));
    }
}
