package dev.sluice.authoring.stylesheet;

import static dev.sluice.authoring.choice.FieldRole.ACCOUNT;
import static dev.sluice.authoring.choice.FieldRole.ACTION;
import static dev.sluice.authoring.choice.FieldRole.AMPM;
import static dev.sluice.authoring.choice.FieldRole.CLIENT;
import static dev.sluice.authoring.choice.FieldRole.DATE;
import static dev.sluice.authoring.choice.FieldRole.HOST;
import static dev.sluice.authoring.choice.FieldRole.METHOD;
import static dev.sluice.authoring.choice.FieldRole.SERVER;
import static dev.sluice.authoring.choice.FieldRole.TIME;
import static dev.sluice.authoring.choice.FieldRole.TYPE;
import static dev.sluice.authoring.choice.FieldRole.URL;
import static dev.sluice.authoring.choice.FieldRole.USER;
import static dev.sluice.authoring.choice.FieldRole.ZONE;
import static dev.sluice.authoring.code.XmlBuilder.LINE_BREAK;
import static dev.sluice.authoring.stylesheet.Xsl.apply;
import static dev.sluice.authoring.stylesheet.Xsl.element;
import static dev.sluice.authoring.stylesheet.Xsl.onlyIf;
import static dev.sluice.authoring.stylesheet.Xsl.variable;

import dev.sluice.authoring.choice.FieldRole;
import dev.sluice.authoring.choice.LogFormat;
import dev.sluice.authoring.code.XmlBuilder;
import dev.sluice.authoring.field.LogField;
import dev.sluice.authoring.field.ResultValues;
import dev.sluice.authoring.field.RoleMapping;
import dev.sluice.authoring.field.SourceConventions.Trait;
import dev.sluice.authoring.time.TimeMapping;
import dev.sluice.content.BuiltInLibrary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Writes a stylesheet that makes an event of each record, and keeps every field. One template writes what all events share,
 * and leaves the action to {@link ActionTemplates}.
 */
public final class EventStylesheet {
    private final RecordAccess access;
    private final RoleMapping roles;
    private final TimeMapping time;
    private final TimeFunctions times;
    private final ActionTemplates actions;

    public EventStylesheet(RecordAccess access, RoleMapping roles, TimeMapping time, ResultValues results) {
        this.access = access;
        this.roles = roles;
        this.time = time;
        times = new TimeFunctions(time, roles);
        actions = new ActionTemplates(access, roles, results);
    }

    /** An XPath for the first of some fields that a record fills. */
    static String filled(List<LogField> fields) {
        return "local:filled(" + RecordAccess.nodesOf(fields) + ")";
    }

    /** @param version that of the event schema */
    public String write(String version) {
        XmlBuilder root = new XmlBuilder("Events")
                .with(
                        "xsi:schemaLocation",
                        BuiltInLibrary.EVENT_NAMESPACE + " file://event-logging-v" + version + ".xsd")
                .with("Version", version);
        XmlBuilder stylesheet = access.stylesheet(BuiltInLibrary.EVENT_NAMESPACE)
                .add(access.rootTemplate(root), sharedTemplate())
                .add(actions.all())
                .add(access.misfitTemplates())
                .add(emptyRecordTemplate())
                .add(access.dataTemplate("Data"));
        if (Stream.of(HOST, CLIENT, SERVER).anyMatch(roles::has)) {
            stylesheet.add(MachineTemplates.all());
        }
        return stylesheet
                .add(filledFunction())
                .add(access.textFunction())
                .add(roles.has(TIME) ? times.functions() : List.of())
                .toDocument();
    }

    private boolean hasAccounts() {
        return roles.has(ACCOUNT) && !roles.logons().all().isEmpty();
    }

    private boolean hasUser() {
        return roles.has(USER) || hasAccounts();
    }

    /** The field that gives the type id, if there is one that is no more than that. */
    private List<LogField> typeFields() {
        return roles.of(roles.has(TYPE) ? TYPE : ACTION);
    }

    private XmlBuilder sharedTemplate() {
        XmlBuilder template = Xsl.template(access.record()).explained("What every event has.");
        List<String> used = new ArrayList<>();
        for (FieldRole role :
                roles.has(TIME) ? List.of(DATE, TIME, AMPM, HOST, CLIENT, SERVER) : List.of(HOST, CLIENT, SERVER)) {
            if (roles.has(role)) {
                template.add(variable(role.id(), filled(roles.of(role))));
                usedBy(role).ifPresent(used::add);
            }
        }
        if (roles.has(TIME) && times.extras().contains("zone")) {
            template.add(variable("zone", filled(roles.of(ZONE))));
        }
        if (roles.has(TIME) && times.extras().contains("pattern")) {
            template.add(variable("pattern", filled(time.patternField().stream().toList())));
        }
        template.add(userVariables(used));
        if (!typeFields().isEmpty()) {
            template.add(variable("type", filled(typeFields())));
            used.add("$type");
        }
        XmlBuilder event = new XmlBuilder("Event")
                .add(new XmlBuilder("EventTime")
                        .add(element(
                                "TimeCreated",
                                roles.has(TIME)
                                        ? "if ($time) then " + times.call() + " else " + TimeFunctions.RECEIVED
                                        : TimeFunctions.RECEIVED)))
                .add(source(), detail(used));
        XmlBuilder untimed = new XmlBuilder("Data")
                .with("Name", "TimeCreated")
                .with("Value", "The record has no time, so this is when it was received.");
        return template.add(event.add(roles.has(TIME) ? onlyIf("not($time)", untimed) : untimed));
    }

    /** An XPath for the values that a role's element stands for, so that they need not be kept as Data. */
    private Optional<String> usedBy(FieldRole role) {
        return switch (role) {
            case TIME -> Optional.of("$time").filter(_ -> !time.isWithinText());
            // A date from a heading is in every record, also in those that have their own.
            case DATE ->
                Optional.of((roles.of(DATE).size() > 1 ? RecordAccess.nodesOf(roles.of(DATE)) : "$date") + "[$time]");
            default -> Optional.of("$" + role.id());
        };
    }

    private List<XmlBuilder> userVariables(List<String> used) {
        if (!hasAccounts()) {
            if (roles.has(USER)) {
                used.add("$user");
            }
            return roles.has(USER) ? List.of(variable("user", filled(roles.of(USER)))) : List.of();
        }
        used.addAll(List.of("$user", "$account"));
        List<String> actors = roles.has(USER) ? List.of(filled(roles.of(USER)), "$account") : List.of("$account");
        return List.of(
                variable(
                                "account",
                                "if (" + actions.isAmong(roles.logons().all()) + ")" + LINE_BREAK + "then "
                                        + filled(roles.of(ACCOUNT)) + " else ()")
                        .explained("Only in a logon or a logoff can the account be the one who acted."),
                variable(
                        "user",
                        "(" + String.join(", ", roles.source().has(Trait.ACCOUNT_ACTS) ? actors.reversed() : actors)
                                + ")[1]"));
    }

    private XmlBuilder source() {
        XmlBuilder sender = element("HostName", "stroom:meta('RemoteHost')");
        XmlBuilder source = new XmlBuilder("EventSource")
                .add(new XmlBuilder("System")
                        .add(
                                element("Name", "stroom:meta('System')"),
                                element("Environment", "stroom:meta('Environment')")))
                .add(element("Generator", "stroom:feed-name()"))
                .add(new XmlBuilder("Device")
                        .add(
                                roles.has(HOST)
                                        ? List.of(apply("$host", "machine"), onlyIf("not($host)", sender))
                                        : List.of(sender)));
        if (roles.has(CLIENT)) {
            source.add(onlyIf("$client", new XmlBuilder("Client").add(apply("$client", "machine"))));
        }
        if (roles.has(SERVER)) {
            source.add(onlyIf("$server", new XmlBuilder("Server").add(apply("$server", "machine"))));
        }
        if (hasUser()) {
            source.add(onlyIf("$user", new XmlBuilder("User").add(element("Id", access.nameOf("$user")))));
        }
        return source;
    }

    private XmlBuilder detail(List<String> used) {
        List<String> types = new ArrayList<>();
        if (!typeFields().isEmpty()) {
            types.add(access.textOf("$type").equals("$type") ? "$type" : "$type ! " + access.textOf("."));
        }
        if (roles.has(METHOD)) {
            types.add(filled(roles.of(METHOD)));
        }
        if (access.syntax().format() == LogFormat.SYSLOG) {
            types.add("data[@name = 'program']/@value");
        }
        XmlBuilder action = apply(".", "action");
        if (hasUser() && !roles.logons().all().isEmpty()) {
            action.add(withParam("account", hasAccounts() ? "($account, $user)[1]" : "$user"));
        }
        String values = access.everyValue() + (roles.source().has(Trait.DASHES) ? "[. != '-']" : "");
        action.add(withParam("rest", used.isEmpty() ? values : values + " except " + Xsl.allOf(used)));
        return new XmlBuilder("EventDetail")
                .add(element(
                        "TypeId",
                        types.isEmpty() ? "stroom:feed-name()" : "(" + String.join(", ", types) + ", 'Unknown')[1]"))
                .add(action);
    }

    private static XmlBuilder withParam(String name, String xpath) {
        return new XmlBuilder("xsl:with-param").with("name", name).with("select", xpath);
    }

    private List<XmlBuilder> emptyRecordTemplate() {
        if (!roles.has(TIME)
                || roles.source().has(Trait.OPTIONAL_TIME)
                || access.syntax().format() == LogFormat.LINES) {
            return List.of();
        }
        List<LogField> telling = Stream.of(TIME, USER, CLIENT, TYPE, ACTION, URL)
                .flatMap(role -> roles.of(role).stream())
                .toList();
        return List.of(Xsl.template(access.record() + "[not(" + filled(telling) + ")]")
                .with("priority", "2")
                .add(Xsl.warning(
                        "This has no time, and tells of no event:", "string-join(" + access.everyValue() + ", ' ')"))
                .explained(
                        "What has no time and says nothing of who did what, such as a total, gives only a warning."));
    }

    /** The placeholders are those of the format, and those that the sample has in a field with a role. */
    private XmlBuilder filledFunction() {
        Stream<String> seen = Stream.of(FieldRole.values())
                .filter(role -> role != FieldRole.DATA)
                .flatMap(role -> roles.of(role).stream())
                .flatMap(field -> field.examples().values().stream())
                .map(String::strip)
                .filter(LogField.PLACEHOLDERS::contains);
        List<String> none = Stream.of(Stream.of("", "-"), roles.source().placeholders().stream(), seen)
                .flatMap(texts -> texts)
                .distinct()
                .toList();
        return Xsl.function("local:filled", "node()?")
                .add(Xsl.param("fields").with("as", "node()*"))
                .add(Xsl.sequence("$fields[not(* or normalize-space() = " + Xsl.literals(none) + ")][1]"))
                .explained("The first of some fields that has a value.");
    }
}
