package dev.sluice.xslt.http;

import dev.sluice.core.NetworkAccess;
import dev.sluice.core.RequestWithheld;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.stream.PartHeaders;
import dev.sluice.xslt.fault.FunctionCodes;
import dev.sluice.xslt.state.CannedResponse;
import dev.sluice.xslt.state.RunEnvironment;
import dev.sluice.xslt.state.StreamState;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Objects;

/** Answers a request from the sample's canned responses or, if the user allows it, from the network. */
public final class HttpGateway {
    /** @param data the body, or empty for none */
    public record Request(String method, String url, PartHeaders headers, String mediaType, String data) {}

    private HttpGateway() {}

    /** @throws IOException with a reason that holds no password */
    public static CannedResponse send(Request request, ClientSettings settings, StreamState state, DiagnosticLog log)
            throws IOException {
        RunEnvironment environment = state.environment();
        for (CannedResponse response : environment.responses()) {
            if (response.answers(request.method(), request.url())) {
                return response;
            }
        }
        URI uri = parse(request.url());
        NetworkAccess network = state.network();
        String outcome = " was not sent.";
        try {
            HttpExchange.Reply reply = network.ask(
                    hostOf(uri),
                    List.of(request, settings),
                    () -> HttpExchange.perform(request, uri, settings, environment.trust(), network),
                    state.cancellation());
            outcome = " was redirected, and not sent on.";
            return reply.response(network);
        } catch (RequestWithheld unsent) {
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
        return MessageText.quote(
                url.replaceFirst("(?<=//)[^/]*@", "").replaceAll("(?i)([?&][^=&]*password=)[^&]*", "$1…"));
    }
}
