package dev.sluice.authoring.mapping;

import static java.util.stream.Collectors.joining;

import dev.sluice.core.xml.XPathText;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A field of a log's records, as a translation would read it.
 *
 * @param xpath from the record
 * @param names the names of its ancestors within the record and its own, reduced to lower-case letters and digits
 * @param values one for each example record; empty where it has none
 * @param alwaysFilled whether every record of the log fills it
 * @param repeats whether a record may have several
 */
public record LogField(
        String xpath, String label, List<String> names, List<String> values, boolean alwaysFilled, boolean repeats) {
    /** What logs write for "none". */
    static final Set<String> PLACEHOLDERS = Set.of("-", "?", "unset", "(null)", "N/A");

    public List<String> present() {
        return values.stream()
                .filter(value -> !value.isEmpty() && !PLACEHOLDERS.contains(value))
                .toList();
    }

    /** The share of its present values that pass a test, from 0 to 1. */
    double shareOf(Predicate<String> test) {
        return present().stream()
                .mapToInt(value -> test.test(value) ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** The index of the first wanted name that equals its own name, either alone or joined to its parent's. */
    OptionalInt rankIn(List<String> wanted) {
        String joined = String.join("", names.subList(Math.max(names.size() - 2, 0), names.size()));
        return IntStream.range(0, wanted.size())
                .filter(rank -> wanted.get(rank).equals(names.getLast())
                        || wanted.get(rank).equals(joined))
                .findFirst();
    }

    /** An XPath for its first value that is no placeholder. */
    String selector() {
        String seen = values.stream()
                .filter(PLACEHOLDERS::contains)
                .distinct()
                .sorted()
                .map(XPathText::literal)
                .collect(joining(", "));
        String all = seen.isEmpty()
                ? xpath
                : xpath + (seen.contains(", ") ? "[not(. = (" + seen + "))]" : "[. != " + seen + "]");
        return repeats ? "(" + all + ")[1]" : all;
    }
}
