package dev.sluice.authoring.mapping;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.xml.XPathText;
import dev.sluice.xslt.date.DatePatternCache;
import dev.sluice.xslt.date.DatePatterns;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One way to get a record's time.
 *
 * @param fields one field, or a date's field and then a time of day's
 * @param timestamp a regular expression for the time within the text, or empty if the text is all time
 * @param pattern how to read it, or empty for a count from 1970
 * @param orders the orders of day, month and year under which all its dates can be read
 * @param reads the indexes of the example records whose time it gives
 */
record TimeSource(List<LogField> fields, String timestamp, String pattern, List<DateOrder> orders, BitSet reads) {
    private static final Pattern EPOCH = Pattern.compile("(?:9[4-9]\\d{7}|[1-3]\\d{9})(?:\\d{3}){0,3}(?:\\.\\d+)?");

    /** Forms that cannot be told from their shape alone. */
    private static final List<Map.Entry<String, String>> ODD_FORMS = List.of(
            Map.entry("\\d{8}-\\d\\d?:\\d\\d?:\\d\\d?:\\d+", "yyyyMMdd-HH:mm:ss:SSS"),
            Map.entry("\\d{6} \\d{6}", "yyMMdd HHmmss"),
            Map.entry("\\d{4} \\d\\d:\\d\\d:\\d\\d\\.\\d+", "MMdd HH:mm:ss.SSSSSS"));

    static List<String> textsOf(List<LogField> fields, String timestamp) {
        Pattern inside = Pattern.compile(timestamp);
        return IntStream.range(0, fields.getFirst().values().size())
                .mapToObj(record ->
                        fields.stream().map(field -> field.values().get(record)).collect(joining(" ")))
                .map(text -> timestamp.isEmpty()
                        ? text
                        : inside.matcher(text)
                                .results()
                                .findFirst()
                                .map(MatchResult::group)
                                .orElse(""))
                .map(text -> text.strip().replaceAll("\\s+", " "))
                .toList();
    }

    /** The ways in which some fields can be read: as a count, under a pattern, or both. */
    static Stream<TimeSource> allOf(
            List<LogField> fields, String timestamp, Optional<DateOrder> wanted, Instant reference) {
        List<String> texts = textsOf(fields, timestamp);
        TimeSource counted = new TimeSource(fields, timestamp, "", List.of(), where(texts, EPOCH.asMatchPredicate()));
        List<String> dated = texts.stream()
                .filter(text -> text.length() >= 6
                        && text.length() < 60
                        && text.matches(".*\\d\\d.*")
                        && !EPOCH.matcher(text).matches())
                .toList();
        DatePatterns patterns = new DatePatterns(reference);
        // Texts that differ only in their minutes, seconds and fractions are read alike.
        List<String> kinds = List.copyOf(dated.stream()
                .collect(toMap(
                        text -> text.replaceAll("(?<=\\d:)[0-5]\\d", "00").replaceAll("(?<=:00[.,]\\d{0,8})\\d", "0"),
                        text -> text,
                        (first, _) -> first,
                        LinkedHashMap::new))
                .values());
        List<String> best = ODD_FORMS.stream()
                .filter(form -> !kinds.isEmpty() && kinds.getFirst().matches(form.getKey()))
                .findFirst()
                .map(form -> List.of(form.getValue()))
                .orElseGet(() -> patterns.best(kinds));
        Stream<TimeSource> read = best.stream()
                .min(Comparator.comparing((String pattern) -> !wanted.equals(Optional.of(DateOrder.of(pattern))))
                        .thenComparing(likelihood(kinds, reference)))
                .map(pattern -> patterns.misfits(pattern, kinds).isEmpty()
                        ? pattern
                        : patterns.forAll(kinds, Optional.of(pattern)).orElse(pattern))
                .map(pattern -> {
                    Set<String> fitting = new HashSet<>(dated);
                    patterns.misfits(pattern, fitting).forEach(fitting::remove);
                    return new TimeSource(
                            fields,
                            timestamp,
                            pattern,
                            best.stream().map(DateOrder::of).distinct().toList(),
                            where(texts, fitting::contains));
                })
                .stream();
        return Stream.concat(read, Stream.of(counted)).filter(source -> !source.reads.isEmpty());
    }

    /**
     * Ranks patterns, the likeliest first. It prefers times that are not in the future, then times that lie close
     * together, then the latest year. Lastly, a twelve-hour clock or a missing year suggests that the month comes
     * first.
     */
    private static Comparator<String> likelihood(List<String> texts, Instant reference) {
        DatePatternCache dates = new DatePatternCache(reference);
        Function<String, LongSummaryStatistics> days = pattern -> texts.stream()
                .flatMap(text -> dates.read("", text, pattern, null, DiagnosticLog.DISCARD).stream())
                .mapToLong(time -> time.atZone(ZoneOffset.UTC).toLocalDate().toEpochDay())
                .summaryStatistics();
        return Comparator.comparing(days.andThen(all -> all.getMax()
                        > LocalDate.ofInstant(reference, ZoneOffset.UTC).toEpochDay()))
                .thenComparing(days.andThen(all -> all.getMax() - all.getMin()))
                .thenComparing(pattern -> pattern.contains("y")
                        ? -LocalDate.ofEpochDay(days.apply(pattern).getMax()).getYear()
                        : 0)
                .thenComparing(pattern -> (DateOrder.of(pattern) == DateOrder.MONTH)
                        != (pattern.contains("a") || !pattern.contains("y")));
    }

    private static BitSet where(List<String> texts, Predicate<String> test) {
        BitSet records = new BitSet();
        IntStream.range(0, texts.size())
                .filter(index -> test.test(texts.get(index)))
                .forEach(records::set);
        return records;
    }

    private String letters() {
        return pattern.replaceAll("'[^']*'", "");
    }

    boolean hasClock() {
        return pattern.isEmpty() || letters().matches(".*[Hh].*");
    }

    boolean hasYear() {
        return pattern.isEmpty() || letters().contains("y");
    }

    boolean hasZone() {
        return pattern.isEmpty() || letters().matches(".*[Xz].*") || pattern.endsWith("'Z'");
    }

    /** An XPath for its text, from those for its fields. */
    String textFrom(List<String> values) {
        String joined = values.size() == 1 ? values.getFirst() : "concat(" + String.join(", ' ', ", values) + ")";
        String cut = timestamp.isEmpty()
                ? joined
                : "analyze-string(" + joined + ", " + XPathText.literal(timestamp) + ")/*:match[1]";
        return "normalize-space(" + cut + ")";
    }

    /** An XPath that says whether a record's text is one for this source. */
    String testOf(List<String> values) {
        return "matches(" + (timestamp.isEmpty() ? textFrom(values) : values.getFirst()) + ", "
                + XPathText.literal(
                        !timestamp.isEmpty()
                                ? timestamp
                                : pattern.isEmpty()
                                        ? "^[\\d.]{9,}$"
                                        : hasClock() && pattern.contains(":") ? "\\d:\\d" : "\\d")
                + ")";
    }

    /** An XPath for the time in the schema's form. */
    String timeFrom(List<String> values, Optional<ZoneId> zone) {
        String text = textFrom(values);
        if (!pattern.isEmpty()) {
            return "stroom:format-date(" + text + ", " + XPathText.literal(pattern)
                    + zone.filter(_ -> !hasZone())
                            .map(id -> ", " + XPathText.literal(id.getId()))
                            .orElse("") + ")";
        }
        List<String> counts = textsOf(fields, timestamp).stream()
                .filter(EPOCH.asMatchPredicate())
                .toList();
        if (counts.stream().allMatch(count -> count.matches("\\d{12,13}"))) {
            return "stroom:format-date(" + text + ")";
        }
        if (counts.stream().allMatch(count -> count.matches("\\d{9,10}"))) {
            return "stroom:format-date(concat(" + text + ", '000'))";
        }
        // Whatever its unit, its first thirteen digits are milliseconds. Unlike arithmetic, this cannot fail on a bad
        // value.
        return "stroom:format-date(substring(concat(translate(" + text + ", '.', ''), '000'), 1, 13))";
    }
}
