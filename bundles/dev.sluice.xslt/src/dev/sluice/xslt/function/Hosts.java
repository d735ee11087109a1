package dev.sluice.xslt.function;

import dev.sluice.core.NotSent;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.xslt.state.Surroundings;
import java.io.IOException;
import java.net.InetAddress;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Finds addresses as {@link InetAddress#getByName} does, but asks DNS only if the user allows the network. */
final class Hosts {
    private Hosts() {}

    static Optional<InetAddress> resolve(String host, Call call) {
        if (host.isEmpty()) {
            return Optional.of(InetAddress.getLoopbackAddress());
        }
        Surroundings surroundings = call.state().surroundings();
        try {
            Optional<InetAddress> literal = literal(host);
            if (literal.isPresent() || host.contains(":")) {
                return literal;
            }
            Optional<InetAddress> listed = listed(surroundings)
                    .filter(entry -> entry.getKey().equalsIgnoreCase(host))
                    .findFirst()
                    .flatMap(entry -> literal(entry.getValue()));
            if (listed.isPresent()) {
                return Optional.of(InetAddress.getByAddress(host, listed.get().getAddress()));
            }
            if (host.equalsIgnoreCase("localhost")) {
                return Optional.of(InetAddress.getByAddress(
                        host, InetAddress.getLoopbackAddress().getAddress()));
            }
            return host.matches("(?=.*[A-Za-z])[\\w.-]+")
                    ? Optional.of(askDns(host, () -> InetAddress.getByName(host), call))
                    : Optional.empty();
        } catch (IOException unresolvable) {
            return Optional.empty();
        }
    }

    /** The reverse lookup of an address, or else the address itself. */
    static String nameOf(String given, InetAddress address, Call call) {
        if (literal(given).isEmpty()) {
            return given.isEmpty() ? "localhost" : given;
        }
        Surroundings surroundings = call.state().surroundings();
        return listed(surroundings)
                .filter(entry -> literal(entry.getValue()).equals(Optional.of(address)))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseGet(() -> askDnsFor(address, call));
    }

    /** Whoever serves a host's name learns of the question, so the host must be allowed. */
    private static <T> T askDns(String host, Callable<T> lookup, Call call) throws IOException {
        try {
            return call.state().network().ask(host, host, lookup, call.state().cancellation());
        } catch (NotSent unsent) {
            call.report(unsent.hint(
                    FunctionCodes.NETWORK_REFUSED, call.name() + " did not look up " + Words.quote(host) + "."));
            throw unsent;
        }
    }

    private static String askDnsFor(InetAddress address, Call call) {
        try {
            return askDns(address.getHostAddress(), address::getHostName, call);
        } catch (IOException unresolvable) {
            return address.getHostAddress();
        }
    }

    private static Stream<Map.Entry<String, String>> listed(Surroundings surroundings) {
        return surroundings.hosts().entrySet().stream().sorted(Map.Entry.comparingByKey());
    }

    private static Optional<InetAddress> literal(String text) {
        try {
            return Optional.of(InetAddress.ofLiteral(text));
        } catch (IllegalArgumentException notLiteral) {
            return Optional.empty();
        }
    }
}
