package dev.sluice.xslt.state;

import static java.util.stream.Collectors.joining;

import dev.sluice.core.Trust;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The world outside the stream, as a run is to see it.
 *
 * @param user whom {@code current-user} names; a server has none in ordinary processing
 * @param parentId the id of the stream from which the input was made
 * @param hosts addresses by host name, which answer in place of DNS
 * @param responses which answer in place of a server
 */
public record Surroundings(
        Clock clock,
        Trust trust,
        @Nullable String user,
        @Nullable Long parentId,
        Map<String, String> hosts,
        List<CannedResponse> responses) {
    public static Surroundings offline(Clock clock) {
        return new Surroundings(clock, Trust.NONE, null, null, Map.of(), List.of());
    }

    public Surroundings under(Trust other) {
        return new Surroundings(clock, other, user, parentId, hosts, responses);
    }

    /** All of it that lasts from one run to the next, as text for the key of a cache. */
    public String withoutClock() {
        return Stream.of(trust, user, parentId, new TreeMap<>(hosts), responses)
                .map(String::valueOf)
                .collect(joining("\n"));
    }
}
