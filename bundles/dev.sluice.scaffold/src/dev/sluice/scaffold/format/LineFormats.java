package dev.sluice.scaffold.format;

import java.util.Optional;

/** The well-known forms that have one record on each line. */
final class LineFormats {
    /** A log of one form may still have the odd broken line. */
    private static final double MOST = 0.8;

    private static final String ACCESS = "^(?:(.*?) )??(\\S+) (\\S+) (\\S+) \\[(\\d\\d/\\w{3}/\\d{4}:[^\\]]+)] \"("
            + Splits.QUOTED + ")\" (\\d{3}|-) (\\S+)(?: \"(" + Splits.QUOTED + ")\" \"(" + Splits.QUOTED + ")\")?(.*)";
    private static final String SYSLOG_5424 =
            "^<(\\d{1,3})>1 (\\S+) (\\S+) (\\S+) (\\S+) (\\S+) (?:-|((?:\\[(?:[^\\]\"]++|\"" + Splits.QUOTED
                    + "\")*+])++))? ?\\uFEFF?(.*)";
    private static final String CEF = "^(.*?)CEF: ?\\d+" + "\\|((?:[^|\\\\]++|\\\\.)*+)".repeat(6) + "\\|?(.*)";

    private LineFormats() {}

    /** The common and combined formats of Apache and nginx, with whatever a site has put before and after. */
    static Optional<Syntax> access(Specimen specimen) {
        Xml line = Splits.regex(ACCESS, "prefix", "client", "ident", "user", "time")
                .add(Splits.group(
                        "$6",
                        Splits.regex("^([A-Z]+) (.+?)(?: HTTP/([\\d.]+))?$", "method", "url", "version"),
                        Splits.rest("request")))
                .add(
                        Splits.data("status", "$7"),
                        Splits.data("size", "$8"),
                        Splits.data("referrer", "$9"),
                        Splits.data("agent", "$10"),
                        Splits.data("extra", "$11"));
        return syntaxIf(specimen.shareOf(ACCESS), "a web server's access log", specimen, line);
    }

    static Optional<Syntax> syslog5424(Specimen specimen) {
        Xml line = Splits.regex(
                        SYSLOG_5424,
                        "priority",
                        "time",
                        "host",
                        "program",
                        "pid",
                        "messageId",
                        "structuredData",
                        "message")
                .add(Splits.pairsIn("$0", specimen));
        return syntaxIf(specimen.shareOf(SYSLOG_5424), "syslog (RFC 5424)", specimen, line);
    }

    static Optional<Syntax> cef(Specimen specimen) {
        Xml line = Splits.regex(CEF, "prefix", "vendor", "product", "productVersion", "signature", "name", "severity")
                .add(Splits.group("$8", pair("[\\w.\\[\\]-]++", "\\s"), Splits.rest("extension")));
        return syntaxIf(specimen.shareOf(CEF), "CEF", specimen, line);
    }

    /** Lines that are pairs from their start, but for a priority. */
    static Optional<Syntax> pairs(Specimen specimen) {
        String between = "[\\s,;|]";
        boolean timed = specimen.shareOf("(?:.*?[\\s,;|>])?" + Splits.KEY + "=\"?(?:" + String.join("|", Stamps.ALL)
                                + "|\\d\\d:\\d\\d:\\d\\d)")
                        >= MOST
                || Stamps.commonestIn(specimen.content()).isEmpty();
        return syntaxIf(
                timed ? specimen.shareOf("(?:<\\d+>)?\\s*" + Splits.KEY + "=.*" + between + Splits.KEY + "=") : 0,
                "key=value pairs",
                specimen,
                Splits.regex("^<(\\d+)>", "priority"),
                Splits.regex("^" + between + "*+(" + Splits.KEY + ")=\"(" + Splits.QUOTED + ")\"")
                        .add(Splits.data("$1", "$2")),
                pair(Splits.KEY, between),
                Splits.regex("^\\s*+(\\S++)", "text"));
    }

    /** Its value runs up to the next key. */
    private static Xml pair(String key, String between) {
        return Splits.regex("^" + between + "*+(" + key + ")=(.*?)(?=" + between + "++" + key + "=|$)")
                .add(Splits.data("$1", "$2"));
    }

    private static Optional<Syntax> syntaxIf(double share, String description, Specimen specimen, Xml... expressions) {
        return share < MOST
                ? Optional.empty()
                : Optional.of(Syntax.text(
                        description,
                        specimen,
                        specimen.hasLine("\\\\[\"=|]") ? Syntax.Escaping.BACKSLASHES : Syntax.Escaping.NONE,
                        Splits.eachLine(specimen, expressions)));
    }
}
