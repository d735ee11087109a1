package dev.sluice.xslt.network;

import java.net.InetAddress;
import java.util.List;
import java.util.Locale;

/** Hosts by name or address. {@code *.example.org} stands for all in a domain, and {@code 192.0.2.*} for all on a network. */
public record AllowedHosts(List<String> patterns) {

    private static final String DOMAIN = "\\*(\\.[\\w-]+)*\\.[a-z][\\w-]*";
    private static final String NETWORK = "(\\d{1,3}\\.){1,3}\\*";
    private static final String IPV4 = "(\\d{1,3}\\.){3}\\d{1,3}";

    public AllowedHosts {
        patterns = patterns.stream().map(AllowedHosts::canonical).distinct().toList();
    }

    public static boolean isPattern(String text) {
        return canonical(text)
                .matches("[\\w-]+(\\.[\\w-]+)*|([\\da-f]{1,4}:){7}[\\da-f]{1,4}|" + DOMAIN + "|" + NETWORK);
    }

    boolean contains(String host) {
        String name = canonical(host);
        return patterns.stream().anyMatch(pattern -> matches(pattern, name));
    }

    private static boolean matches(String pattern, String host) {
        if (pattern.startsWith("*.")) {
            return host.endsWith(pattern.substring(1));
        }
        return pattern.endsWith(".*")
                ? host.matches(IPV4) && host.startsWith(pattern.substring(0, pattern.length() - 1))
                : host.equals(pattern);
    }

    /** An IPv6 address has many spellings. */
    static String canonical(String host) {
        try {
            return host.contains(":") ? InetAddress.ofLiteral(host).getHostAddress() : host.toLowerCase(Locale.ROOT);
        } catch (IllegalArgumentException noAddress) {
            return host;
        }
    }
}
