package dev.sluice.core.diagnostic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Gathers hints so that each is given once, at its first occurrence and with a count. Two are the same hint if they
 * have the same code and element.
 */
public final class HintCollector implements DiagnosticLog {
    /** What all the occurrences of one hint have in common. */
    public record Key(String code, @Nullable String element) {
        public static Key of(Diagnostic hint) {
            return new Key(hint.code().id(), hint.element());
        }
    }

    private static final class Occurrences {
        final Diagnostic first;
        long count;

        Occurrences(Diagnostic first) {
            this.first = first;
        }
    }

    private final Map<Key, Occurrences> byKind = new LinkedHashMap<>();

    @Override
    public void report(Diagnostic hint) {
        byKind.computeIfAbsent(Key.of(hint), _ -> new Occurrences(hint)).count += hint.count();
    }

    /** In order of first occurrence. */
    public List<Diagnostic> all() {
        return byKind.values().stream()
                .map(seen -> seen.first.times(seen.count))
                .toList();
    }
}
