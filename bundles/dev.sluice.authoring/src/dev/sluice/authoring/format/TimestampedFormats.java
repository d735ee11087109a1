package dev.sluice.authoring.format;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Logs in which each entry starts on a line that has a timestamp, and may go on over more. */
final class TimestampedFormats {
    private static final int LONGEST_PREFIX = 200;
    private static final String PRIORITY = "(?:<(\\d{1,3})>)?";
    private static final String PROGRAM = "([^\\s:\\[]++)(?:\\[(\\d+)])?: ";
    private static final String LEVEL = "TRACE|DEBUG|INFO|NOTICE|WARN(?:ING)?|ERROR|SEVERE|FATAL|CRITICAL";

    /** What sshd and PAM say of a logon. */
    private static final List<Map.Entry<String, List<String>>> LOGONS = List.of(
            Map.entry(
                    "^(Accepted|Failed) \\S+ for (?:invalid user )?(\\S+) from (\\S+)",
                    List.of("action", "user", "address")),
            Map.entry("(session opened|session closed) for user ([^\\s(]+)", List.of("action", "user")));

    private TimestampedFormats() {}

    /** RFC 3164, also with the ISO times that newer systems write. */
    static Optional<LogSyntax> syslog(LogHead head) {
        return Stream.of(TimestampPatterns.SYSLOG, TimestampPatterns.ISO)
                .filter(timestamp ->
                        head.shareOf(PRIORITY + timestamp + " (?!" + LEVEL + ")[\\w.:-]+ " + PROGRAM) > 0.5)
                .findFirst()
                .map(timestamp -> {
                    String start = "(?:<\\d{1,3}>)?" + timestamp + " ";
                    XmlBuilder entry = SplitterElements.regex(
                            "^" + PRIORITY + "(" + timestamp + ") +(\\S*+) *+(?:" + PROGRAM + ")?(.*+"
                                    + continuation(start) + ")\\n?",
                            "priority",
                            "time",
                            "host",
                            "program",
                            "pid",
                            "message");
                    return syntaxOf("syslog", head, start, entry, "$6", "$6");
                });
    }

    static Optional<LogSyntax> any(LogHead head) {
        List<String> lines = head.content().stream()
                .map(line -> line.substring(0, Math.min(line.length(), LONGEST_PREFIX + 40)))
                .toList();
        return TimestampPatterns.commonestIn(lines).flatMap(timestamp -> {
            Pattern found = Pattern.compile("(?<!\\d)" + timestamp + "(?!\\d)");
            int[] places = lines.stream()
                    .map(found::matcher)
                    .filter(Matcher::find)
                    .mapToInt(Matcher::start)
                    .sorted()
                    .toArray();
            // A time that a stack trace or a query mentions must not start an entry.
            boolean leading = places[places.length * 6 / 10] <= 1;
            String prefix = leading ? "[^\\d\\n]?" : ".{0," + LONGEST_PREFIX + "}?(?<!\\d)";
            String start = prefix + timestamp + "(?!\\d)";
            if (places.length < lines.size() / 200.0
                    || timestamp.equals(TimestampPatterns.EPOCH) && places.length < lines.size() / 2) {
                return Optional.empty();
            }
            XmlBuilder entry = SplitterElements.regex(
                    "^(" + prefix + ")(" + timestamp + ")(?!\\d)[\\])|:, \\t]*+(.*+" + continuation(start) + ")\\n?",
                    leading && !head.hasLine("^\\p{L}" + timestamp) ? "" : "prefix",
                    "time",
                    "message");
            if (head.shareOf(start + ".{0,40}?\\b(?:" + LEVEL + ")\\b") > 0.3) {
                entry.add(SplitterElements.group(
                                "$3",
                                SplitterElements.regex("^.{0,40}?\\b(" + LEVEL + ")\\b", "level")
                                        .with("maxMatch", "1"))
                        .with("ignoreErrors", "true"));
            }
            return Optional.of(syntaxOf("timestamped lines", head, start, entry, "$3", "$0"));
        });
    }

    /** The pattern of an entry's further lines, up to the next entry or separator line. */
    private static String continuation(String start) {
        return "(?:\\n(?!" + start + "|-{3,}\\n).*+)*+";
    }

    private static LogSyntax syntaxOf(
            String description, LogHead head, String start, XmlBuilder entry, String message, String pairs) {
        List<XmlBuilder> logons = LOGONS.stream()
                .filter(logon -> head.hasLine(logon.getKey().replace("^", ": ")))
                .map(logon -> SplitterElements.regex(
                                logon.getKey(), logon.getValue().toArray(String[]::new))
                        .with("maxMatch", "1"))
                .toList();
        if (!logons.isEmpty()) {
            entry.add(SplitterElements.group(message)
                    .add(logons)
                    .with("ignoreErrors", "true")
                    .explained("Who logged on or off."));
        }
        entry.add(SplitterElements.pairsIn(pairs, head))
                .explained("An entry runs on to the next line that has a timestamp.");
        return LogSyntax.text(
                description,
                head,
                LogSyntax.Escaping.NONE,
                List.of(
                        entry,
                        SplitterElements.lines()
                                .explained("What is left is rules, and any lines before the first entry.")));
    }
}
