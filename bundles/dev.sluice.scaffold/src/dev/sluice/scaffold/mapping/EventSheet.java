package dev.sluice.scaffold.mapping;

import static java.util.stream.Collectors.joining;

import dev.sluice.content.BuiltInLibrary;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.scaffold.format.Syntax;
import dev.sluice.scaffold.format.Xml;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Writes a stylesheet that makes an event of each record, and keeps every field. */
public final class EventSheet {
    private static final String IPV4 = "((25[0-5]|2[0-4]\\d|1?\\d?\\d)\\.){3}(25[0-5]|2[0-4]\\d|1?\\d?\\d)";
    private static final String IPV6 =
            "([0-9a-f]{1,4}:){7}[0-9a-f]{1,4}|([0-9a-f]{1,4}:)*([0-9a-f]{1,4})?::([0-9a-f]{1,4}:)*([0-9a-f]{1,4})?";
    private static final String FAILURE = "^(fail|den|reject|error|false$|no$)";

    private final Syntax syntax;
    private final FieldSurvey survey;
    private final Timing timing;
    private final Map<Meaning, Field> meanings;

    /** By name, in the order of their first use. */
    private final Map<String, Xml> declarations = new LinkedHashMap<>();

    private final Set<String> mapped = new LinkedHashSet<>();
    private boolean namesMachines;

    public EventSheet(Syntax syntax, FieldSurvey survey, List<Field> fields, Timing timing) {
        this.syntax = syntax;
        this.survey = survey;
        this.timing = timing;
        meanings = Meaning.in(fields.stream()
                .filter(field -> !timing.fields().contains(field))
                .toList());
    }

    /** Which field has been taken for what, in words. */
    public String mapping() {
        return Stream.concat(
                        timing.fields().stream()
                                .map(field -> Map.entry(field == timing.fields().getLast() ? "time" : "date", field)),
                        Stream.of(
                                        Meaning.USER,
                                        Meaning.HOST,
                                        Meaning.CLIENT,
                                        Meaning.SERVER,
                                        Meaning.ACTION,
                                        Meaning.URL)
                                .filter(meanings::containsKey)
                                .map(meaning -> Map.entry(meaning.variable(), meanings.get(meaning))))
                .map(taken ->
                        taken.getKey() + " from " + Words.quote(taken.getValue().label()))
                .collect(joining(", "));
    }

    /** @param version that of the event schema */
    public String write(String version) {
        Xml time = timing.instruction(field -> timing.fields().contains(field)
                ? variable(timing.fields().getLast() == field ? "time" : "date", field)
                : field.selector());
        Xml event =
                new Xml("Event").add(new Xml("EventTime").add(new Xml("TimeCreated").add(time)), source(), detail());
        Xml rest =
                new Xml("xsl:variable").with("name", "rest").with("select", Sheets.everyValue(syntax) + exceptMapped());
        Xml sheet = Sheets.stylesheet(BuiltInLibrary.EVENT_NAMESPACE, survey)
                .add(Sheets.recordTemplate(syntax)
                        .add(List.copyOf(declarations.values()))
                        .add(rest, event)
                        .explained("One event for each record."));
        if (namesMachines) {
            sheet.add(machineTemplate());
        }
        Xml root = new Xml("Events")
                .with(
                        "xsi:schemaLocation",
                        BuiltInLibrary.EVENT_NAMESPACE + " file://event-logging-v" + version + ".xsd")
                .with("Version", version);
        return sheet.add(Sheets.dataTemplate(syntax, "Data"), Sheets.rootTemplate(syntax, root))
                .toDocument();
    }

    private String exceptMapped() {
        return mapped.isEmpty() ? "" : " except (" + String.join(", ", mapped) + ")";
    }

    private String variable(String name, Field field) {
        String numeric = name.equals(Meaning.SIZE.variable()) ? "[matches(., '^\\d+$')]" : "";
        declarations.computeIfAbsent(
                name, _ -> new Xml("xsl:variable").with("name", name).with("select", field.selector() + numeric));
        mapped.add("$" + name);
        return "$" + name;
    }

    private String variable(Meaning meaning) {
        return variable(meaning.variable(), meanings.get(meaning));
    }

    private String valueOf(Meaning meaning) {
        return Sheets.plain(meanings.get(meaning), variable(meaning), syntax);
    }

    /** Nothing if the log has no such field. What is made is left out of a record that lacks it. */
    private List<Xml> given(Meaning meaning, Supplier<Xml> made) {
        return meanings.containsKey(meaning)
                ? List.of(new Xml("xsl:if").with("test", variable(meaning)).add(made.get()))
                : List.of();
    }

    private List<Xml> element(String name, Meaning meaning) {
        return given(meaning, () -> Sheets.element(name, valueOf(meaning)));
    }

    private Xml source() {
        return new Xml("EventSource")
                .add(new Xml("System")
                        .add(
                                Sheets.element("Name", "stroom:meta('System')"),
                                Sheets.element("Environment", "stroom:meta('Environment')")))
                .add(Sheets.element("Generator", "stroom:feed-name()"))
                .add(new Xml("Device")
                        .add(
                                meanings.containsKey(Meaning.HOST)
                                        ? machine(Meaning.HOST)
                                        : Sheets.element("HostName", "stroom:meta('RemoteHost')")))
                .add(given(Meaning.CLIENT, () -> new Xml("Client").add(machine(Meaning.CLIENT))))
                .add(given(Meaning.SERVER, () -> new Xml("Server").add(machine(Meaning.SERVER))))
                .add(given(Meaning.USER, this::user));
    }

    private Xml user() {
        return new Xml("User").add(Sheets.element("Id", valueOf(Meaning.USER)));
    }

    private Xml machine(Meaning meaning) {
        namesMachines = true;
        return new Xml("xsl:apply-templates").with("select", variable(meaning)).with("mode", "machine");
    }

    private Xml machineTemplate() {
        return new Xml("xsl:template")
                .with("match", "* | @*")
                .with("mode", "machine")
                .add(new Xml("xsl:choose")
                        .add(new Xml("xsl:when")
                                .with("test", "matches(., '^(" + IPV4 + "|" + IPV6 + ")$', 'i')")
                                .add(Sheets.element("IPAddress", "lower-case(.)")))
                        .add(new Xml("xsl:otherwise").add(Sheets.element("HostName", "."))))
                .explained("A machine may be given by its address or by its name.");
    }

    private Xml detail() {
        List<String> types = new ArrayList<>();
        Stream.of(Meaning.ACTION, Meaning.METHOD)
                .filter(meanings::containsKey)
                .findFirst()
                .map(this::variable)
                .ifPresent(types::add);
        Xml detail = new Xml("EventDetail")
                .add(Sheets.element(
                        "TypeId", types.isEmpty() ? "stroom:feed-name()" : "(" + types.getFirst() + ", 'Unknown')[1]"));
        Xml choice = new Xml("xsl:choose");
        if (meanings.containsKey(Meaning.ACTION)
                && Logons.in(meanings.get(Meaning.ACTION)).isRecognised()) {
            choice.add(authentication(Logons.in(meanings.get(Meaning.ACTION))));
        }
        if (meanings.containsKey(Meaning.URL)) {
            choice.add(request());
        }
        Xml unknown = new Xml("Unknown").add(rest(requestFields()));
        return detail.add(choice.isEmpty() ? unknown : choice.add(new Xml("xsl:otherwise").add(unknown)));
    }

    /** Those that only the branch for a request has elements for. */
    private List<String> requestFields() {
        return meanings.keySet().stream()
                .filter(meaning -> meaning.compareTo(Meaning.METHOD) >= 0 && meaning != Meaning.OUTCOME)
                .map(this::variable)
                .toList();
    }

    private static Xml rest(List<String> others) {
        return new Xml("xsl:apply-templates")
                .with(
                        "select",
                        Stream.concat(Stream.of("$rest"), others.stream()).collect(joining(" | ")))
                .with("mode", "data");
    }

    private static String isAmong(String variable, List<String> values) {
        String listed = values.stream().map(Xml::literal).collect(joining(", "));
        return variable + " = " + (values.size() == 1 ? listed : "(" + listed + ")");
    }

    private Xml authentication(Logons logons) {
        String action = variable(Meaning.ACTION);
        boolean named = meanings.containsKey(Meaning.USER);
        List<String> failures = new ArrayList<>();
        if (!logons.failed().isEmpty()) {
            failures.add(isAmong(action, logons.failed()));
        }
        if (meanings.containsKey(Meaning.OUTCOME)) {
            failures.add("matches(" + meanings.get(Meaning.OUTCOME).selector() + ", '" + FAILURE + "', 'i')");
        }
        Xml authenticate = new Xml("Authenticate")
                .add(
                        logons.on().isEmpty() || logons.off().isEmpty()
                                ? new Xml("Action").text(logons.on().isEmpty() ? "Logoff" : "Logon")
                                : Sheets.element(
                                        "Action",
                                        "if (" + isAmong(action, logons.on()) + ") then 'Logon' else 'Logoff'"))
                .add(named ? user() : new Xml("User"));
        if (!failures.isEmpty()) {
            authenticate.add(new Xml("xsl:if")
                    .with("test", String.join(" or ", failures))
                    .add(new Xml("Outcome").add(new Xml("Success").text("false"))));
        }
        return new Xml("xsl:when")
                .with(
                        "test",
                        isAmong(
                                action,
                                Stream.concat(logons.on().stream(), logons.off().stream())
                                        .toList()))
                .add(authenticate.add(rest(requestFields())));
    }

    private Xml request() {
        Xml resource = new Xml("Resource")
                .add(Sheets.element("URL", valueOf(Meaning.URL)))
                .add(element("Referrer", Meaning.REFERRER))
                .add(element("HTTPMethod", Meaning.METHOD))
                .add(element("HTTPVersion", Meaning.VERSION))
                .add(element("UserAgent", Meaning.AGENT))
                .add(element("OutboundSize", Meaning.SIZE))
                .add(element("ResponseCode", Meaning.STATUS));
        return new Xml("xsl:when")
                .with("test", variable(Meaning.URL))
                .add(new Xml("View").add(resource, rest(List.of())));
    }
}
