package dev.sluice.xslt.date;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Which date fields a pattern has. Stroom looks for them in the formatter's description of itself, and so overlooks
 * some spellings that the formatter reads perfectly well.
 *
 * @param weekOfYear {@code w}
 * @param weekOfMonth {@code W}
 */
record PatternFields(
        boolean year,
        boolean weekYear,
        boolean month,
        boolean day,
        boolean weekday,
        boolean weekOfYear,
        boolean weekOfMonth) {
    static final Pattern RUN = Pattern.compile("'[^']*'?|([A-Za-z])\\1*");

    /** The runs of pattern letters, such as {@code yyyy}, outside quotes. */
    static List<String> runsOf(String pattern) {
        return RUN.matcher(pattern)
                .results()
                .map(MatchResult::group)
                .filter(run -> run.charAt(0) != '\'')
                .toList();
    }

    static PatternFields knownToStroom(List<String> runs) {
        return actual(runs.stream().filter(run -> !isUnnoticed(run)).toList());
    }

    static PatternFields actual(List<String> runs) {
        return new PatternFields(
                has(runs, "yu"),
                has(runs, "Y"),
                has(runs, "MLD"),
                has(runs, "dD"),
                has(runs, "Eec"),
                has(runs, "w"),
                has(runs, "W"));
    }

    static boolean isUnnoticed(String run) {
        return run.startsWith("D")
                || Set.of("y", "u", "Y", "M", "MMMM", "L", "d", "EEEE", "eeee").contains(run);
    }

    static boolean has(List<String> runs, String letters) {
        return runs.stream().anyMatch(run -> letters.indexOf(run.charAt(0)) >= 0);
    }

    boolean goesByWeek() {
        return weekYear || weekOfYear || weekOfMonth || weekday && !day;
    }

    boolean isWholeDate() {
        return goesByWeek()
                ? (year || weekYear) && weekday && (weekOfYear || weekOfMonth && month)
                : year && month && day;
    }
}
