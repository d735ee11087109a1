package dev.sluice.authoring.format;

import static java.util.stream.Collectors.joining;

import dev.sluice.authoring.input.LogText;
import dev.sluice.authoring.timestamp.TimestampSearch;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The few lines that stand beside a log's records, such as a title or a total. A parser skips just those that the sample has,
 * whatever their numbers. Any other line that does not fit is warned of.
 */
final class StrayLines {
    static final String COMMENT = "(?:#|//)[^\\n]*+";

    /** More than these are no strays, but records that were not understood. */
    static final int MOST = 10;

    private static final int LONGEST = 200;

    private StrayLines() {}

    /** How many of some lines look like the entries of a log of plain lines. */
    static long entriesAmong(List<String> lines) {
        Pattern start = Pattern.compile("(?!\\s*[{<]\\D)" + TimestampSearch.ANY_START);
        return lines.stream().filter(line -> start.matcher(line).lookingAt()).count();
    }

    static boolean isShort(String line) {
        return line.length() <= LONGEST;
    }

    /** Those among the lines before the first record. One that starts with a number and has a clock may be a record in an unknown form. */
    static List<String> before(List<String> lines) {
        List<String> before = lines.stream()
                .filter(line -> !LogText.isEmptyLine(line) && !LogText.isComment(line))
                .toList();
        return before.size() > MOST
                ? List.of()
                : before.stream()
                        .filter(line -> isShort(line) && !line.matches("\\W?\\d.*\\d:\\d\\d.*"))
                        .toList();
    }

    /** Those before the first record and after the last. A line with a time may be a record that was cut short, so it is none. */
    static List<String> around(LogText text, Predicate<String> isRecord) {
        Stream<String> after = text.lastLines().reversed().stream()
                .filter(line -> !LogText.isEmptyLine(line) && !LogText.isComment(line))
                .takeWhile(isRecord.negate())
                .filter(StrayLines::isShort);
        return Stream.concat(
                        before(text.lines().stream()
                                        .takeWhile(isRecord.negate())
                                        .toList())
                                .stream(),
                        after)
                .filter(line -> TimestampSearch.firstIn(line).isEmpty())
                .toList();
    }

    /** Matches each of some lines as a whole. A long number stays as it is, since a record's time may be one. */
    static String regexFor(List<String> lines) {
        return lines.stream()
                .map(line -> line.codePoints()
                        .mapToObj(c -> c == '\n' ? "\\n" : SplitterElements.escaped(c))
                        .collect(joining())
                        .replaceAll("(?<![\\d{])\\d{1,8}(?![\\d}])", "\\\\d{1,8}"))
                .distinct()
                .collect(joining("|"));
    }
}
