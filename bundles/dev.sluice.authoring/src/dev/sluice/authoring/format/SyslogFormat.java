package dev.sluice.authoring.format;

import static dev.sluice.authoring.format.SplitterElements.QUOTED;
import static dev.sluice.authoring.format.SplitterElements.data;
import static dev.sluice.authoring.format.SplitterElements.group;
import static dev.sluice.authoring.format.SplitterElements.regex;
import static java.util.stream.Collectors.toSet;

import dev.sluice.authoring.choice.LogFormat;
import dev.sluice.authoring.code.XmlBuilder;
import dev.sluice.authoring.input.LogText;
import dev.sluice.authoring.timestamp.TimestampForm;
import dev.sluice.authoring.timestamp.TimestampSearch;
import dev.sluice.authoring.timestamp.TimestampSearch.Found;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Syslog, as RFC 5424 and RFC 3164 have it, and with the ISO times that newer systems write. One file may hold all three. */
final class SyslogFormat {
    private static final String PRIORITY = "(?:<(\\d{1,3})>)?";
    private static final String TIME =
            "[A-Z][a-z]{2} +\\d\\d?(?: \\d{4})? \\d\\d:\\d\\d:\\d\\d(?:\\.\\d+)?(?: 20\\d\\d)?"
                    + "|\\d{4}-\\d\\d-\\d\\dT[\\d:.]+(?:Z|[-+]\\d\\d:?\\d\\d)?";

    /** In a line that names no host, the first word may be a tag, BusyBox's facility and level, or the start of a sentence. */
    private static final String HOST =
            "(?!last message repeated|(?:kern|user|mail|daemon|auth(?:priv)?|syslog|cron|local\\d)\\.[a-z]+ |[A-Z][a-z]+ [a-z]+ )"
                    + "([\\w:][^\\s\\[]*+(?<!:))(?: +|\\z)";

    private static final String TAG = "([^\\s:\\[]++)(?:\\[([^\\]\\s]*+)])?:(?: |\\z)";
    private static final String NIL_OR_WORD = " (?:-|(\\S++))";
    private static final String ELEMENT = "\\[(?:[^\\]\"]++|\"" + QUOTED + "\")*+]";
    private static final String RFC_5424 =
            "^(?:<(\\d{1,3})>|(?=1 \\d{4}-))[1-9]\\d{0,2} (?:-|(\\d{4}-\\S++))" + NIL_OR_WORD.repeat(4);

    /** The forms of time that a host's name follows. */
    private static final Set<TimestampForm> BEFORE_HOST = Set.of(
            TimestampForm.ISO,
            TimestampForm.NO_YEAR,
            TimestampForm.MONTH_NAME_FIRST,
            TimestampForm.YEAR_AFTER_CLOCK,
            TimestampForm.YEAR_AFTER_ZONE,
            TimestampForm.YEAR_BEFORE_MONTH_NAME);

    private SyslogFormat() {}

    static boolean fits(LogText text) {
        String notLevel = "(?!(?:" + TimestampedFormat.LEVEL + ")\\b)";
        double tagged = text.shareOf(RFC_5424 + "|<\\d{1,3}>(?:" + TIME + ") |(?:" + TIME + ")(?: [A-Z]{3,4})? "
                + notLevel + HOST + TAG + "|(?:" + TIME + "|\\d{4}-\\S++ [\\d:.]++\\S*+) " + notLevel + "(?:" + HOST
                + ")?[\\w./-]++\\[\\d++]: ");
        return tagged > 0 && tagged >= text.shareOf(TimestampSearch.ANY_START) / 2 && tagged >= 0.05;
    }

    static LogSyntax syntaxOf(LogText text) {
        List<Found> times = TimestampedFormat.leadingTimesIn(text);
        List<XmlBuilder> entries = new ArrayList<>(List.of(
                rfc5424()
                        .add(
                                structuredData(),
                                data("message", "$8").add(PairsFormat.pairsIn("$8", text)),
                                logonIn("$8")),
                rfc3164(times).add(data("message", "$6").add(PairsFormat.pairsIn("$6", text)), logonIn("$6"))));
        List<Found> others = times.stream()
                .filter(time -> !BEFORE_HOST.contains(time.form()) || time.start() > 0)
                .toList();
        String start = "(?:" + TimestampSearch.LEAD + ")??(?:" + TimestampSearch.regexFor(times) + ")|1 \\d{4}-";
        if (!others.isEmpty()) {
            entries.add(regex(
                            "^((?:" + TimestampSearch.LEAD + ")??)(" + TimestampSearch.regexFor(others) + ")"
                                    + TimestampForm.END + "]?(.*)",
                            "prefix",
                            "time",
                            "message")
                    .explained("The sample has lines in these forms too."));
        }
        return TimestampedFormat.entriesOf(
                LogFormat.SYSLOG, "syslog", text, TimestampedFormat.unusualStart(start, times), entries);
    }

    /** The expressions for a header that another format follows. */
    static List<XmlBuilder> headers(LogText text) {
        return List.of(
                rfc5424().add(data("structuredData", "$7"), data("message", "$8")),
                rfc3164(TimestampedFormat.leadingTimesIn(text)).add(data("message", "$6")));
    }

    private static XmlBuilder rfc5424() {
        return regex(
                        RFC_5424 + "(?: -(?!\\S)| ((?:" + ELEMENT + ")++))? ?\\uFEFF?(.*)",
                        "priority",
                        "time",
                        "host",
                        "program",
                        "pid",
                        "messageId")
                .explained("RFC 5424, in which a dash stands for nothing.");
    }

    private static XmlBuilder structuredData() {
        XmlBuilder parameters = group(
                "$2",
                regex("^ ++([^\\s=]++)=(?:\"([^\"\\\\]*+)\"|(\"" + QUOTED + "\"))")
                        .add(data("$1", "$2+$3")),
                SplitterElements.rest("text"));
        return group(
                "$7",
                regex("^\\[([^\\s\\]\"]*+) *+]", "structuredData"),
                regex("^\\[([^\\s\\]\"]*+)((?:[^\\]\"]++|\"" + QUOTED + "\")*+)]")
                        .add(new XmlBuilder("data").with("name", "$1").add(parameters)));
    }

    /** The standard times are always read. Any that the sample spells in another way, as with a zone, are tried first. */
    private static XmlBuilder rfc3164(List<Found> times) {
        Pattern standard = Pattern.compile(TIME);
        Set<TimestampForm> unusual = times.stream()
                .filter(time -> BEFORE_HOST.contains(time.form()) && time.start() == 0)
                .filter(time -> !standard.matcher(time.text()).matches())
                .map(Found::form)
                .collect(toSet());
        String own = TimestampSearch.regexFor(
                times.stream().filter(time -> unusual.contains(time.form())).toList());
        String anyTime = own.isEmpty() ? TIME : own + "|" + TIME;
        return regex(
                        "^" + PRIORITY + "(" + anyTime + "):?(?: +|\\z)(?:" + HOST + ")?(?:" + TAG + ")?(.*)",
                        "priority",
                        "time",
                        "host",
                        "program",
                        "pid")
                .explained("RFC 3164, with its own time or with that of ISO 8601.");
    }

    private static XmlBuilder logonIn(String message) {
        // An attacker chooses the name, so the address is that after the last "from".
        return group(
                        message,
                        regex(
                                "^(?:message repeated \\d+ times: \\[ ?)?(Accepted|Failed) \\S++ for (?:(?:invalid|illegal) user )?(.*) from (\\S++)(?: port .*|\\z)",
                                "action",
                                "account",
                                "address"),
                        regex(
                                "^(?:pam_unix\\((?!su|runuser)[^)]*+\\): )?(session opened|session closed) for user (.+?)(?:\\(uid=\\d++\\))?(?: by (?:LOGIN|([^(]*+)).*|\\z)",
                                "action",
                                "account",
                                "user"),
                        regex("^(?: *+(\\S++) : .*\\bCOMMAND=|.*\\bruser=(\\S++)).*")
                                .add(data("user", "$1+$2")))
                .with("ignoreErrors", "true")
                .explained("What sshd, PAM and sudo say of who acted.");
    }
}
