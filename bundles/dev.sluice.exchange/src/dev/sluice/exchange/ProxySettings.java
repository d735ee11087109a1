package dev.sluice.exchange;

import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.transport.URIish;

/**
 * Chooses the proxy for an address. The first of these that names one wins: Git's {@code http.proxy}, Java's properties,
 * the environment, and the system's settings. A host in {@code no_proxy} has none.
 */
public final class ProxySettings {

    private static final String HTTP = "http";
    private static final String PROXY = "proxy";

    private final Config git;

    ProxySettings(Config git) {
        this.git = git;
    }

    /** Java reads these properties only once, so this comes before the first connection. The user's own values stay. */
    public static void enable() {
        // On Linux the system's settings are a desktop's, whose libraries complain on standard error where there is
        // none.
        if (!System.getProperty("os.name").equals("Linux") || System.getenv("XDG_CURRENT_DESKTOP") != null) {
            System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
        }
        // Like Git, Sluice gives a proxy the password in its address when it asks for a tunnel.
        System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
    }

    /** @param byJava what Java has chosen, from its properties or the system's settings */
    ProxyRoute routeTo(URL url, Proxy byJava) throws IOException {
        if (isExempt(url)) {
            return ProxyRoute.DIRECT;
        }
        String section = sectionFor(url).orElse(null);
        if (hasProxy(section)) {
            return ProxyRoute.of(Objects.toString(git.getString(HTTP, section, PROXY), ""), "Git's http.proxy");
        }
        String scheme = url.getProtocol();
        if (System.getProperty(scheme + ".proxyHost") != null) {
            return new ProxyRoute(byJava, Optional.empty(), "Java's " + scheme + ".proxyHost");
        }
        for (String name : List.of(scheme + "_proxy", "all_proxy")) {
            Optional<String> address = variable(name);
            if (address.isPresent()) {
                return ProxyRoute.of(address.get(), name);
            }
        }
        return new ProxyRoute(byJava, Optional.empty(), "the system's settings");
    }

    private static Optional<String> variable(String name) {
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .flatMap(spelling -> Stream.ofNullable(System.getenv(spelling)))
                .filter(value -> !value.isBlank())
                .findFirst();
    }

    /** An entry of {@code no_proxy} is {@code *}, a host, a domain or a block of addresses, and may have a port. */
    private static boolean isExempt(URL url) {
        String host = url.getHost().toLowerCase(Locale.ROOT).replaceAll("^\\[|]$", "");
        return Stream.of(
                        variable("no_proxy").orElse("").toLowerCase(Locale.ROOT).split("[,\\s]+"))
                .map(entry -> entry.replaceFirst("^([^:]*):" + portOf(url) + "$", "$1")
                        .replaceAll("^\\*?\\.|^\\[|]$", ""))
                .anyMatch(entry -> entry.equals("*")
                        || host.equals(entry)
                        || host.endsWith("." + entry)
                        || isInBlock(host, entry));
    }

    private static boolean isInBlock(String host, String block) {
        String[] startAndBits = block.split("/");
        if (startAndBits.length != 2) {
            return false;
        }
        try {
            byte[] address = InetAddress.ofLiteral(host).getAddress();
            byte[] start = InetAddress.ofLiteral(startAndBits[0]).getAddress();
            int differing =
                    new BigInteger(1, address).xor(new BigInteger(1, start)).bitLength();
            return address.length == start.length && differing <= 8 * start.length - Integer.parseInt(startAndBits[1]);
        } catch (IllegalArgumentException noAddress) {
            return false;
        }
    }

    /** The most specific {@code [http "URL"]} that has a proxy. JGit matches these too, but not for this key. */
    private Optional<String> sectionFor(URL url) {
        return git.getSubsections(HTTP).stream()
                .filter(section -> hasProxy(section) && covers(section, url))
                .max(Comparator.comparing((String section) -> !section.contains("*"))
                        .thenComparing(String::length));
    }

    /** An empty value counts, since it turns the proxy off. */
    private boolean hasProxy(@Nullable String section) {
        return git.getNames(HTTP, section, true).contains(PROXY);
    }

    private static boolean covers(String section, URL url) {
        try {
            URIish pattern = new URIish(section);
            String hosts = Pattern.quote(String.valueOf(pattern.getHost())).replace("*", "\\E[^.]+\\Q");
            String path = Objects.toString(pattern.getPath(), "").replaceFirst("/$", "");
            return url.getProtocol().equalsIgnoreCase(pattern.getScheme())
                    && url.getHost().matches("(?i)" + hosts)
                    && portOf(url) == (pattern.getPort() < 0 ? url.getDefaultPort() : pattern.getPort())
                    && (url.getPath() + "/").startsWith(path + "/");
        } catch (URISyntaxException noUrl) {
            return false;
        }
    }

    private static int portOf(URL url) {
        return url.getPort() < 0 ? url.getDefaultPort() : url.getPort();
    }
}
