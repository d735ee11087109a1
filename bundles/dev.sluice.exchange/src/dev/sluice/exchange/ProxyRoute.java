package dev.sluice.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URLDecoder;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The way to a server: straight there, or through a proxy.
 *
 * @param login the proxy's user and password, joined by a colon
 * @param setting the name of the setting that chose it
 */
record ProxyRoute(Proxy proxy, Optional<String> login, String setting) {

    static final ProxyRoute DIRECT = new ProxyRoute(Proxy.NO_PROXY, Optional.empty(), "");

    private static final Pattern ADDRESS =
            Pattern.compile("(?i)(?:(http|socks[45]?[ah]?)://)?(?:(.*)@)?(\\[[^]]+]|[^:/\\s]+)(?::(\\d{1,5}))?/?");

    /** Git's, for a proxy that names none. */
    private static final int USUAL_PORT = 1080;

    private static final int LAST_PORT = 65_535;

    /** @param address as Git takes it, and empty for no proxy */
    static ProxyRoute of(String address, String setting) throws IOException {
        if (address.isBlank()) {
            return DIRECT;
        }
        Matcher parts = ADDRESS.matcher(address.strip());
        int port = !parts.matches() ? 0 : parts.group(4) == null ? USUAL_PORT : Integer.parseInt(parts.group(4));
        if (port == 0 || port > LAST_PORT) {
            throw new IOException(
                    setting + " must be a proxy's address, such as http://proxy:8080 or socks5://proxy:1080");
        }
        boolean socks = parts.group(1) != null && !parts.group(1).equalsIgnoreCase("http");
        return new ProxyRoute(
                new Proxy(socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP, new InetSocketAddress(parts.group(3), port)),
                Optional.ofNullable(parts.group(2)),
                setting);
    }

    /** Answers the proxy, and never the server. Java asks again only if the password is wrong, and that could lock an account. */
    Authenticator authenticator() {
        AtomicBoolean answered = new AtomicBoolean();
        return new Authenticator() {
            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                if (login.isEmpty() || getRequestorType() != RequestorType.PROXY || answered.getAndSet(true)) {
                    return null;
                }
                String[] userAndPassword = login.get().split(":", 2);
                return new PasswordAuthentication(
                        decoded(userAndPassword[0]),
                        (userAndPassword.length > 1 ? decoded(userAndPassword[1]) : "").toCharArray());
            }
        };
    }

    private static String decoded(String text) {
        return URLDecoder.decode(text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
    }

    /** The text never holds the password. */
    @Override
    public String toString() {
        return proxy.address() instanceof InetSocketAddress address
                ? "the proxy " + address.getHostString() + ":" + address.getPort() + ", from " + setting
                : "no proxy";
    }
}
