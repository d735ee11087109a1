package dev.sluice.xslt.http;

import dev.sluice.core.Network;
import dev.sluice.core.NotSent;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.core.stream.Headers;
import dev.sluice.xslt.function.FunctionCodes;
import dev.sluice.xslt.state.CannedResponse;
import dev.sluice.xslt.state.StreamState;
import dev.sluice.xslt.state.Surroundings;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Objects;

/** Answers a request from the sample's canned responses or, if the user allows it, from the network. */
public final class Http {
    /** @param data the body, or empty for none */
    public record Request(String method, String url, Headers headers, String mediaType, String data) {}

    private Http() {}

    /** @throws IOException with a reason that holds no password */
    public static CannedResponse send(Request request, ClientSettings settings, StreamState state, Log log)
            throws IOException {
        Surroundings surroundings = state.surroundings();
        for (CannedResponse response : surroundings.responses()) {
            if (response.answers(request.method(), request.url())) {
                return response;
            }
        }
        URI uri = parse(request.url());
        Network network = state.network();
        String outcome = " was not sent.";
        try {
            Exchange.Reply reply = network.ask(
                    hostOf(uri),
                    List.of(request, settings),
                    () -> Exchange.perform(request, uri, settings, surroundings.trust(), network),
                    state.cancellation());
            outcome = " was redirected, and not sent on.";
            return reply.response(network);
        } catch (NotSent unsent) {
            log.report(unsent.hint(FunctionCodes.NETWORK_REFUSED, "The request to " + shown(request.url()) + outcome));
            throw unsent;
        }
    }

    /** {@link URI#getHost} gives none for a name with an underscore. */
    static String hostOf(URI uri) {
        return Objects.toString(uri.getAuthority(), "").replaceFirst("^.*@", "").replaceFirst(":\\d*$", "");
    }

    private static URI parse(String url) throws IOException {
        try {
            URI uri = new URI(url);
            if (uri.getRawAuthority() == null
                    || !String.valueOf(uri.getScheme()).matches("(?i)https?")) {
                throw new IOException("the URL must start with http:// or https:// and a host");
            }
            return uri;
        } catch (URISyntaxException e) {
            throw new IOException("the URL is bad: " + e.getReason(), e);
        }
    }

    /** A URL for a message, without any password in it. */
    public static String shown(String url) {
        return Words.quote(url.replaceFirst("(?<=//)[^/]*@", "").replaceAll("(?i)([?&][^=&]*password=)[^&]*", "$1…"));
    }
}
