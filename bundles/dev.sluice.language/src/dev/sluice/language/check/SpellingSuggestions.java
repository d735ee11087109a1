package dev.sluice.language.check;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a misspelt name may have meant. */
final class SpellingSuggestions {
    private static final int LONGEST = 100;

    private SpellingSuggestions() {}

    /** The closest known name, if it needs no more than about one edit for every three letters. Case is ignored. */
    static Optional<String> nearest(String typed, Collection<String> known) {
        int most = typed.length() > LONGEST ? 0 : Math.min((typed.length() + 1) / 3 + (typed.length() == 4 ? 1 : 0), 3);
        LevenshteinDistance limited = new LevenshteinDistance(most);
        ToIntFunction<String> distance =
                other -> limited.apply(typed.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT));
        return known.stream()
                .filter(other -> !other.equals(typed) && distance.applyAsInt(other) >= 0)
                .min(Comparator.comparingInt(distance)
                        .thenComparingInt(other -> Math.abs(other.length() - typed.length())));
    }
}
