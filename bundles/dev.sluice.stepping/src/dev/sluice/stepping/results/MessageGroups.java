package dev.sluice.stepping.results;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.diagnostic.SourceLocation;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A run's messages, grouped by cause. One thread adds to it, and any may read it. */
public final class MessageGroups {
    private static final int MOST_GROUPS = 500;
    private static final int LONGEST_WORDING = 300;
    /**
     * Matches the quoted values and the numbers in a message. A value may itself hold quotes, so a match runs from the
     * first quote to the last.
     */
    private static final Pattern PARTICULARS = Pattern.compile("\".*\"|\\d+");

    /**
     * @param key identifies the cause across runs, as long as its line of code does not move
     * @param first the first such message
     * @param firstRecord its record's ordinal, if it has one
     * @param records how many records have such a message
     */
    public record Group(String key, Diagnostic first, OptionalInt firstRecord, long count, int records) {}

    private static final class Count {
        final Diagnostic first;
        final OrdinalSet records;
        long count;

        Count(Diagnostic first, OrdinalSet records) {
            this.first = first;
            this.records = records;
        }
    }

    private final Map<String, Count> groups = new LinkedHashMap<>();

    /** Adds a hint, whose count already covers all its occurrences. */
    synchronized void addHint(Diagnostic hint, OrdinalSet records) {
        Count seen = new Count(hint, records);
        seen.count = hint.count();
        groups.put(keyOf(hint), seen);
    }

    synchronized void add(Diagnostic message, OptionalInt ordinal) {
        String key = keyOf(message);
        Count seen = groups.computeIfAbsent(
                groups.size() < MOST_GROUPS || groups.containsKey(key) ? key : kindOf(message),
                _ -> new Count(message, new OrdinalSet()));
        seen.count += message.count();
        ordinal.ifPresent(seen.records::add);
    }

    public static String keyOf(Diagnostic message) {
        // An element gives each hint once, however many places and wordings it has had.
        return message.severity() == Severity.HINT ? kindOf(message) : kindOf(message) + " " + causeOf(message);
    }

    private static String kindOf(Diagnostic message) {
        return message.severity() + " " + message.code().id() + " " + message.element();
    }

    /** Tells causes apart: by the line of code if there is one, and otherwise by the wording without its values. */
    private static String causeOf(Diagnostic message) {
        SourceLocation place = message.place();
        if (place != null && place.document() != null && place.position().isKnown()) {
            return place.document() + ":" + place.position().line();
        }
        String wording = PARTICULARS.matcher(message.message()).replaceAll("");
        return wording.substring(0, Math.min(wording.length(), LONGEST_WORDING));
    }

    /** The groups, the most severe first and then the most frequent. */
    public synchronized List<Group> all() {
        return groups.entrySet().stream()
                .map(entry -> {
                    Count seen = entry.getValue();
                    return new Group(
                            entry.getKey(),
                            seen.first,
                            seen.records.stream().findFirst(),
                            seen.count,
                            seen.records.size());
                })
                .sorted(Comparator.comparing((Group group) -> group.first.severity())
                        .thenComparingLong(Group::count)
                        .reversed())
                .toList();
    }

    public synchronized boolean has(String key, int ordinal) {
        Count seen = groups.get(key);
        return seen != null && seen.records.contains(ordinal);
    }

    /** The ordinals of a group's records, or of some that are evenly spread among them. */
    public synchronized int[] spreadOf(String key, int most) {
        int[] all = groups.get(key).records.stream().toArray();
        int count = Math.min(all.length, most);
        return IntStream.range(0, count)
                .map(index -> all[(int) ((long) index * all.length / count)])
                .toArray();
    }
}
