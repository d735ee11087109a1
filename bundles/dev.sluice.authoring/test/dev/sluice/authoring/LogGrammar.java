package dev.sluice.authoring;

import static dev.sluice.authoring.RandomValues.format;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.ZoneOffset.UTC;
import static java.util.stream.Collectors.joining;

import dev.sluice.authoring.choice.LogFormat;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.core.xml.XmlEscaper;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes records as the specification of each format allows them, with the values that their events must have. */
enum LogGrammar {
    RFC_5424(LogFormat.SYSLOG, "", LogGrammar::rfc5424),
    RFC_3164(LogFormat.SYSLOG, "", LogGrammar::rfc3164),
    CEF(LogFormat.CEF, "", LogGrammar::cef),
    LEEF(LogFormat.LEEF, "", LogGrammar::leef),
    W3C(LogFormat.W3C, "#Version: 1.0\n", LogGrammar::w3c),
    ZEEK(LogFormat.ZEEK, "#separator \\x09\n#fields\tts\tuid\tid.orig_h\tnote\n", LogGrammar::zeek),
    RFC_4180(LogFormat.CSV, "time,user,note,address\r\n", values -> row(values, ",")),
    TABS(LogFormat.TSV, "time\tuser\tnote\taddress\r\n", values -> row(values, "\t")),
    APACHE(LogFormat.ACCESS, "", values -> access(values, false)),
    NGINX(LogFormat.ACCESS, "", values -> access(values, true)),
    AUDITD(LogFormat.AUDITD, "", LogGrammar::auditd),
    PAIRS(LogFormat.PAIRS, "", LogGrammar::pairs),
    JSON(LogFormat.JSON, "", LogGrammar::json),
    XML(LogFormat.XML, "", LogGrammar::xml),
    LINES(LogFormat.LINES, "", LogGrammar::lines);

    private static final String USER = "EventSource/User/Id";
    private static final String CLIENT = "Client/IPAddress";
    private static final String HOST = "Device/HostName";
    private static final String SENDER = "unknown";
    private static final Instant RECEIVED = Instant.parse("2024-06-01T00:00:01Z");

    /** @param expected by the paths of {@link EventList} */
    record Entry(String text, Map<String, String> expected) {
        Entry(Instant time, String text, String... pathsAndValues) {
            this(text, new HashMap<>(Map.of("TimeCreated", format(time, "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'", UTC))));
            for (int index = 0; index < pathsAndValues.length; index += 2) {
                expected.put(pathsAndValues[index], pathsAndValues[index + 1]);
            }
        }
    }

    final LogFormat format;
    private final String heading;
    private final Function<RandomValues, Entry> writer;

    LogGrammar(LogFormat format, String heading, Function<RandomValues, Entry> writer) {
        this.format = format;
        this.heading = heading;
        this.writer = writer;
    }

    Entry next(RandomValues values) {
        return writer.apply(values);
    }

    String fileOf(List<Entry> entries) {
        return entries.stream().map(entry -> entry.text + "\n").collect(joining("", heading, ""));
    }

    private static String escaped(String text, String specials) {
        return text.replaceAll("[\\\\" + specials + "]", "\\\\$0");
    }

    private static String shuffled(RandomValues values, String between, String... parts) {
        List<String> all =
                new ArrayList<>(Stream.of(parts).filter(part -> !part.isEmpty()).toList());
        Collections.shuffle(all, values.random());
        return String.join(between, all);
    }

    private static Entry rfc5424(RandomValues values) {
        boolean timed = values.chance() || values.chance();
        Instant time = timed ? values.time(values.chance()) : RECEIVED;
        String host = values.oneOf("-", values.host());
        String program = values.oneOf("-", "gate", "lift/2");
        String note = values.chance() ? values.text() : "";
        String message = values.chance() ? values.text() : "";
        String data = note.isEmpty() ? "-" : "[a@1][door@32473 id=\"7\" note=\"" + escaped(note, "\"\\]") + "\"]";
        String text = "<" + values.random().nextInt(192) + ">1 " + (timed ? values.iso(time) : "-") + " " + host + " "
                + program
                + values.oneOf(" - ", " 41 ") + values.oneOf("- ", "ID7 ") + data
                + (message.isEmpty() ? "" : values.oneOf(" ", " \uFEFF") + message);
        return new Entry(
                time,
                text,
                HOST,
                host.equals("-") ? SENDER : host,
                "@program",
                program.replace("-", ""),
                "@door@32473.note",
                note,
                "@message",
                message);
    }

    private static Entry rfc3164(RandomValues values) {
        boolean iso = values.chance() && values.chance();
        Instant time = values.time(iso);
        String host = values.chance() || values.chance() ? values.host() : "";
        String user = values.user();
        String address = values.address();
        String verb = values.oneOf("Accepted", "Failed", "");
        String message = verb.isEmpty()
                ? values.text()
                : verb + " password for " + values.oneOf("", "invalid user ") + user + " from " + address
                        + " port 22 ssh2";
        String text = values.oneOf("", "<38>") + (iso ? values.iso(time) : format(time, "MMM ppd HH:mm:ss", UTC)) + " "
                + (host.isEmpty() ? "" : host + " ") + values.oneOf("sshd[41]: ", "sshd: ") + message;
        return new Entry(
                time,
                text,
                HOST,
                host.isEmpty() ? SENDER : host,
                "@program",
                "sshd",
                "@message",
                message,
                USER,
                verb.isEmpty() ? "" : user,
                CLIENT,
                verb.isEmpty() ? "" : address,
                "Success",
                verb.equals("Failed") ? "false" : "");
    }

    private static Entry cef(RandomValues values) {
        String form = values.oneOf(
                "",
                "count",
                "MMM dd HH:mm:ss",
                "MMM dd yyyy HH:mm:ss",
                "MMM dd HH:mm:ss.SSS",
                "MMM dd yyyy HH:mm:ss.SSS");
        Instant time = values.time(form.endsWith("S") || form.equals("count"));
        String zone = values.oneOf("", " UTC", " CET", " GMT-08:00");
        ZoneOffset offset = ZoneOffset.ofHours(zone.equals(" CET") ? 1 : zone.contains("-") ? -8 : 0);
        String rt = form.equals("count")
                ? "rt=" + time.toEpochMilli()
                : form.isEmpty() ? "" : "rt=" + format(time, form, offset) + zone;
        String host = form.isEmpty() || values.chance() ? values.host() : "";
        String prefix = host.isEmpty()
                ? ""
                : values.oneOf("", "<13>") + format(form.isEmpty() ? time : RECEIVED, "MMM ppd HH:mm:ss ", UTC) + host
                        + " ";
        String name = values.text();
        String message = values.text("\n", "\r");
        String user = values.chance() ? values.user() : "";
        String address = values.chance() ? values.address() : "";
        String text = prefix + "CEF:0|Mill|Gate|1.0|100|" + escaped(name, "|") + "|3|"
                + shuffled(
                        values,
                        " ",
                        rt,
                        user.isEmpty() ? "" : "suser=" + escaped(user, "="),
                        address.isEmpty() ? "" : "src=" + address,
                        "msg=" + escaped(message, "=").replace("\n", "\\n").replace("\r", "\\r"));
        return new Entry(
                time,
                text,
                HOST,
                host.isEmpty() ? SENDER : host,
                USER,
                user,
                CLIENT,
                address,
                "@name",
                name,
                "@msg",
                message);
    }

    private static Entry leef(RandomValues values) {
        String form = values.oneOf("count", "MMM dd yyyy HH:mm:ss", "own");
        Instant time = values.time(!form.startsWith("M"));
        String header = values.oneOf("1.0|", "2.0|", "2.0|^|", "2.0|x5E|", "2.0|0x09|");
        String between = header.matches(".*(\\^|5E).*") ? "^" : "\t";
        String own =
                values.oneOf("yyyy-MM-dd'T'HH:mm:ss.SSSZ", "dd/MM/yyyy HH:mm:ss.SSS Z", "MM/dd/yyyy HH:mm:ss.SSS Z");
        String devTime = switch (form) {
            case "count" -> "devTime=" + time.toEpochMilli();
            case "own" -> "devTime=" + format(time, own, values.offset()) + between + "devTimeFormat=" + own;
            default -> "devTime=" + format(time, form, UTC);
        };
        String product = values.text();
        String message = values.text();
        String user = values.user();
        String text = values.oneOf("", "<13>1 2024-06-01T00:00:00Z gate ") + "LEEF:" + header.substring(0, 4) + "Mill|"
                + escaped(product, "|") + "|1.0|Door|"
                + header.substring(4)
                + shuffled(
                        values,
                        between,
                        devTime,
                        "usrName=" + escaped(user, "="),
                        "msg=" + escaped(message, "=" + between.strip()));
        return new Entry(time, text, USER, user, "@product", product, "@msg", message, "TypeId", "Door");
    }

    /** Each record has its own list of fields, in its own order. */
    private static Entry w3c(RandomValues values) {
        Instant time = values.time(values.chance());
        String user = values.chance() ? values.user() : "";
        String address = values.address();
        String status = values.oneOf("200", "302", "404", "500");
        String note = values.text();
        Map<String, String> fields = new HashMap<>(Map.of(
                "time",
                format(time, time.getNano() == 0 ? "HH:mm:ss" : "HH:mm:ss.SSS", UTC),
                "c-ip",
                address,
                "cs-method",
                "GET",
                "cs-uri-stem",
                "/a",
                "sc-status",
                status,
                "cs-username",
                user.isEmpty() ? "-" : '"' + user + '"',
                "x-note",
                '"' + note.replace("\"", "\"\"") + '"'));
        if (values.chance()) {
            fields.put("date", format(time, "yyyy-MM-dd", UTC));
        }
        String names = shuffled(values, " ", fields.keySet().stream().sorted().toArray(String[]::new));
        String text = "#Date: " + format(time, "yyyy-MM-dd HH:00:00", UTC) + "\n#Fields: " + names + "\n"
                + Stream.of(names.split(" ")).map(fields::get).collect(joining(" "));
        return new Entry(
                time,
                text,
                USER,
                user,
                CLIENT,
                address,
                "@x-note",
                note,
                "Success",
                status.compareTo("4") > 0 ? "false" : "");
    }

    private static String hexadecimal(String text, String specials) {
        StringBuilder escaped = new StringBuilder();
        for (byte b : text.getBytes(UTF_8)) {
            escaped.append(b < ' ' || specials.indexOf(b) >= 0 ? "\\x%02X".formatted(b) : Character.toString(b));
        }
        return escaped.toString();
    }

    private static Entry zeek(RandomValues values) {
        Instant time = values.time(true);
        String address = values.address();
        String note = values.chance() ? values.text("\t") : "";
        String text = "%d.%03d000\tCx7\t%s\t%s"
                .formatted(
                        time.getEpochSecond(),
                        time.toEpochMilli() % 1000,
                        address,
                        note.isEmpty() ? "-" : hexadecimal(note.replace("\\", "\\\\"), ""));
        return new Entry(time, text, USER, "", CLIENT, address, "@note", note);
    }

    private static Entry row(RandomValues values, String separator) {
        Instant time = values.time(values.chance());
        String user = values.user();
        String address = values.address();
        String note = values.chance() || values.chance() ? values.text("\n", "\t") : "";
        String text = Stream.of(values.iso(time), user, note, address)
                .map(cell -> cell.matches("(?s).*[\"\n" + separator + "].*") || values.chance()
                        ? '"' + cell.replace("\"", "\"\"") + '"'
                        : cell)
                .collect(joining(separator, "", "\r"));
        return new Entry(time, text, USER, user, CLIENT, address, "@note", note);
    }

    private static Entry access(RandomValues values, boolean nginx) {
        Function<String, String> escape =
                text -> nginx ? hexadecimal(text, "\"\\") : hexadecimal(escaped(text, "\""), "");
        Instant time = values.time(false);
        String user = values.chance() ? values.user() : "";
        String address = values.address();
        String url = "/" + values.text();
        String agent = values.chance() ? values.text() : "";
        String status = values.oneOf("200", "302", "404", "500");
        String text = values.oneOf("", "www.mill.example:443 ") + address + values.oneOf("", "", ", 198.51.100.7")
                + " - "
                + (user.isEmpty() ? values.oneOf("-", "\"\"") : escape.apply(user)) + " ["
                + format(time, "dd/MMM/yyyy:HH:mm:ss xx", values.offset()) + "] \"" + values.oneOf("GET ", "M-SEARCH ")
                + escape.apply(url)
                + values.oneOf(" HTTP/1.1", " HTTP/2.0", "") + "\" " + status + values.oneOf(" -", " 512")
                + (agent.isEmpty() ? "" : " \"-\" \"" + escape.apply(agent) + "\"" + values.oneOf("", " 0.003"));
        return new Entry(
                time,
                text,
                USER,
                user,
                CLIENT,
                address,
                "URL",
                url,
                "UserAgent",
                agent,
                "ResponseCode",
                status,
                "Success",
                status.compareTo("4") > 0 ? "false" : "");
    }

    private static Entry auditd(RandomValues values) {
        Instant time = values.time(true);
        String host = values.chance() ? values.host() : "";
        String address = values.address();
        String result = values.oneOf("success", "failed");
        boolean logon = values.chance();
        boolean enriched = values.chance();
        String text = (host.isEmpty() ? "" : "node=" + host + " ") + "type=" + (logon ? "USER_LOGIN" : "DEL_USER")
                + " msg=audit(%d.%03d:7): pid=1 uid=0 auid=1000"
                        .formatted(time.getEpochSecond(), time.toEpochMilli() % 1000)
                + " msg='op=a b acct=\"bob\" hostname=laptop addr=" + address + " res=" + result + "'"
                + (enriched ? "\035UID=\"root\" AUID=\"ada\"" : "");
        return new Entry(
                time,
                text,
                HOST,
                host.isEmpty() ? SENDER : host,
                USER,
                logon ? "bob" : enriched ? "ada" : "1000",
                CLIENT,
                address,
                "@res",
                result,
                "@op",
                "a b",
                "Success",
                logon && result.equals("failed") ? "false" : "");
    }

    private static Entry pairs(RandomValues values) {
        Instant time = values.time(values.chance());
        String user = values.user();
        String note = values.text();
        String text = shuffled(
                values,
                " ",
                "time=" + values.iso(time),
                "user=" + (values.chance() ? user : '"' + escaped(user, "\"") + '"'),
                "note=\"" + escaped(note, "\"") + '"',
                values.oneOf("", "empty=", "empty=\"\""));
        return new Entry(time, text, USER, user, "@note", note);
    }

    private static Entry json(RandomValues values) {
        Instant time = values.time(values.chance());
        String user = values.user();
        String note = values.text("\n", "\t");
        JsonObject record = JsonObject.EMPTY
                .with("time", values.iso(time))
                .with("user", user)
                .with("more", JsonObject.EMPTY.with("note", note));
        return new Entry(time, Json.pretty(record).strip().replace("\n", ""), USER, user, "@more.note", note);
    }

    private static Entry xml(RandomValues values) {
        Instant time = values.time(values.chance());
        String user = values.user();
        String note = values.text("\n");
        String text = "<entry time=\"" + values.iso(time) + "\"><user>" + XmlEscaper.content(user) + "</user><note>"
                + XmlEscaper.content(note) + "</note></entry>";
        return new Entry(time, text, USER, user, "@note", note);
    }

    private static Entry lines(RandomValues values) {
        Instant time = values.time(values.chance());
        String message = values.text()
                + values.oneOf("", "", "\n\tat Gate.open(Gate.java:7)", "\nCaused by: 3 faults since 08:00");
        return new Entry(time, values.iso(time) + " " + message, "@message", message);
    }
}
