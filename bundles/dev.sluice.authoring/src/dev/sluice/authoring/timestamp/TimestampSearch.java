package dev.sluice.authoring.timestamp;

import static java.util.stream.Collectors.joining;

import dev.sluice.authoring.timestamp.TimestampForm.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The timestamps of some lines of text, from which it writes a regular expression for those and their like. */
public final class TimestampSearch {
    /** How far into a line a timestamp is looked for. */
    public static final int LONGEST_PREFIX = 200;

    /** What may stand before a timestamp that is still its line's own: a character, a level, or a few fields and a bracket. */
    public static final String LEAD = "[^\\d\\s]|\\W?[A-Z]{4,8}\\W{1,4}|\\S(?:(?!: )[^\\n]){0,40}?[\\[\"]";

    /** The start of a line that seems to have a time of its own, in whatever form, or a syslog priority. */
    public static final String ANY_START = "(?:<\\d{1,3}>|(?:[IWEF]\\d{4} |\\[)?\\d\\d:\\d\\d:\\d\\d|(?:" + LEAD
            + ")??(?:[A-Z][a-z]{2,8},? )?(?:(?:" + TimestampForm.MONTHS
            + ")\\w* +\\d|\\d{1,4}[-/. ]\\w{1,9}[-/. ]\\d)[^\\n]{0,12}?\\d:\\d\\d)";

    /**
     * For Java alone: what a later time may have after it, although none in the sample has. It is taken into the time, so that the
     * stylesheet warns of it and does not misread the rest.
     */
    public static final String UNEXPECTED_END =
            "(?::\\d{3})?(?: (?:[AP]M|UTC|GMT|[BIJK]ST|[CE]ES?T|(?:[ECMP]|AE|NZ)[SD]T|MSK)(?![:\\w+-]))?"
                    + TimestampForm.END;

    private static final String ANY_MONTH = "(?i:" + TimestampForm.MONTHS + ")[A-Za-z]*";
    private static final String SOME_MONTH = "[A-Za-z]{3,9}";
    private static final Set<Option> ALL_OPTIONS = EnumSet.allOf(Option.class);
    private static final Map<TimestampForm, Pattern> FULLEST = new EnumMap<>(TimestampForm.class);
    private static final Pattern IN_A_NAME = Pattern.compile("\\p{L}[-._/]$");
    private static final Pattern NAME = Pattern.compile("(?<![A-Z])(?:" + ZoneNames.UNMISTAKABLE + ")(?![-+A-Z])");

    static {
        for (TimestampForm form : TimestampForm.values()) {
            FULLEST.put(
                    form,
                    Pattern.compile((form == TimestampForm.CLOCK_ALONE ? "(?<![\\d+-])" : "(?<!\\d)")
                            + form.regex(ALL_OPTIONS, ZoneNames.ANY, ANY_MONTH)
                            + TimestampForm.END));
        }
    }

    /** @param start where it is in its line */
    public record Found(TimestampForm form, String line, int start, int end) {
        public String prefix() {
            return line.substring(0, start);
        }

        public String text() {
            return line.substring(start, end);
        }
    }

    private TimestampSearch() {}

    /** The first timestamp of a line, in the form that takes most of it. A bare clock, a number or a part of a file's name counts only if there is no other. */
    public static Optional<Found> firstIn(String line) {
        String start = line.substring(0, Math.min(line.length(), LONGEST_PREFIX + 80));
        List<Found> found = new ArrayList<>();
        FULLEST.forEach((form, pattern) -> {
            Matcher matcher = pattern.matcher(start);
            if (matcher.find() && matcher.start() <= (form == TimestampForm.CLOCK_FIRST ? 1 : LONGEST_PREFIX)) {
                found.add(new Found(form, start, matcher.start(), matcher.end()));
            }
        });
        return found.stream()
                .min(Comparator.comparing((Found time) -> isWeak(time.form) && time.start > 1)
                        .thenComparing(time -> IN_A_NAME.matcher(time.prefix()).find())
                        .thenComparingInt(Found::start)
                        .thenComparingInt(time -> -time.end));
    }

    /** Whether much that is no timestamp has this form too. */
    public static boolean isWeak(TimestampForm form) {
        return form == TimestampForm.EPOCH || form == TimestampForm.CLOCK_ALONE;
    }

    /** A regular expression, without captures or an enclosing group, for each form that some timestamps have. */
    public static String regexFor(List<Found> times) {
        return Stream.of(TimestampForm.values())
                .map(form -> times.stream().filter(time -> time.form == form).toList())
                .filter(ofForm -> !ofForm.isEmpty())
                .map(TimestampSearch::regexForOneForm)
                .collect(joining("|"));
    }

    private static String regexForOneForm(List<Found> times) {
        TimestampForm form = times.getFirst().form;
        Set<Option> options = EnumSet.noneOf(Option.class);
        for (Option option : Option.values()) {
            Set<Option> others = EnumSet.complementOf(EnumSet.of(option));
            if (shareChangedBy(form.regex(others, ZoneNames.ANY, SOME_MONTH), times) > option.leastShare) {
                options.add(option);
            }
        }
        // Where every time names its zone, any name is taken, so that the change to summer time is no surprise.
        String names = shareChangedBy(form.regex(ALL_OPTIONS, "", SOME_MONTH), times) > 0.95
                ? "[A-Z]{2,5}"
                : times.stream()
                        .flatMap(time -> NAME.matcher(time.text()).results())
                        .map(name -> name.group())
                        .distinct()
                        .collect(joining("|"));
        return form.regex(options, names, SOME_MONTH);
    }

    /** The share of some timestamps that a regular expression does not match as a whole. */
    private static double shareChangedBy(String regex, List<Found> times) {
        Pattern pattern = Pattern.compile(regex);
        return times.stream()
                .mapToInt(time -> pattern.matcher(time.text()).matches() ? 0 : 1)
                .average()
                .orElse(0);
    }
}
