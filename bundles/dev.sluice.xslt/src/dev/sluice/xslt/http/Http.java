package dev.sluice.xslt.http;

import dev.sluice.core.Speculation;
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
import java.util.Optional;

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
        if (!surroundings.trust().network()) {
            log.report(FunctionCodes.NETWORK_REFUSED.hint("The request to " + shown(request.url()) + " was not sent."));
            throw new IOException("the network is not allowed");
        }
        Speculation.requireTurn();
        Optional<CannedResponse> heard = state.conversations().answerTo(request);
        CannedResponse response = heard.isPresent()
                ? heard.get()
                : state.cancellation().await(() -> Exchange.perform(request, uri, settings, surroundings.trust()));
        state.conversations().remember(request, response);
        return response;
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
