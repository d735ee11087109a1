package dev.sluice.authoring.format;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which logs write a time, as regular expressions without captures that Java and XPath read alike. */
public final class TimestampPatterns {
    private static final String MONTH =
            "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)[a-zA-Z]*";
    private static final String WEEKDAY = "(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*,? )?";
    private static final String CLOCK = "\\d\\d?:\\d\\d(?::\\d\\d(?:[.,]\\d{1,9})?)?(?: ?[AP]M)?";
    private static final String ZONE =
            "(?:Z| ?[-+]\\d\\d:?\\d\\d|[-+]\\d\\d| (?:UTC|GMT|[ECMP][SD]T|CES?T|EES?T|BST|JST|AE[SD]T))?";

    static final String ISO = "\\d{4}-\\d\\d-\\d\\d[T ]" + CLOCK + ZONE;
    static final String SYSLOG = "[A-Z][a-z]{2} +\\d\\d?(?: \\d{4})? \\d\\d:\\d\\d:\\d\\d(?:\\.\\d{1,9})?";
    public static final String EPOCH = "1\\d{9}(?:\\d{3}){0,3}(?:\\.\\d{1,9})?";

    /** All the patterns, the least ambiguous first. */
    static final List<String> ALL = List.of(
            ISO,
            WEEKDAY + MONTH + " +\\d\\d? " + CLOCK + ZONE + " (?:19|20)\\d\\d",
            WEEKDAY + "\\d\\d?[-/ ]" + MONTH + "[-/ ]\\d\\d(?:\\d\\d)?[ :T]" + CLOCK + ZONE,
            WEEKDAY + MONTH + " +\\d\\d?,? \\d{4},? " + CLOCK + ZONE,
            "\\d{4}[-/ ]" + MONTH + "[-/ ]\\d\\d? " + CLOCK + ZONE,
            "\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}(?:,? +|[T\\t-])" + CLOCK + ZONE,
            WEEKDAY + MONTH + " +\\d\\d? " + CLOCK,
            "\\d{8}[-T ]\\d\\d?:\\d\\d?:\\d\\d?(?:[.,:]\\d{1,9})?",
            "\\d{4}-\\d\\d-\\d\\d[-_ ]\\d\\d[-.:]\\d\\d[-.:]\\d\\d(?:\\.\\d{1,9})?",
            "(?:19|20)\\d{6}[T _-]?\\d{6}(?:\\.\\d{1,9})?Z?",
            "\\d\\d[-/.]\\d\\d \\d\\d:\\d\\d:\\d\\d(?:[.,]\\d{1,9})?",
            "[01]\\d[0-3]\\d \\d\\d:\\d\\d:\\d\\d\\.\\d{1,9}",
            "\\d\\d[01]\\d[0-3]\\d [012]\\d[0-5]\\d[0-5]\\d",
            EPOCH);

    private static final List<Map.Entry<String, String>> SIMPLER = List.of(
            Map.entry(ZONE, ""),
            Map.entry(WEEKDAY, ""),
            Map.entry(MONTH, "[A-Z][a-z]{2}"),
            Map.entry("(?: ?[AP]M)?", ""),
            Map.entry("(?:,? +|[T\\t-])", " "),
            Map.entry("(?::\\d\\d(?:[.,]\\d{1,9})?)?", ":\\d\\d(?:[.,]\\d+)?"));

    private static final Pattern ANY = Pattern.compile("(?<!\\d)(?:" + String.join("|", ALL) + ")(?!\\d)");
    private static final Pattern WHOLE =
            Pattern.compile(String.join("|", ALL) + "|" + CLOCK + ZONE + "|\\d{1,4}[-/.]\\d\\d?[-/.]\\d{2,4}");

    private TimestampPatterns() {}

    static boolean isIn(String text) {
        return ANY.matcher(text).find();
    }

    /** Whether a text is just a time, a date or a time of day. */
    public static boolean isWhole(String text) {
        return WHOLE.matcher(text).matches();
    }

    /**
     * The pattern that best fits some texts. Among those that match about the most texts, one that matches at the start
     * is preferred, and then the least ambiguous.
     */
    public static Optional<String> commonestIn(List<String> texts) {
        Map<String, IntSummaryStatistics> places = new LinkedHashMap<>();
        for (String form : ALL) {
            Pattern pattern = Pattern.compile("(?<!\\d)" + form + "(?!\\d)");
            places.put(
                    form,
                    texts.stream()
                            .map(pattern::matcher)
                            .filter(Matcher::find)
                            .mapToInt(Matcher::start)
                            .summaryStatistics());
        }
        long most = places.values().stream()
                .mapToLong(IntSummaryStatistics::getCount)
                .max()
                .orElse(0);
        return ALL.stream()
                .filter(form -> most > 0 && places.get(form).getCount() >= 0.9 * most)
                .min(Comparator.comparing(form ->
                        form.equals(EPOCH) || places.get(form).getAverage() > 12 && isOutdone(form, places, most)))
                .map(form -> simplified(form, texts));
    }

    /** Simplifies a pattern for reading, by removing the alternatives that these texts never use. */
    private static String simplified(String form, List<String> texts) {
        Function<String, List<String>> found = regex -> texts.stream()
                .map(Pattern.compile(regex)::matcher)
                .map(matcher -> matcher.find() ? matcher.group() : "")
                .toList();
        List<String> wanted = found.apply(form);
        String simple = form;
        for (Map.Entry<String, String> choice : SIMPLER) {
            String tried = simple.replace(choice.getKey(), choice.getValue());
            simple = !tried.equals(simple) && found.apply(tried).equals(wanted) ? tried : simple;
        }
        return simple;
    }

    private static boolean isOutdone(String form, Map<String, IntSummaryStatistics> places, long most) {
        return places.entrySet().stream()
                .anyMatch(other -> !other.getKey().equals(form)
                        && !other.getKey().equals(EPOCH)
                        && other.getValue().getCount() == most
                        && other.getValue().getMax() <= 6);
    }
}
