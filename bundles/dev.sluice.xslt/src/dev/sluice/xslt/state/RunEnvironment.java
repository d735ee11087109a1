package dev.sluice.xslt.state;

import static java.util.stream.Collectors.joining;

import dev.sluice.core.TrustGrants;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a run sees apart from its stream and its documents: the clock, the user and the network.
 *
 * @param user whom {@code current-user} names; a server has none in ordinary processing
 * @param parentId the id of the stream from which the input was made
 * @param hosts addresses by host name, which answer in place of DNS
 * @param responses which answer in place of a server
 */
public record RunEnvironment(
        Clock clock,
        TrustGrants trust,
        @Nullable String user,
        @Nullable Long parentId,
        Map<String, String> hosts,
        List<CannedResponse> responses) {
    public static RunEnvironment offline(Clock clock) {
        return new RunEnvironment(clock, TrustGrants.NONE, null, null, Map.of(), List.of());
    }

    public RunEnvironment under(TrustGrants other) {
        return new RunEnvironment(clock, other, user, parentId, hosts, responses);
    }

    /** Everything but the clock, as text for the key of a cache. */
    public String withoutClock() {
        return Stream.of(trust, user, parentId, new TreeMap<>(hosts), responses)
                .map(String::valueOf)
                .collect(joining("\n"));
    }
}
