package dev.sluice.authoring.mapping;

import static java.util.stream.Collectors.joining;

import dev.sluice.authoring.format.LogSyntax;
import dev.sluice.authoring.format.XmlBuilder;
import dev.sluice.content.BuiltInLibrary;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.xml.XPathText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Writes a stylesheet that makes an event of each record, and keeps every field. */
public final class EventStylesheet {
    private static final String IPV4 = "((25[0-5]|2[0-4]\\d|1?\\d?\\d)\\.){3}(25[0-5]|2[0-4]\\d|1?\\d?\\d)";
    private static final String IPV6 =
            "([0-9a-f]{1,4}:){7}[0-9a-f]{1,4}|([0-9a-f]{1,4}:)*([0-9a-f]{1,4})?::([0-9a-f]{1,4}:)*([0-9a-f]{1,4})?";
    private static final String FAILURE = "^(fail|den|reject|error|false$|no$)";

    private final LogSyntax syntax;
    private final LogRecords records;
    private final TimeMapping timeMapping;
    private final Map<FieldMeaning, LogField> meanings;

    /** By name, in the order of their first use. */
    private final Map<String, XmlBuilder> declarations = new LinkedHashMap<>();

    private final Set<String> mapped = new LinkedHashSet<>();
    private boolean namesMachines;

    public EventStylesheet(LogSyntax syntax, LogRecords records, List<LogField> fields, TimeMapping timeMapping) {
        this.syntax = syntax;
        this.records = records;
        this.timeMapping = timeMapping;
        meanings = FieldMeaning.in(fields.stream()
                .filter(field -> !timeMapping.fields().contains(field))
                .toList());
    }

    /** Which field has been taken for what, in words. */
    public String mapping() {
        return Stream.concat(
                        timeMapping.fields().stream()
                                .map(field ->
                                        Map.entry(field == timeMapping.fields().getLast() ? "time" : "date", field)),
                        Stream.of(
                                        FieldMeaning.USER,
                                        FieldMeaning.HOST,
                                        FieldMeaning.CLIENT,
                                        FieldMeaning.SERVER,
                                        FieldMeaning.ACTION,
                                        FieldMeaning.URL)
                                .filter(meanings::containsKey)
                                .map(meaning -> Map.entry(meaning.variable(), meanings.get(meaning))))
                .map(taken -> taken.getKey() + " from "
                        + MessageText.quote(taken.getValue().label()))
                .collect(joining(", "));
    }

    /** @param version that of the event schema */
    public String write(String version) {
        XmlBuilder time = timeMapping.instruction(field -> timeMapping.fields().contains(field)
                ? variable(timeMapping.fields().getLast() == field ? "time" : "date", field)
                : field.selector());
        XmlBuilder event = new XmlBuilder("Event")
                .add(new XmlBuilder("EventTime").add(new XmlBuilder("TimeCreated").add(time)), source(), detail());
        XmlBuilder rest = new XmlBuilder("xsl:variable")
                .with("name", "rest")
                .with("select", StylesheetParts.everyValue(syntax) + exceptMapped());
        XmlBuilder stylesheet = StylesheetParts.stylesheet(BuiltInLibrary.EVENT_NAMESPACE, records)
                .add(StylesheetParts.recordTemplate(syntax)
                        .add(List.copyOf(declarations.values()))
                        .add(rest, event)
                        .explained("One event for each record."));
        if (namesMachines) {
            stylesheet.add(machineTemplate());
        }
        XmlBuilder root = new XmlBuilder("Events")
                .with(
                        "xsi:schemaLocation",
                        BuiltInLibrary.EVENT_NAMESPACE + " file://event-logging-v" + version + ".xsd")
                .with("Version", version);
        return stylesheet
                .add(StylesheetParts.dataTemplate(syntax, "Data"), StylesheetParts.rootTemplate(syntax, root))
                .toDocument();
    }

    private String exceptMapped() {
        return mapped.isEmpty() ? "" : " except (" + String.join(", ", mapped) + ")";
    }

    private String variable(String name, LogField field) {
        String numeric = name.equals(FieldMeaning.SIZE.variable()) ? "[matches(., '^\\d+$')]" : "";
        declarations.computeIfAbsent(
                name,
                _ -> new XmlBuilder("xsl:variable").with("name", name).with("select", field.selector() + numeric));
        mapped.add("$" + name);
        return "$" + name;
    }

    private String variable(FieldMeaning meaning) {
        return variable(meaning.variable(), meanings.get(meaning));
    }

    private String valueOf(FieldMeaning meaning) {
        return StylesheetParts.plain(meanings.get(meaning), variable(meaning), syntax);
    }

    /** Wraps an element in a test that the record has a field. The result is empty if the log has no such field. */
    private List<XmlBuilder> given(FieldMeaning meaning, Supplier<XmlBuilder> made) {
        return meanings.containsKey(meaning)
                ? List.of(
                        new XmlBuilder("xsl:if").with("test", variable(meaning)).add(made.get()))
                : List.of();
    }

    private List<XmlBuilder> element(String name, FieldMeaning meaning) {
        return given(meaning, () -> StylesheetParts.element(name, valueOf(meaning)));
    }

    private XmlBuilder source() {
        return new XmlBuilder("EventSource")
                .add(new XmlBuilder("System")
                        .add(
                                StylesheetParts.element("Name", "stroom:meta('System')"),
                                StylesheetParts.element("Environment", "stroom:meta('Environment')")))
                .add(StylesheetParts.element("Generator", "stroom:feed-name()"))
                .add(new XmlBuilder("Device")
                        .add(
                                meanings.containsKey(FieldMeaning.HOST)
                                        ? machine(FieldMeaning.HOST)
                                        : StylesheetParts.element("HostName", "stroom:meta('RemoteHost')")))
                .add(given(FieldMeaning.CLIENT, () -> new XmlBuilder("Client").add(machine(FieldMeaning.CLIENT))))
                .add(given(FieldMeaning.SERVER, () -> new XmlBuilder("Server").add(machine(FieldMeaning.SERVER))))
                .add(given(FieldMeaning.USER, this::user));
    }

    private XmlBuilder user() {
        return new XmlBuilder("User").add(StylesheetParts.element("Id", valueOf(FieldMeaning.USER)));
    }

    private XmlBuilder machine(FieldMeaning meaning) {
        namesMachines = true;
        return new XmlBuilder("xsl:apply-templates")
                .with("select", variable(meaning))
                .with("mode", "machine");
    }

    private XmlBuilder machineTemplate() {
        return new XmlBuilder("xsl:template")
                .with("match", "* | @*")
                .with("mode", "machine")
                .add(new XmlBuilder("xsl:choose")
                        .add(new XmlBuilder("xsl:when")
                                .with("test", "matches(., '^(" + IPV4 + "|" + IPV6 + ")$', 'i')")
                                .add(StylesheetParts.element("IPAddress", "lower-case(.)")))
                        .add(new XmlBuilder("xsl:otherwise").add(StylesheetParts.element("HostName", "."))))
                .explained("A machine may be given by its address or by its name.");
    }

    private XmlBuilder detail() {
        List<String> types = new ArrayList<>();
        Stream.of(FieldMeaning.ACTION, FieldMeaning.METHOD)
                .filter(meanings::containsKey)
                .findFirst()
                .map(this::variable)
                .ifPresent(types::add);
        XmlBuilder detail = new XmlBuilder("EventDetail")
                .add(StylesheetParts.element(
                        "TypeId", types.isEmpty() ? "stroom:feed-name()" : "(" + types.getFirst() + ", 'Unknown')[1]"));
        XmlBuilder choice = new XmlBuilder("xsl:choose");
        if (meanings.containsKey(FieldMeaning.ACTION)
                && LogonValues.in(meanings.get(FieldMeaning.ACTION)).isRecognised()) {
            choice.add(authentication(LogonValues.in(meanings.get(FieldMeaning.ACTION))));
        }
        if (meanings.containsKey(FieldMeaning.URL)) {
            choice.add(request());
        }
        XmlBuilder unknown = new XmlBuilder("Unknown").add(rest(requestFields()));
        return detail.add(choice.isEmpty() ? unknown : choice.add(new XmlBuilder("xsl:otherwise").add(unknown)));
    }

    /** The variables of the fields that only the branch for a web request maps. */
    private List<String> requestFields() {
        return meanings.keySet().stream()
                .filter(meaning -> meaning.compareTo(FieldMeaning.METHOD) >= 0 && meaning != FieldMeaning.OUTCOME)
                .map(this::variable)
                .toList();
    }

    private static XmlBuilder rest(List<String> others) {
        return new XmlBuilder("xsl:apply-templates")
                .with(
                        "select",
                        Stream.concat(Stream.of("$rest"), others.stream()).collect(joining(" | ")))
                .with("mode", "data");
    }

    private static String isAmong(String variable, List<String> values) {
        String listed = values.stream().map(XPathText::literal).collect(joining(", "));
        return variable + " = " + (values.size() == 1 ? listed : "(" + listed + ")");
    }

    private XmlBuilder authentication(LogonValues logons) {
        String action = variable(FieldMeaning.ACTION);
        boolean named = meanings.containsKey(FieldMeaning.USER);
        List<String> failures = new ArrayList<>();
        if (!logons.failed().isEmpty()) {
            failures.add(isAmong(action, logons.failed()));
        }
        if (meanings.containsKey(FieldMeaning.OUTCOME)) {
            failures.add("matches(" + meanings.get(FieldMeaning.OUTCOME).selector() + ", '" + FAILURE + "', 'i')");
        }
        XmlBuilder authenticate = new XmlBuilder("Authenticate")
                .add(
                        logons.on().isEmpty() || logons.off().isEmpty()
                                ? new XmlBuilder("Action").text(logons.on().isEmpty() ? "Logoff" : "Logon")
                                : StylesheetParts.element(
                                        "Action",
                                        "if (" + isAmong(action, logons.on()) + ") then 'Logon' else 'Logoff'"))
                .add(named ? user() : new XmlBuilder("User"));
        if (!failures.isEmpty()) {
            authenticate.add(new XmlBuilder("xsl:if")
                    .with("test", String.join(" or ", failures))
                    .add(new XmlBuilder("Outcome").add(new XmlBuilder("Success").text("false"))));
        }
        return new XmlBuilder("xsl:when")
                .with(
                        "test",
                        isAmong(
                                action,
                                Stream.concat(logons.on().stream(), logons.off().stream())
                                        .toList()))
                .add(authenticate.add(rest(requestFields())));
    }

    private XmlBuilder request() {
        XmlBuilder resource = new XmlBuilder("Resource")
                .add(StylesheetParts.element("URL", valueOf(FieldMeaning.URL)))
                .add(element("Referrer", FieldMeaning.REFERRER))
                .add(element("HTTPMethod", FieldMeaning.METHOD))
                .add(element("HTTPVersion", FieldMeaning.VERSION))
                .add(element("UserAgent", FieldMeaning.AGENT))
                .add(element("OutboundSize", FieldMeaning.SIZE))
                .add(element("ResponseCode", FieldMeaning.STATUS));
        return new XmlBuilder("xsl:when")
                .with("test", variable(FieldMeaning.URL))
                .add(new XmlBuilder("View").add(resource, rest(List.of())));
    }
}
