package dev.sluice.authoring.field;

import static dev.sluice.authoring.choice.FieldRole.ACCOUNT;
import static dev.sluice.authoring.choice.FieldRole.ACTION;
import static dev.sluice.authoring.choice.FieldRole.AGENT;
import static dev.sluice.authoring.choice.FieldRole.CLIENT;
import static dev.sluice.authoring.choice.FieldRole.DATA;
import static dev.sluice.authoring.choice.FieldRole.DATE;
import static dev.sluice.authoring.choice.FieldRole.ERROR;
import static dev.sluice.authoring.choice.FieldRole.HOST;
import static dev.sluice.authoring.choice.FieldRole.METHOD;
import static dev.sluice.authoring.choice.FieldRole.REFERRER;
import static dev.sluice.authoring.choice.FieldRole.RESULT;
import static dev.sluice.authoring.choice.FieldRole.SERVER;
import static dev.sluice.authoring.choice.FieldRole.SIZE;
import static dev.sluice.authoring.choice.FieldRole.STATUS;
import static dev.sluice.authoring.choice.FieldRole.TIME;
import static dev.sluice.authoring.choice.FieldRole.TYPE;
import static dev.sluice.authoring.choice.FieldRole.URL;
import static dev.sluice.authoring.choice.FieldRole.USER;
import static dev.sluice.authoring.choice.FieldRole.VERSION;
import static dev.sluice.authoring.choice.FieldRole.ZONE;
import static java.util.stream.Collectors.toSet;

import dev.sluice.authoring.choice.FieldRole;
import dev.sluice.authoring.choice.LogFormat;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the specification of a log's format, or its maker, says of its fields. It holds whether or not the sample shows it. */
public final class SourceConventions {
    /** What else may be true of a source. */
    public enum Trait {
        /** Its times are in UTC, although they do not say so. */
        UTC,
        /** A record need not have a time. */
        OPTIONAL_TIME,
        /** A time may name any zone. */
        ZONE_NAMES,
        /** A dash is written for each field that has no value. */
        DASHES,
        /** In a logon, the user is the system that let the account in. */
        ACCOUNT_ACTS,
        /** The code of a logon says how it ended, so no field does. */
        NO_RESULTS
    }

    private static final List<String> SYSLOG_TIMES =
            List.of("Jan 31 00:00:00", "Jan 31 2024 00:00:00", "2024-01-31T00:00:00Z");

    private final Map<FieldRole, List<String>> fields = new EnumMap<>(FieldRole.class);
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private final List<String> times = new ArrayList<>();
    private List<String> successes = List.of();
    private List<String> placeholders = List.of();
    private Optional<String> timePattern = Optional.empty();
    private LogonValues logons = LogonValues.NONE;

    private SourceConventions() {}

    public static SourceConventions of(LogFormat format, List<LogField> seen) {
        SourceConventions source = new SourceConventions();
        Set<String> names = seen.stream().map(LogField::name).collect(toSet());
        switch (format) {
            case SYSLOG -> source.syslog();
            case CEF -> source.cef();
            case LEEF -> source.leef();
            case ACCESS -> source.accessLog();
            case W3C -> source.w3c(names);
            case AUDITD -> source.auditd();
            case LINES -> source.role(TIME, "time");
            case ZEEK -> source.traits.add(Trait.DASHES);
            default -> source.byFields(names);
        }
        return source;
    }

    /** @param labels those of the fields that can have the role, the surest first */
    private SourceConventions role(FieldRole role, String... labels) {
        fields.put(role, List.of(labels));
        return this;
    }

    private void syslog() {
        role(TIME, "time")
                .role(HOST, "host")
                .role(USER, "user")
                .role(ACCOUNT, "account")
                .role(CLIENT, "address");
        // To sudo, USER is the account that a command runs as.
        role(ACTION, "action").role(DATA, "message.USER");
        traits.add(Trait.OPTIONAL_TIME);
        times.addAll(SYSLOG_TIMES);
        logons = new LogonValues(List.of("Accepted", "session opened"), List.of("Failed"), List.of("session closed"));
    }

    private void cef() {
        role(TIME, "rt", "start", "end", "syslog.time").role(ZONE, "dtz").role(HOST, "dvchost", "dvc", "syslog.host");
        role(USER, "suser").role(ACCOUNT, "duser").role(CLIENT, "src", "shost").role(SERVER, "dst", "dhost");
        role(TYPE, "signature").role(RESULT, "outcome");
        siemTimes();
    }

    private void leef() {
        role(TIME, "devTime", "syslog.time").role(HOST, "syslog.host").role(USER, "usrName");
        role(CLIENT, "src").role(SERVER, "dst").role(TYPE, "eventId");
        timePattern = Optional.of("devTimeFormat");
        siemTimes();
    }

    private void siemTimes() {
        traits.addAll(List.of(Trait.OPTIONAL_TIME, Trait.ZONE_NAMES));
        times.addAll(SYSLOG_TIMES);
        times.add("1706659200000");
    }

    private void accessLog() {
        role(TIME, "time")
                .role(USER, "user")
                .role(CLIENT, "client")
                .role(METHOD, "method")
                .role(URL, "url");
        role(VERSION, "version")
                .role(STATUS, "status")
                .role(SIZE, "size")
                .role(AGENT, "agent")
                .role(REFERRER, "referrer");
        traits.add(Trait.DASHES);
        times.add("31/Jan/2024:00:00:00 +0000");
        placeholders = List.of("\"\"", "unknown");
    }

    private void w3c(Set<String> names) {
        traits.addAll(List.of(Trait.UTC, Trait.DASHES));
        if (names.contains("time")) {
            role(TIME, "time").role(DATE, "date", "#Date");
            times.addAll(List.of("2024-01-31 00:00:00", "31-Jan-2024 00:00:00"));
        }
        if (names.contains("csmethod")) {
            role(USER, "cs-username").role(CLIENT, "c-ip").role(SERVER, "s-ip").role(STATUS, "sc-status");
        }
    }

    private void auditd() {
        role(TIME, "time")
                .role(HOST, "node")
                .role(USER, "AUID", "auid")
                .role(ACCOUNT, "acct")
                .role(CLIENT, "addr");
        role(ACTION, "type").role(RESULT, "res").role(DATA, "hostname");
        traits.add(Trait.ACCOUNT_ACTS);
        logons = new LogonValues(List.of("USER_LOGIN"), List.of(), List.of("USER_LOGOUT"));
        successes = List.of("1", "yes");
        placeholders = List.of("?", "unset", "4294967295");
    }

    /** These sources come in several formats, so their fields give them away. */
    private void byFields(Set<String> names) {
        if (names.containsAll(List.of("eventname", "eventtime", "sourceipaddress"))) {
            role(USER, "userIdentity.userName", "userIdentity.arn").role(ACTION, "eventName");
            role(RESULT, "responseElements.ConsoleLogin").role(ERROR, "errorCode", "errorMessage");
            logons = new LogonValues(List.of("ConsoleLogin"), List.of(), List.of());
        } else if (names.containsAll(List.of("creationtime", "operation", "userid"))) {
            // Office 365 can give a refused logon the status "Succeeded", since the request itself did.
            role(ACTION, "Operation").role(RESULT, "ResultStatus").role(ERROR, "LogonError");
            traits.add(Trait.UTC);
            logons = new LogonValues(List.of("UserLoggedIn"), List.of("UserLoginFailed"), List.of());
            successes = List.of("succeeded", "true");
        } else if (names.contains("eventid")
                && (names.contains("targetusername")
                        || names.contains("subjectusername")
                        || names.contains("channel"))) {
            traits.addAll(List.of(Trait.ACCOUNT_ACTS, Trait.NO_RESULTS));
            logons = new LogonValues(List.of("4624"), List.of("4625"), List.of("4634", "4647"));
        }
    }

    Map<FieldRole, List<String>> fields() {
        return fields;
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** A time in each form that a record may use. */
    public List<String> times() {
        return times;
    }

    /** The name of the field in which a record may give the pattern of its own time. */
    Optional<String> timePattern() {
        return timePattern;
    }

    /** Results that mean success, in lower case. */
    List<String> successes() {
        return successes;
    }

    /** What it writes for "none", besides a dash. */
    public List<String> placeholders() {
        return placeholders;
    }

    LogonValues logons() {
        return logons;
    }
}
