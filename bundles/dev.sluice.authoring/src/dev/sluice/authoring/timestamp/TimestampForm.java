package dev.sluice.authoring.timestamp;

import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The ways in which logs write a time, as regular expressions without captures that Java and XPath read alike. Where one
 * starts like another, the longer comes first.
 */
public enum TimestampForm {
    ISO("\\d{4}-\\d\\d-\\d\\d[T ]{clock}{zone}"),
    YEAR_AFTER_CLOCK("{weekday}{month} +\\d\\d? {clock} (?:19|20)\\d\\d{zone}"),
    YEAR_AFTER_ZONE("{weekday}{month} +\\d\\d? {clock}{zone} (?:19|20)\\d\\d"),
    DAY_BEFORE_MONTH_NAME("{weekday}\\d\\d?[-/ ]{month}[-/ ]\\d\\d(?:\\d\\d)?(?:,? |[:T]){clock}{zone}"),
    MONTH_NAME_FIRST("{weekday}{month} +\\d\\d?,? \\d{4},? (?:at )?{clock}{zone}"),
    YEAR_BEFORE_MONTH_NAME("\\d{4}[-/ ]{month}[-/ ] ?\\d\\d? {clock}{zone}"),
    NUMBERS("{weekday}\\d{1,4}[-/.] ?\\d\\d?[-/.] ?\\d{1,4}(?:[,.]? +|[T\\t_-]){clock}{zone}"),
    EAST_ASIAN("\\d{4}[年년] ?\\d\\d?[月월] ?\\d\\d?[日일] ?{clock}{zone}"),
    CLOCK_FIRST("{clock},? \\d{1,4}[-/.]\\d\\d?[-/.]\\d{2,4}{zone}"),
    NO_YEAR("{weekday}{month} +\\d\\d? {clock}{zone}"),
    PACKED_DATE("\\d{8}[-T ]\\d\\d?:\\d\\d?:\\d\\d?(?:[.,:]\\d{1,9})?{zone}"),
    CLOCK_WITHOUT_COLONS(
            "\\d{1,4}[-/.](?:\\d\\d?|{month})[-/.]\\d{1,4}[-_ T]\\d\\d?[-.]\\d\\d[-.]\\d\\d(?:\\.\\d{1,9})?{half}{zone}"),
    PACKED("(?:19|20)\\d{6}[T _-]?\\d{6}(?:\\.\\d{1,9})?{zone}"),
    NUMBERS_WITHOUT_YEAR("\\d\\d[-/.]\\d\\d \\d\\d:\\d\\d:\\d\\d(?:[.,]\\d{1,9})?"),
    PACKED_WITHOUT_YEAR("[01]\\d[0-3]\\d \\d\\d:\\d\\d:\\d\\d\\.\\d{1,9}"),
    PACKED_SHORT_YEAR("\\d\\d[01]\\d[0-3]\\d [012]\\d[0-5]\\d[0-5]\\d"),
    /** Seconds, or their thousandths, millionths or billionths, since 1970. */
    EPOCH("(?:9[4-9]|[12]\\d\\d)\\d{7}(?:\\d{3}){0,3}(?:\\.\\d+)?"),
    CLOCK_ALONE("{clock}{zone}");

    /** What a form may have, but most logs do not. A splitter is easier to read without those that its log lacks. */
    enum Option {
        WEEKDAY("(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*,? )?", 0),
        HALF_DAY_BEFORE("(?:(?:上午|下午|午前|午後|오전|오후) ?)?", 0),
        MILLISECONDS_AFTER_COLON("(?::\\d{3})?", 0),
        HALF_DAY("(?:\\p{Zs}?(?:[AaPp]\\.?\\p{Zs}?[Mm]\\.?|vorm\\.|nachm\\.))?", 0.2),
        HALF_DAY_LETTER("[APap]?", 0.9),
        FAR_WEST_OFFSET("(?: ?(?:UTC|GMT)?-1[0-2]00)?", 0.3),
        SHORT_GMT_OFFSET("(?: ?(?:UTC|GMT) ?[-+]\\d\\d?(?::\\d\\d)?)?", 0),
        SHORT_OFFSET("(?: [-+]\\d\\d)?", 0.5),
        LONG_NAME("(?: \\(?(?:[A-Z][a-z]+ ){1,4}Time\\)?)?", 0.5),
        NAME_IN_BRACKETS("(?: [(\\[](?:" + ZoneNames.UNMISTAKABLE + ")[)\\]])?", 0),
        REGION("(?:[ \\[](?:" + REGIONS + ")/[A-Za-z_/]+\\]?)?", 0);

        final String regex;

        /** A smaller share of a log's times may only seem to have it, since a message can start in any way. */
        final double leastShare;

        Option(String regex, double leastShare) {
            this.regex = regex;
            this.leastShare = leastShare;
        }
    }

    /** For Java alone: a timestamp ends neither inside a number nor inside a word. */
    public static final String END = "(?!\\d|(?<=\\p{L})\\p{L})";

    /** The day that spreadsheets and databases give to a time that has none. */
    public static final String NO_DAY = "(1899-12-3[01]|1900-01-01|1970-01-01|30/12/1899|12/30/1899)[ T]";

    private static final String REGIONS = "Africa|America|Asia|Atlantic|Australia|Etc|Europe|Indian|Pacific|US";

    public static final String MONTHS = "Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec";

    private static final Pattern WHOLE = Pattern.compile("(?i)\\[?(?:"
            + Stream.of(values())
                    .map(form -> form.regex(EnumSet.allOf(Option.class), "[A-Z]{2,5}", "(?:" + MONTHS + ")[a-z]*\\.?"))
                    .collect(joining("|"))
            + ")]?|/Date\\(\\d{12,13}(?:[-+]\\d{4})?\\)/|1\\.\\d{9,}e\\+?0?9");
    private static final Pattern DATE =
            Pattern.compile("(?i)\\d{1,4}[-/.]\\d\\d?[-/.]\\d{2,4}|(?:19|20)\\d\\d[01]\\d[0-3]\\d"
                    + "|(?:\\d\\d?[-/ ](?:M)[a-z]*[-/ ]|(?:M)[a-z]* \\d\\d?,? )\\d\\d(?:\\d\\d)?".replace("M", MONTHS));
    private static final Pattern CLOCK =
            Pattern.compile("(?:" + NO_DAY + ")?" + CLOCK_ALONE.regex(EnumSet.allOf(Option.class), "[A-Z]{2,5}", ""));
    private static final Pattern ZONE = Pattern.compile("(?:UTC|GMT)?[-+][01]\\d:?[034][05]|(?:UTC|GMT)[-+]\\d\\d?|(?:"
            + REGIONS + ")/[\\w/]+|" + ZoneNames.UNMISTAKABLE);
    private static final Pattern COUNT = Pattern.compile(EPOCH.template);
    private static final int LONGEST = 80;

    private final String template;

    TimestampForm(String template) {
        this.template = template;
    }

    /** With none of the options, and no name of a zone. */
    public String plainRegex() {
        return regex(Set.of(), "", "[A-Za-z]{3,9}");
    }

    /** @param names a regular expression for the names of zones, or empty if there are none */
    String regex(Set<Option> options, String names, String month) {
        return template.replace("{weekday}", chosen(options, Option.WEEKDAY))
                .replace("{month}", month)
                .replace(
                        "{clock}",
                        chosen(options, Option.HALF_DAY_BEFORE) + "\\d\\d?:\\d\\d(?::\\d\\d)?(?:[.,]\\d+)?"
                                + chosen(options, Option.MILLISECONDS_AFTER_COLON) + "{half}")
                .replace("{half}", chosen(options, Option.HALF_DAY, Option.HALF_DAY_LETTER))
                .replace(
                        "{zone}",
                        "(?:Z|[-+]\\d\\d(?::?\\d\\d)?| ?(?:UTC|GMT)?(?:[-+][01]\\d:|\\+[01]\\d|-0\\d)[034][05])?"
                                + chosen(
                                        options,
                                        Option.FAR_WEST_OFFSET,
                                        Option.SHORT_GMT_OFFSET,
                                        Option.SHORT_OFFSET,
                                        Option.LONG_NAME,
                                        Option.NAME_IN_BRACKETS,
                                        Option.REGION)
                                + (names.isEmpty() ? "" : "(?: ?(?:" + names + "))?"));
    }

    private static String chosen(Set<Option> options, Option... some) {
        return List.of(some).stream()
                .filter(options::contains)
                .map(option -> option.regex)
                .collect(joining());
    }

    /** Whether a text is just a time, a date or a time of day. */
    public static boolean isWhole(String text) {
        return text.length() <= LONGEST && (WHOLE.matcher(text).matches() || isDate(text));
    }

    /** Whether a text is just a date. */
    public static boolean isDate(String text) {
        return DATE.matcher(text).matches();
    }

    /** Whether a text is just a time of day. */
    public static boolean isClock(String text) {
        return CLOCK.matcher(text).matches();
    }

    /** Whether a text can be nothing but a zone. */
    public static boolean isZone(String text) {
        return ZONE.matcher(text).matches();
    }

    public static boolean isEpoch(String text) {
        return COUNT.matcher(text).matches();
    }
}
