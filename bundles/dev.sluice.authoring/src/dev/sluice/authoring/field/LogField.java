package dev.sluice.authoring.field;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A field of a log's records, as a translation would read it. */
public final class LogField {
    /** What logs write for "none". The long number is the Linux audit log's. */
    public static final Set<String> PLACEHOLDERS = Set.of(
            "-",
            "?",
            "\"\"",
            "unset",
            "unknown",
            "null",
            "NULL",
            "(null)",
            "(empty)",
            "(unknown)",
            "N/A",
            "4294967295");

    private final String xpath;
    private final List<String> labels;
    private final List<String> names;
    private final SortedMap<Integer, String> examples;
    private final List<String> present;
    private final boolean alwaysFilled;

    /**
     * @param labels the names of its ancestors within the record, and its own
     * @param examples its values as they are written, by the index of the example record
     */
    LogField(String xpath, List<String> labels, SortedMap<Integer, String> examples, boolean alwaysFilled) {
        this.xpath = xpath;
        this.labels = labels;
        this.examples = examples;
        this.alwaysFilled = alwaysFilled;
        // A heading's unit or remark is no part of the name, unless it is all of a W3C field's.
        names = labels.stream()
                .map(label -> label.toLowerCase(Locale.ROOT)
                        .replaceAll("(?<=\\w{3}) ?[(\\[].*[)\\]]$", "")
                        .replaceAll("[^\\p{L}\\d]", ""))
                .toList();
        present = examples.values().stream()
                .filter(LogField::isPresent)
                .map(String::strip)
                .toList();
    }

    public static boolean isPresent(String value) {
        return !value.isBlank() && !PLACEHOLDERS.contains(value.strip());
    }

    /** From the record. */
    public String xpath() {
        return xpath;
    }

    /** What a person would call it. */
    public String label() {
        return String.join(".", labels);
    }

    /** Its own name, as it is written. */
    String key() {
        return labels.getLast();
    }

    /** Its own name, reduced to lower-case letters and digits. */
    public String name() {
        return names.getLast();
    }

    /** The names of its ancestors within the record, reduced likewise. */
    public List<String> parents() {
        return names.subList(0, names.size() - 1);
    }

    public SortedMap<Integer, String> examples() {
        return examples;
    }

    /** Its value in an example record, or nothing if it has none there or a placeholder. */
    public String valueIn(int record) {
        String value = examples.getOrDefault(record, "");
        return isPresent(value) ? value.strip() : "";
    }

    /** The examples that are no placeholders. */
    public List<String> present() {
        return present;
    }

    /** Whether every record of the log fills it. */
    public boolean isAlwaysFilled() {
        return alwaysFilled;
    }

    /** The share of its first present values that pass a test, from 0 to 1. */
    public double shareOf(Predicate<String> test) {
        return present.stream()
                .limit(200)
                .mapToInt(value -> test.test(value) ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** The index of the first wanted name that equals its own name, either alone or joined to its parent's. */
    public OptionalInt rankIn(List<String> wanted) {
        String joined = joinedName();
        return IntStream.range(0, wanted.size())
                .filter(rank ->
                        wanted.get(rank).equals(name()) || wanted.get(rank).equals(joined))
                .findFirst();
    }

    String joinedName() {
        return String.join("", names.subList(Math.max(names.size() - 2, 0), names.size()));
    }
}
