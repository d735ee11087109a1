package dev.sluice.authoring.format;

import static dev.sluice.authoring.format.SplitterElements.data;
import static dev.sluice.authoring.format.SplitterElements.group;
import static dev.sluice.authoring.format.SplitterElements.regex;

import dev.sluice.authoring.choice.LogFormat;
import dev.sluice.authoring.code.XmlBuilder;
import dev.sluice.authoring.input.LogText;
import dev.sluice.authoring.input.TextRepair;
import dev.sluice.authoring.timestamp.TimestampForm;
import dev.sluice.authoring.timestamp.TimestampSearch;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lines of key=value pairs, the Linux audit log among them, and the pairs within other messages. */
final class PairsFormat {
    private static final String KEY = "[\\p{L}_@][\\p{L}\\d_.@-]*+";

    /**
     * A quoted value, in one of three captures. It keeps its quotes if it has escapes. If some backslash in it escapes nothing,
     * as in a Windows path, then none does.
     */
    private static final String QUOTED_VALUE = "\"([^\"\\\\]*+)\"|(\"(?:[^\"\\\\]++|\\\\[\"\\\\nrtu])*+\")|\"(.*?)\"";

    /** Just one of these captures takes part. */
    private static final String VALUE = "$2+$3+$4+$5+$6+$7";

    /** The fields that the kernel writes in hexadecimal if they have a space, a quote or a character beyond ASCII. */
    private static final String ENCODED = "acct|cmd|comm|cwd|exe|key|name|path|proctitle";

    private static final String AUDIT = "^(?:node=(\\S++) )?type=(\\S++) msg=audit\\(([^)]+):(\\d++)\\) ?:";

    private PairsFormat() {}

    static boolean fits(LogText text) {
        return text.shareOf("(?:<\\d+>)?\\s*" + KEY + "=.*[\\s,;|]" + KEY + "=") >= 0.5;
    }

    static boolean fitsAuditd(LogText text) {
        return text.shareOf(AUDIT + "|time->") >= 0.5;
    }

    static LogSyntax syntaxOf(LogText text) {
        String between = separatorIn(text.content());
        // A time that stands before the pairs is a field too.
        String time = TimestampSearch.regexFor(TimestampedFormat.leadingTimesIn(text).stream()
                .filter(found -> found.start() == 0)
                .toList());
        XmlBuilder line = time.isEmpty()
                ? regex("^(?:<(\\d{1,3})>)?(.*=.*)", "priority")
                : regex("^(?:<(\\d{1,3})>)?(" + time + ")?" + TimestampForm.END + " *+(.*=.*)", "priority", "time");
        XmlBuilder pairs = group(
                time.isEmpty() ? "$2" : "$3",
                regex("^" + between + "*+" + pairUpToNextKey(between)).add(data("$1", VALUE)),
                regex("^\\s*+(\\S++)", "text"));
        return LogSyntax.split(
                LogFormat.PAIRS,
                "key=value pairs",
                text,
                Escaping.QUOTED_BACKSLASHES,
                SplitterElements.eachLine(text, KEY + "=", List.of(line.add(pairs))));
    }

    /** Only the log's own separator parts its pairs, so that the others can stand in a value, as in {@code cn=ada,ou=mill}. */
    private static String separatorIn(List<String> lines) {
        String lead = Stream.of("", ",", ";", "|", "\t")
                .max(Comparator.comparingLong(mark -> {
                    Pattern key =
                            Pattern.compile((mark.isEmpty() ? "(?<![,;|]) " : Pattern.quote(mark) + " ?") + KEY + "=");
                    return lines.stream()
                            .mapToLong(line -> key.matcher(line).results().count())
                            .sum();
                }))
                .orElseThrow();
        return lead.isBlank() ? "\\s" : "(?:[" + lead + "] ?)";
    }

    private static String pairUpToNextKey(String between) {
        return "(" + KEY + ")=(?:(?:" + QUOTED_VALUE + "|'([^']*+)'|<([^<>]*+)>)(?=" + between + "|\\s*+\\z)|(.*?)(?="
                + between + KEY + "=|" + between + "?\\z))" + between + "*+";
    }

    static LogSyntax auditd(LogText text) {
        XmlBuilder pairs = group(
                "$5",
                regex("^\\s*+(?:msg='|'(?!\\S))").explained("A program's own pairs stand between these quotes."),
                regex("^\\s*+(" + ENCODED + ")=((?:[\\dA-F]{2})++)(?![^\\s'])")
                        .add(data("$1", "'\\x'+$2"))
                        .explained(
                                "Without quotes these are in hexadecimal, which is marked for the stylesheet to decode."),
                regex("^\\s*+(" + KEY + ")=(?:\"([^\"]*+)\"|(.*?)(?='?\\s++" + KEY + "=|'?\\s*+\\z))")
                        .add(data("$1", "$2+$3")),
                regex("^\\s*+(.+?)(?=\\s++" + KEY + "=|\\z)", "text"));
        List<XmlBuilder> expressions = SplitterElements.eachLine(
                text,
                AUDIT,
                List.of(regex(AUDIT + "(.*)", "node", "type", "time", "serial").add(pairs)));
        expressions.addFirst(
                SplitterElements.skip("time->[^\\n]*+", "This heading of ausearch's only repeats the time."));
        // An enriched record has the character 0x1D before its added fields.
        return LogSyntax.split(LogFormat.AUDITD, "a Linux audit log", text, Escaping.WHOLLY_HEXADECIMAL, expressions)
                .withRepair(TextRepair.CONTROLS);
    }

    /** Makes a field of each pair in a message, if more than a few messages have any. The message itself is kept whole. */
    static List<XmlBuilder> pairsIn(String capture, LogText text) {
        Pattern pair = Pattern.compile("(?<![^\\s'\\[(,;])" + KEY + "=\\S.*");
        List<String> tails = text.content().stream()
                .flatMap(line -> pair.matcher(line).results())
                .map(found -> found.group())
                .toList();
        if (tails.isEmpty() || 50 * tails.size() < text.content().size()) {
            return List.of();
        }
        String regex = isAllPairs(tails)
                ? "(?<![^\\s,;|])" + pairUpToNextKey(separatorIn(tails))
                : "(?<![^\\s'\\[(,;])(" + KEY + ")=(?:" + QUOTED_VALUE
                        + "|'([^'=]*+)'|<([^<>]*+)>|(?!')([^\\s\\],;)]*+))";
        return List.of(group(capture, regex(regex).add(data("$1", VALUE)))
                .with("ignoreErrors", "true")
                .explained("Each key=value is also a field."));
    }

    /**
     * Whether messages go on with nothing but pairs once they have begun them, so that the few words between two belong to the
     * first. In prose they are more, or are the small words of a sentence.
     */
    private static boolean isAllPairs(List<String> tails) {
        Pattern prose = Pattern.compile("(?: [^\\s=]++(?!=)){3}| (?:at|by|for|from|in|is|on|to|was|with)\\b(?!=)");
        long plain = tails.stream()
                .map(tail -> tail.replaceAll("\"[^\"]*+\"", ""))
                .filter(tail -> tail.indexOf('=') != tail.lastIndexOf('=')
                        && !prose.matcher(tail).find())
                .count();
        return 5 * plain >= 4L * tails.size();
    }
}
