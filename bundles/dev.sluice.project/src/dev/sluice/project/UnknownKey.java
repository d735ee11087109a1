package dev.sluice.project;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.diagnostic.SourceLocation;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/**
 * A key of a settings file that Sluice does not know. It may be the user's own, or a later Sluice's, so it is kept.
 *
 * @param name with the path that leads to it
 * @param meant the known key of which it seems to be a misspelling
 */
public record UnknownKey(Path file, String name, Optional<String> meant) {

    /** A shorter key may differ by only one character, since {@code note} is no misspelling of {@code now}. */
    private static final int SHORTEST_WITH_TWO_SLIPS = 8;

    static UnknownKey of(Path file, String path, String key, Set<String> known) {
        return new UnknownKey(
                file,
                path + key,
                known.stream().sorted().filter(other -> isNearMiss(key, other)).findFirst());
    }

    private static boolean isNearMiss(String key, String known) {
        int slips = known.length() < SHORTEST_WITH_TWO_SLIPS ? 1 : 2;
        return new DamerauLevenshteinDistance(slips).apply(plain(key), plain(known)) >= 0;
    }

    /** Ignores case, separators and a plural ending, so that those do not count as differences. */
    private static String plain(String key) {
        return key.toLowerCase(Locale.ROOT)
                .replaceAll("[-_ ]", "")
                .replaceFirst("ies$", "y")
                .replaceFirst("s$", "");
    }

    Diagnostic hint() {
        return at(Severity.HINT);
    }

    /** A result that was got without a setting which the user meant to give proves nothing. */
    public static void refuseMisspelt(List<UnknownKey> keys) throws Refusal {
        List<Diagnostic> faults = misspeltAmong(keys, Severity.FATAL);
        if (!faults.isEmpty()) {
            throw new Refusal(faults);
        }
    }

    public static List<Diagnostic> misspeltAmong(List<UnknownKey> keys, Severity severity) {
        return keys.stream()
                .filter(key -> key.meant.isPresent())
                .map(key -> key.at(severity))
                .toList();
    }

    private Diagnostic at(Severity severity) {
        String advice =
                meant.map(key -> "Did you mean " + MessageText.quote(key) + "?").orElse("Check its spelling.");
        return ProjectCodes.UNKNOWN_KEY
                .at(severity, "The key " + MessageText.quote(name) + " is ignored. " + advice)
                .at(SourceLocation.inFile(file.toString()));
    }
}
