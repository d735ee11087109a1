package dev.sluice.authoring.format;

import static dev.sluice.authoring.format.SplitterElements.data;
import static dev.sluice.authoring.format.SplitterElements.group;
import static dev.sluice.authoring.format.SplitterElements.regex;
import static java.util.stream.Collectors.partitioningBy;

import dev.sluice.authoring.choice.LogFormat;
import dev.sluice.authoring.code.XmlBuilder;
import dev.sluice.authoring.input.LogText;
import dev.sluice.authoring.timestamp.PatternRegex;
import dev.sluice.authoring.timestamp.TimestampForm;
import dev.sluice.authoring.timestamp.TimestampSearch;
import dev.sluice.authoring.timestamp.TimestampSearch.Found;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Logs in which each entry starts on a line that has a timestamp, and may go on over more. */
final class TimestampedFormat {
    static final String LEVEL = "TRACE|DEBUG|INFO|NOTICE|WARN(?:ING)?|ERROR|SEVERE|FATAL|CRITICAL";

    private static final String TIMED_COMMENT = "# Time:";
    private static final Pattern LEADING = Pattern.compile("(?:" + TimestampSearch.LEAD + ")?");

    /** What the journal and other tools print between entries. */
    private static final String RULE = "-{3,}|-- [^\\n]* --|```";

    private TimestampedFormat() {}

    static Optional<LogSyntax> syntaxOf(LogText text) {
        List<Found> usual = usualAmong(timesIn(text.content()), text.content().size());
        // MySQL's log of slow queries starts each entry with a comment that has its time.
        List<Found> comments = timesIn(text.lines().stream()
                .filter(line -> line.startsWith(TIMED_COMMENT))
                .toList());
        if (comments.size() > 1 && comments.size() >= usual.size()) {
            return Optional.of(syntaxOf(text, TIMED_COMMENT + " ?", comments, false));
        }
        if (usual.isEmpty()) {
            return Optional.empty();
        }
        // A time that a stack trace or a query mentions must not start an entry.
        boolean leading = 10 * usual.stream().filter(TimestampedFormat::leads).count() >= 6L * usual.size();
        List<Found> times = Stream.concat(
                        usual.stream().filter(time -> !leading || leads(time)), leadingTimesIn(text).stream())
                .toList();
        String prefix = !leading
                ? "[^\\n]{0," + TimestampSearch.LONGEST_PREFIX + "}?(?<!\\d)"
                : times.stream().anyMatch(time -> time.start() > 1)
                        ? "(?:" + TimestampSearch.LEAD + ")??"
                        : "[^\\d\\s]??";
        return Optional.of(syntaxOf(text, prefix, times, leading));
    }

    /** For lines that start with a time in the user's pattern. It is empty if none does. */
    static Optional<LogSyntax> syntaxFor(String pattern, LogText text) {
        String timestamp = PatternRegex.of(pattern);
        try {
            if (text.shareOf("\\W?" + timestamp) == 0) {
                return Optional.empty();
            }
        } catch (PatternSyntaxException unbalanced) {
            return Optional.empty();
        }
        XmlBuilder entry = regex("^\\W??(" + timestamp + ")[\\])|:, \\t]*+(.*)", "time")
                .add(data("message", "$2").add(PairsFormat.pairsIn("$2", text)));
        return Optional.of(
                entriesOf(LogFormat.LINES, "timestamped lines", text, Optional.of("\\W?" + timestamp), List.of(entry)));
    }

    /** A bare clock or a number counts only in a log that has little else, and on most of its lines. */
    private static List<Found> usualAmong(List<Found> times, int lines) {
        Map<Boolean, List<Found>> byWeakness =
                times.stream().collect(partitioningBy(time -> TimestampSearch.isWeak(time.form())));
        boolean weak = byWeakness.get(true).size() > byWeakness.get(false).size();
        List<Found> usual = byWeakness.get(weak);
        return usual.size() < lines / (weak ? 2.0 : 200.0) ? List.of() : usual;
    }

    /** @param prefix matches what stands before an entry's time */
    private static LogSyntax syntaxOf(LogText text, String prefix, List<Found> times, boolean leading) {
        String timestamp = TimestampSearch.regexFor(times);
        boolean bracketed =
                leading && times.stream().allMatch(time -> time.prefix().matches("\\p{Punct}?"));
        XmlBuilder message = data("message", "$3").add(PairsFormat.pairsIn("$3", text));
        XmlBuilder entry = regex("^(" + prefix + ")((?:" + timestamp + ")" + TimestampSearch.UNEXPECTED_END
                        + ")[\\])|:, \\t]*+(.*)")
                .add(
                        bracketed
                                ? group("$1", regex("^\\p{Punct}"), SplitterElements.rest("prefix"))
                                : data("prefix", "$1").add(leading ? List.of() : PairsFormat.pairsIn("$1", text)))
                .add(data("time", "$2"), message);
        String level = "^.{0,40}?\\b(" + LEVEL + ")\\b";
        if (text.shareOf(prefix + "(?:" + timestamp + ")" + level.substring(1)) > 0.3) {
            entry.add(group("$3", regex(level, "level").with("maxMatch", "1")).with("ignoreErrors", "true"));
        }
        String start = prefix + "(?:" + timestamp + ")" + TimestampForm.END;
        return entriesOf(LogFormat.LINES, "timestamped lines", text, unusualStart(start, times), List.of(entry));
    }

    private static List<Found> timesIn(List<String> lines) {
        return lines.stream()
                .flatMap(line -> TimestampSearch.firstIn(line).stream())
                .toList();
    }

    private static boolean leads(Found time) {
        return LEADING.matcher(time.prefix()).matches();
    }

    /** The full timestamps that lead a line, anywhere in the log. */
    static List<Found> leadingTimesIn(LogText text) {
        return timesIn(text.allContent().stream()
                        .map(line -> line.replaceFirst("^<\\d{1,3}>", ""))
                        .toList())
                .stream()
                .filter(time -> leads(time) && !TimestampSearch.isWeak(time.form()))
                .toList();
    }

    /** A pattern for the start of a log's entries, unless those of the sample can all be known without it. */
    static Optional<String> unusualStart(String start, List<Found> times) {
        Pattern usual = Pattern.compile(TimestampSearch.ANY_START);
        return Optional.of(start)
                .filter(_ -> times.stream()
                        .anyMatch(time -> !usual.matcher(time.line()).lookingAt()));
    }

    /**
     * A splitter that makes a record of each entry. A line that looks as if it starts with a time always starts one, so that a
     * new form is warned of, and does not vanish into the entry above.
     *
     * @param start matches the start of an entry's first line, if that need not look like the start of any other log's
     */
    static LogSyntax entriesOf(
            LogFormat format, String description, LogText text, Optional<String> start, List<XmlBuilder> entries) {
        String next = TimestampSearch.ANY_START + start.map(own -> "|" + own).orElse("");
        Predicate<String> starts = Pattern.compile("^(?:" + next + ")").asPredicate();
        List<String> titles = StrayLines.before(
                text.lines().stream().takeWhile(starts.negate()).toList());
        String comment = (text.lines().stream().filter(LogText::isComment).anyMatch(starts) ? "(?!" + next + ")" : "")
                + StrayLines.COMMENT + "|" + RULE;
        List<XmlBuilder> expressions = new ArrayList<>(SplitterElements.skipNonRecords(comment, titles));
        expressions.add(regex("^([^\\n]++(?:\\n(?!" + next + "|(?:" + RULE + ")" + SplitterElements.LINE_END
                        + ")[^\\n]*+)*+)\\n?")
                .add(group("$1").add(entries).add(SplitterElements.unparsed()))
                .explained("An entry runs on to the next line that starts with a time, in any form."));
        return LogSyntax.split(format, description, text, Escaping.NESTED_BACKSLASHES, expressions)
                .withTitles(titles);
    }
}
