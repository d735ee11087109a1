package dev.sluice.authoring.format;

import java.util.Optional;

/** The well-known forms that have one record on each line. */
final class LineFormats {
    /** The share of lines that must fit a format, which allows for a few broken ones. */
    private static final double MOST = 0.8;

    private static final String ACCESS = "^(?:(.*?) )??(\\S+) (\\S+) (\\S+) \\[(\\d\\d/\\w{3}/\\d{4}:[^\\]]+)] \"("
            + SplitterElements.QUOTED + ")\" (\\d{3}|-) (\\S+)(?: \"(" + SplitterElements.QUOTED + ")\" \"("
            + SplitterElements.QUOTED + ")\")?(.*)";
    private static final String SYSLOG_5424 =
            "^<(\\d{1,3})>1 (\\S+) (\\S+) (\\S+) (\\S+) (\\S+) (?:-|((?:\\[(?:[^\\]\"]++|\"" + SplitterElements.QUOTED
                    + "\")*+])++))? ?\\uFEFF?(.*)";
    private static final String CEF = "^(.*?)CEF: ?\\d+" + "\\|((?:[^|\\\\]++|\\\\.)*+)".repeat(6) + "\\|?(.*)";

    private LineFormats() {}

    /** The common and combined formats of Apache and nginx, with whatever a site has put before and after. */
    static Optional<LogSyntax> access(LogHead head) {
        XmlBuilder line = SplitterElements.regex(ACCESS, "prefix", "client", "ident", "user", "time")
                .add(SplitterElements.group(
                        "$6",
                        SplitterElements.regex("^([A-Z]+) (.+?)(?: HTTP/([\\d.]+))?$", "method", "url", "version"),
                        SplitterElements.rest("request")))
                .add(
                        SplitterElements.data("status", "$7"),
                        SplitterElements.data("size", "$8"),
                        SplitterElements.data("referrer", "$9"),
                        SplitterElements.data("agent", "$10"),
                        SplitterElements.data("extra", "$11"));
        return syntaxIf(head.shareOf(ACCESS), "a web server's access log", head, line);
    }

    static Optional<LogSyntax> syslog5424(LogHead head) {
        XmlBuilder line = SplitterElements.regex(
                        SYSLOG_5424,
                        "priority",
                        "time",
                        "host",
                        "program",
                        "pid",
                        "messageId",
                        "structuredData",
                        "message")
                .add(SplitterElements.pairsIn("$0", head));
        return syntaxIf(head.shareOf(SYSLOG_5424), "syslog (RFC 5424)", head, line);
    }

    static Optional<LogSyntax> cef(LogHead head) {
        XmlBuilder line = SplitterElements.regex(
                        CEF, "prefix", "vendor", "product", "productVersion", "signature", "name", "severity")
                .add(SplitterElements.group("$8", pair("[\\w.\\[\\]-]++", "\\s"), SplitterElements.rest("extension")));
        return syntaxIf(head.shareOf(CEF), "CEF", head, line);
    }

    /** Recognises lines of key=value pairs, which may start with a syslog priority. */
    static Optional<LogSyntax> pairs(LogHead head) {
        String between = "[\\s,;|]";
        boolean timed = head.shareOf("(?:.*?[\\s,;|>])?" + SplitterElements.KEY + "=\"?(?:"
                                + String.join("|", TimestampPatterns.ALL) + "|\\d\\d:\\d\\d:\\d\\d)")
                        >= MOST
                || TimestampPatterns.commonestIn(head.content()).isEmpty();
        return syntaxIf(
                timed
                        ? head.shareOf(
                                "(?:<\\d+>)?\\s*" + SplitterElements.KEY + "=.*" + between + SplitterElements.KEY + "=")
                        : 0,
                "key=value pairs",
                head,
                SplitterElements.regex("^<(\\d+)>", "priority"),
                SplitterElements.regex("^" + between + "*+(" + SplitterElements.KEY + ")=\"(" + SplitterElements.QUOTED
                                + ")\"")
                        .add(SplitterElements.data("$1", "$2")),
                pair(SplitterElements.KEY, between),
                SplitterElements.regex("^\\s*+(\\S++)", "text"));
    }

    /** The pattern of one pair, whose value runs up to the next key. */
    private static XmlBuilder pair(String key, String between) {
        return SplitterElements.regex("^" + between + "*+(" + key + ")=(.*?)(?=" + between + "++" + key + "=|$)")
                .add(SplitterElements.data("$1", "$2"));
    }

    private static Optional<LogSyntax> syntaxIf(
            double share, String description, LogHead head, XmlBuilder... expressions) {
        return share < MOST
                ? Optional.empty()
                : Optional.of(LogSyntax.text(
                        description,
                        head,
                        head.hasLine("\\\\[\"=|]") ? LogSyntax.Escaping.BACKSLASHES : LogSyntax.Escaping.NONE,
                        SplitterElements.eachLine(head, expressions)));
    }
}
