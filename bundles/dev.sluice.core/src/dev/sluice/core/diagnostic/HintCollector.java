package dev.sluice.core.diagnostic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Gathers hints so that each is given once, at its first occurrence and with a count. Two are the same hint if they
 * have the same code and element.
 */
public final class HintCollector implements DiagnosticLog {
    private static final class Occurrences {
        final Diagnostic first;
        long count;

        Occurrences(Diagnostic first) {
            this.first = first;
        }
    }

    private final Map<String, Occurrences> byKind = new LinkedHashMap<>();

    @Override
    public void report(Diagnostic hint) {
        byKind.computeIfAbsent(hint.code().id() + " " + hint.element(), _ -> new Occurrences(hint)).count +=
                hint.count();
    }

    /** In order of first occurrence. */
    public List<Diagnostic> all() {
        return byKind.values().stream()
                .map(seen -> seen.first.times(seen.count))
                .toList();
    }
}
