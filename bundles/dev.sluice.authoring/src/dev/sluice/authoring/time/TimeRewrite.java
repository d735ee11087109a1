package dev.sluice.authoring.time;

import dev.sluice.authoring.timestamp.TimestampForm;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A replacement that brings a time nearer to the usual spelling: the date, then a clock with colons, then AM or PM, and then
 * the zone. Java makes it while the forms are found, and the stylesheet for each record, so both must read it alike.
 *
 * @param flags as XPath's {@code replace} takes them
 */
public record TimeRewrite(String why, String regex, String replacement, String flags) {
    private static final TimeRewrite SPACES = of("Any space is a plain one.", "\\p{Zs}+", " ");
    private static final TimeRewrite HALF_DAY = new TimeRewrite(
            "AM and PM have many spellings.", "(:\\d[\\d.]*) ?([ap])(\\.? ?m\\.?)?( |$)", "$1 $2M$4", "i");
    private static final TimeRewrite SEPTEMBER = of("Java knows only Sep and September.", "Sept([^e])", "Sep$1");

    /** In the order in which they are made. */
    private static final List<TimeRewrite> ALL = List.of(
            SPACES,
            of("The time stands in brackets.", "^\\[(.*)\\]$", "$1"),
            of("This is .NET's way to write a count from 1970.", "^/Date\\((\\d+).*", "$1"),
            of("The count has an exponent.", "^1\\.(\\d{9})(\\d*)[eE]\\+?0?9$", "1$1.$20"),
            of("The time of day has a meaningless date.", " " + TimestampForm.NO_DAY, " "),
            new TimeRewrite("The weekday adds nothing.", "^(Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*,? ", "", "i"),
            of("The clock has no colons.", "^(\\d{8})[T _-]?(\\d\\d)(\\d\\d)(\\d\\d)([^\\d]|$)", "$1 $2:$3:$4$5"),
            of("The clock has no colons.", "^(\\d{6}) (\\d\\d)(\\d\\d)(\\d\\d)$", "$1 $2:$3:$4"),
            of(
                    "The clock has no colons.",
                    "^(\\d+[-/.][\\dA-Za-z]+[-/.]\\d+)[T _-](\\d\\d?)[-.](\\d\\d)[-.](\\d\\d)",
                    "$1 $2:$3:$4"),
            of("The fraction follows a comma.", "(:\\d\\d),(\\d)", "$1.$2"),
            of("Milliseconds follow a colon.", "((^|[ T-])\\d+:\\d+:\\d+):(\\d{3})", "$1.$3"),
            of("Milliseconds are not padded.", "([ T-]\\d+:\\d+:\\d+):(\\d\\d)$", "$1.0$2"),
            of("Milliseconds are not padded.", "([ T-]\\d+:\\d+:\\d+):(\\d)$", "$1.00$2"),
            of("This marks the morning.", "(上午|午前|오전) ?([\\d:.]+)", "$2 AM"),
            of("This marks the afternoon.", "(下午|午後|오후) ?([\\d:.]+)", "$2 PM"),
            of("This marks the morning.", " ?vorm\\.", " AM"),
            of("This marks the afternoon.", " ?nachm\\.", " PM"),
            HALF_DAY,
            of("The day is an ordinal.", "(\\d)(st|nd|rd|th)", "$1"),
            SEPTEMBER,
            of("The clock comes first.", "^(\\d+:[\\d:.]+( [AaPp]M)?),? (\\d+[-/.]\\d+[-/.]\\d+)", "$3 $1"),
            of("The year comes after the clock.", "^(\\p{L}+ \\d+) (\\d+:.*) (\\d{4})( .*)?$", "$1 $3 $2$4"),
            of("An offset says more than the name after it.", "([-+]\\d\\d:?\\d\\d)( [-+(A-Z]|\\[).*", "$1"));

    private static TimeRewrite of(String why, String regex, String replacement) {
        return new TimeRewrite(why, regex, replacement, "");
    }

    /** Takes a timestamp out of the text around it. */
    static TimeRewrite extracting(String timestamp) {
        return new TimeRewrite("The time stands within other text.", "^.*?(" + timestamp + ").*$", "$1", "s");
    }

    /**
     * Those that some texts need, and those that the next texts of the same log may.
     *
     * @param first one to make before the others, if any
     */
    static List<TimeRewrite> neededBy(List<String> written, List<TimeRewrite> first) {
        List<TimeRewrite> needed = new ArrayList<>(first);
        List<String> texts = applyAll(first, written);
        boolean twelveHours = texts.stream()
                .anyMatch(
                        Pattern.compile("(?i)[:.]\\d+\\p{Zs}?[ap]\\.?\\p{Zs}?m").asPredicate());
        // Java's British locale writes Sept, and its other months as usual.
        boolean dayThenMonthName = texts.stream()
                .anyMatch(Pattern.compile("^(\\w+,? )?\\d\\d?[- ](" + TimestampForm.MONTHS + ")")
                        .asPredicate());
        for (TimeRewrite rewrite : ALL) {
            List<String> next = rewrite.applyTo(texts);
            boolean likely = twelveHours && (rewrite == SPACES || rewrite == HALF_DAY)
                    || dayThenMonthName && rewrite == SEPTEMBER;
            if (likely || !next.equals(texts)) {
                needed.add(rewrite);
                texts = next;
            }
        }
        return needed;
    }

    static List<String> applyAll(List<TimeRewrite> rewrites, List<String> written) {
        List<String> texts = written.stream()
                .map(text -> text.strip().replaceAll("\\s+", " "))
                .toList();
        for (TimeRewrite rewrite : rewrites) {
            texts = rewrite.applyTo(texts);
        }
        return texts;
    }

    private List<String> applyTo(List<String> texts) {
        Pattern pattern = Pattern.compile(flags.isEmpty() ? regex : "(?" + flags + ")" + regex);
        return texts.stream()
                .map(text -> pattern.matcher(text).replaceAll(replacement))
                .toList();
    }
}
