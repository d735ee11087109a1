package dev.sluice.xslt.function;

import dev.sluice.core.Speculation;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.xslt.state.Surroundings;
import java.io.IOException;
import java.net.InetAddress;
import java.util.Map;
import java.util.Optional;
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
            if (surroundings.trust().network()) {
                Speculation.requireTurn();
                return Optional.of(call.state().cancellation().await(() -> InetAddress.getByName(host)));
            }
            if (host.equalsIgnoreCase("localhost")) {
                return Optional.of(InetAddress.getByAddress(
                        host, InetAddress.getLoopbackAddress().getAddress()));
            }
            if (host.matches("(?=.*[A-Za-z])[\\w.-]+")) {
                call.hint(FunctionCodes.NETWORK_REFUSED, "did not look up " + Words.quote(host) + ".");
            }
            return Optional.empty();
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
                .orElseGet(() -> {
                    if (surroundings.trust().network()) {
                        Speculation.requireTurn();
                        return askDnsFor(address, call);
                    }
                    call.hint(FunctionCodes.NETWORK_REFUSED, "did not look up " + address.getHostAddress() + ".");
                    return address.getHostAddress();
                });
    }

    private static String askDnsFor(InetAddress address, Call call) {
        try {
            return call.state().cancellation().await(address::getHostName);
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
