package dev.sluice.exchange;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jgit.transport.http.HttpConnection;
import org.eclipse.jgit.transport.http.JDKHttpConnectionFactory;

/** Opens the connections of one fetch, each by the route that the user's settings give for its address. */
@NonNullByDefault({})
final class ProxiedConnections extends JDKHttpConnectionFactory {

    private final ProxySettings settings;

    /** Java remembers a login by its authenticator, and cannot be asked for one again in the middle of a POST. */
    private final Map<ProxyRoute, Authenticator> authenticators = new HashMap<>();

    private ProxyRoute last = ProxyRoute.DIRECT;

    ProxiedConnections(ProxySettings settings) {
        this.settings = settings;
    }

    /** The route of the latest connection, if that was through a proxy. */
    Optional<ProxyRoute> proxyUsed() {
        return Optional.of(last).filter(route -> route.proxy().type() != Proxy.Type.DIRECT);
    }

    @Override
    public HttpConnection create(URL url, Proxy byJava) throws IOException {
        last = settings.routeTo(url, byJava);
        HttpURLConnection connection = (HttpURLConnection) url.openConnection(last.proxy());
        if (last.login().isPresent()) {
            connection.setAuthenticator(authenticators.computeIfAbsent(last, ProxyRoute::authenticator));
        }
        // JGit wraps only a connection that it has had from a URL.
        URLStreamHandler prepared = new URLStreamHandler() {
            @Override
            protected URLConnection openConnection(URL same) {
                return connection;
            }
        };
        return super.create(URL.of(URI.create(url.getProtocol() + "://prepared"), prepared));
    }
}
