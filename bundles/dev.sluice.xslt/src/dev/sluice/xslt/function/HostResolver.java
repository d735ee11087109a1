package dev.sluice.xslt.function;

import dev.sluice.core.RequestWithheld;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.xslt.fault.FunctionCodes;
import dev.sluice.xslt.state.RunEnvironment;
import java.io.IOException;
import java.net.InetAddress;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Finds addresses as {@link InetAddress#getByName} does, but asks DNS only if the user allows the network. */
final class HostResolver {
    private HostResolver() {}

    static Optional<InetAddress> resolve(String host, FunctionCall call) {
        if (host.isEmpty()) {
            return Optional.of(InetAddress.getLoopbackAddress());
        }
        RunEnvironment environment = call.state().environment();
        try {
            Optional<InetAddress> literal = literal(host);
            if (literal.isPresent() || host.contains(":")) {
                return literal;
            }
            Optional<InetAddress> listed = listed(environment)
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
    static String nameOf(String given, InetAddress address, FunctionCall call) {
        if (literal(given).isEmpty()) {
            return given.isEmpty() ? "localhost" : given;
        }
        RunEnvironment environment = call.state().environment();
        return listed(environment)
                .filter(entry -> literal(entry.getValue()).equals(Optional.of(address)))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseGet(() -> askDnsFor(address, call));
    }

    /** A DNS query tells the name to another machine, so the user must have allowed that host. */
    private static <T> T askDns(String host, Callable<T> lookup, FunctionCall call) throws IOException {
        try {
            return call.state().network().ask(host, host, lookup, call.state().cancellation());
        } catch (RequestWithheld unsent) {
            call.report(unsent.hint(
                    FunctionCodes.NETWORK_REFUSED, call.name() + " did not look up " + MessageText.quote(host) + "."));
            throw unsent;
        }
    }

    private static String askDnsFor(InetAddress address, FunctionCall call) {
        try {
            return askDns(address.getHostAddress(), address::getHostName, call);
        } catch (IOException unresolvable) {
            return address.getHostAddress();
        }
    }

    private static Stream<Map.Entry<String, String>> listed(RunEnvironment environment) {
        return environment.hosts().entrySet().stream().sorted(Map.Entry.comparingByKey());
    }

    private static Optional<InetAddress> literal(String text) {
        try {
            return Optional.of(InetAddress.ofLiteral(text));
        } catch (IllegalArgumentException notLiteral) {
            return Optional.empty();
        }
    }
}
