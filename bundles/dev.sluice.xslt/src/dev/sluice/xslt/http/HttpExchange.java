package dev.sluice.xslt.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.json.JsonObject;
import dev.sluice.core.NetworkAccess;
import dev.sluice.core.RequestWithheld;
import dev.sluice.core.TrustGrants;
import dev.sluice.xslt.state.CannedResponse;
import java.io.IOException;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.hc.client5.http.classic.ExecChainHandler;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.impl.ChainElement;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.client5.http.ssl.HostnameVerificationPolicy;
import org.apache.hc.client5.http.ssl.HttpsSupport;
import org.apache.hc.client5.http.ssl.NoopHostnameVerifier;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.http.io.entity.EntityUtils;
import org.apache.hc.core5.http.io.support.ClassicRequestBuilder;
import org.apache.hc.core5.util.Timeout;

/** One real request, made with the library that Stroom uses so that redirects and headers behave alike. */
final class HttpExchange {
    /** What came of a request that was sent. */
    @FunctionalInterface
    interface Reply {
        /** @throws RequestWithheld if it was redirected to a host that is not allowed, which this run's network is then told */
        CannedResponse response(NetworkAccess network) throws IOException;
    }

    private HttpExchange() {}

    static Reply perform(
            HttpGateway.Request request, URI uri, ClientSettings settings, TrustGrants trust, NetworkAccess network)
            throws IOException {
        ClassicRequestBuilder message =
                ClassicRequestBuilder.create(request.method()).setUri(uri);
        request.headers().asMap().forEach(message::setHeader);
        if (!request.data().isEmpty()) {
            message.setEntity(
                    new ByteArrayEntity(request.data().getBytes(UTF_8), ContentType.create(request.mediaType())));
        }
        List<String> hops = new ArrayList<>();
        ExecChainHandler gate = (hop, scope, chain) -> {
            hops.add(scope.route.getTargetHost().getHostName());
            network.admit(hops.getLast());
            return chain.proceed(hop, scope);
        };
        try (CloseableHttpClient client = client(settings, trust, gate)) {
            CannedResponse response = client.execute(message.build(), received -> read(request, received));
            return _ -> response;
        } catch (RequestWithheld refused) {
            return later -> {
                later.admit(hops.getLast());
                throw refused;
            };
        } catch (UnknownHostException e) {
            throw new IOException("the host is unknown", e);
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** @param gate sees the request, and each to which it is redirected, before a connection is opened */
    private static CloseableHttpClient client(ClientSettings settings, TrustGrants trust, ExecChainHandler gate)
            throws IOException {
        PoolingHttpClientConnectionManagerBuilder connections = PoolingHttpClientConnectionManagerBuilder.create()
                .setDefaultConnectionConfig(ConnectionConfig.custom()
                        .setConnectTimeout(Timeout.of(settings.connectTimeout()))
                        .setSocketTimeout(Timeout.of(ClientSettings.LONG_TIMEOUT))
                        .build());
        if (settings.tls().isPresent()) {
            JsonObject tls = settings.tls().get();
            boolean verify = ClientSettings.flag(tls, "hostnameVerificationEnabled", true);
            connections.setTlsSocketStrategy(new DefaultClientTlsStrategy(
                    TlsContexts.context(tls, trust),
                    HostnameVerificationPolicy.CLIENT,
                    verify ? HttpsSupport.getDefaultHostnameVerifier() : NoopHostnameVerifier.INSTANCE));
        }
        return HttpClients.custom()
                .setConnectionManager(connections.build())
                .addExecInterceptorAfter(ChainElement.REDIRECT.name(), "trust", gate)
                .disableAutomaticRetries()
                .disableCookieManagement()
                .build();
    }

    private static CannedResponse read(HttpGateway.Request request, ClassicHttpResponse response) throws IOException {
        try (HttpEntity entity = response.getEntity()) {
            return new CannedResponse(
                    request.method(),
                    request.url(),
                    response.getCode(),
                    Objects.toString(response.getReasonPhrase(), ""),
                    Stream.of(response.getHeaders())
                            .map(header -> Map.entry(header.getName(), Objects.toString(header.getValue(), "")))
                            .toList(),
                    entity == null ? null : new String(EntityUtils.toByteArray(entity), UTF_8));
        }
    }
}
