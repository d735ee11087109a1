package dev.sluice.xslt.trace;

import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.xml.NodeAddress;
import dev.sluice.reference.LookupReport;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a value was computed from.
 *
 * @param fields nodes of the filter's input
 * @param through the variables, parameters and instructions that it has passed, the earliest first
 */
public record ValueSources(List<NodeAddress> fields, List<Lookup> lookups, List<StylesheetElement> through) {
    static final ValueSources NONE = new ValueSources(List.of(), List.of(), List.of());

    /** A sum over a long sequence has more sources than anyone would read. */
    private static final int MOST = 200;

    public record Lookup(LookupReport report, SourceLocation call) {}

    static ValueSources of(NodeAddress field) {
        return new ValueSources(List.of(field), List.of(), List.of());
    }

    ValueSources and(ValueSources other) {
        if (this == NONE || other == NONE) {
            return this == NONE ? other : this;
        }
        return new ValueSources(
                union(fields, other.fields), union(lookups, other.lookups), union(through, other.through));
    }

    ValueSources through(StylesheetElement site) {
        return new ValueSources(fields, lookups, union(through, List.of(site)));
    }

    private static <T> List<T> union(List<T> first, List<T> second) {
        return first.size() >= MOST || first.containsAll(second)
                ? first
                : Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
