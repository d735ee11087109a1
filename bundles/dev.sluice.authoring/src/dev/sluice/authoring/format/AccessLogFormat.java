package dev.sluice.authoring.format;

import static dev.sluice.authoring.format.SplitterElements.QUOTED;
import static dev.sluice.authoring.format.SplitterElements.data;
import static dev.sluice.authoring.format.SplitterElements.group;
import static dev.sluice.authoring.format.SplitterElements.regex;
import static dev.sluice.authoring.format.SplitterElements.rest;

import dev.sluice.authoring.choice.LogFormat;
import dev.sluice.authoring.code.XmlBuilder;
import dev.sluice.authoring.input.LogText;
import java.util.List;

/** The common and combined formats of Apache and nginx, with whatever a site has put before and after. */
final class AccessLogFormat {
    /** Behind a proxy, the client is a list of addresses. */
    private static final String CLIENT = "([^\\s,]++(?:, ?[^\\s,]++)*+)";

    private static final String REQUEST =
            " \\[([^\\]]*?\\d:\\d\\d:\\d\\d[^\\]]*+)] \"(" + QUOTED + ")\" (\\d{3}|-)(?: (\\d++|-))?(?!\\S)";

    private AccessLogFormat() {}

    static boolean fits(LogText text) {
        return text.shareOf("\\S++ \\S++ .{1,300}?" + REQUEST) >= 0.5;
    }

    static LogSyntax syntaxOf(LogText text) {
        XmlBuilder who = group(
                "$1",
                regex("^(?:(.+?) )??" + CLIENT + " - (.+)", "prefix", "client", "user")
                        .explained("A user's name may hold spaces, so the dash before it shows where it starts."),
                regex("^" + CLIENT + " (\\S++) (.+)", "client", "ident", "user"),
                rest("prefix"));
        XmlBuilder line = regex("^(.{1,500}?)" + REQUEST + "(?: \"(" + QUOTED + ")\" \"(" + QUOTED + ")\")?(.*)")
                .add(who, data("time", "$2"))
                .add(group(
                        "$3",
                        regex("^([A-Z][A-Z_-]*+) (.+?)(?: HTTP/([\\d.]++))?$", "method", "url", "version"),
                        rest("request")))
                .add(data("status", "$4"), data("size", "$5"), data("referrer", "$6"), data("agent", "$7"))
                .add(data("extra", "$8"));
        return LogSyntax.split(
                LogFormat.ACCESS,
                "a web server's access log",
                text,
                Escaping.HEXADECIMAL,
                SplitterElements.eachLine(text, REQUEST, List.of(line)));
    }
}
