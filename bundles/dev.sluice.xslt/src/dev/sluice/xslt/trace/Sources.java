package dev.sluice.xslt.trace;

import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.xml.Spot;
import dev.sluice.reference.LookupReport;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a value was computed from.
 *
 * @param fields nodes of the filter's input
 * @param through the variables, parameters and instructions that it has passed, the earliest first
 */
public record Sources(List<Spot> fields, List<Lookup> lookups, List<Site> through) {
    static final Sources NONE = new Sources(List.of(), List.of(), List.of());

    /** A sum over a long sequence has more sources than anyone would read. */
    private static final int MOST = 200;

    public record Lookup(LookupReport report, Place call) {}

    static Sources of(Spot field) {
        return new Sources(List.of(field), List.of(), List.of());
    }

    Sources and(Sources other) {
        if (this == NONE || other == NONE) {
            return this == NONE ? other : this;
        }
        return new Sources(union(fields, other.fields), union(lookups, other.lookups), union(through, other.through));
    }

    Sources through(Site site) {
        return new Sources(fields, lookups, union(through, List.of(site)));
    }

    private static <T> List<T> union(List<T> first, List<T> second) {
        return first.size() >= MOST || first.containsAll(second)
                ? first
                : Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
