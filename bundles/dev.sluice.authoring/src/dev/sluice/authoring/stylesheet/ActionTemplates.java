package dev.sluice.authoring.stylesheet;

import static dev.sluice.authoring.code.XmlBuilder.LINE_BREAK;
import static dev.sluice.authoring.stylesheet.Xsl.apply;
import static dev.sluice.authoring.stylesheet.Xsl.element;
import static dev.sluice.authoring.stylesheet.Xsl.literals;
import static dev.sluice.authoring.stylesheet.Xsl.onlyIf;
import static dev.sluice.authoring.stylesheet.Xsl.param;

import dev.sluice.authoring.choice.FieldRole;
import dev.sluice.authoring.choice.LogFormat;
import dev.sluice.authoring.code.XmlBuilder;
import dev.sluice.authoring.field.LogField;
import dev.sluice.authoring.field.LogonValues;
import dev.sluice.authoring.field.OutcomeFields;
import dev.sluice.authoring.field.ResultValues;
import dev.sluice.authoring.field.RoleMapping;
import dev.sluice.authoring.format.LogSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes one small template for each action, in the mode {@code action}. Each is given the fields that are not yet used. */
record ActionTemplates(RecordAccess access, RoleMapping roles, ResultValues results) {
    /** In the schema's order. */
    private static final List<Map.Entry<String, FieldRole>> RESOURCE = List.of(
            Map.entry("URL", FieldRole.URL),
            Map.entry("Referrer", FieldRole.REFERRER),
            Map.entry("HTTPMethod", FieldRole.METHOD),
            Map.entry("HTTPVersion", FieldRole.VERSION),
            Map.entry("UserAgent", FieldRole.AGENT),
            Map.entry("OutboundSize", FieldRole.SIZE),
            Map.entry("ResponseCode", FieldRole.STATUS));

    List<XmlBuilder> all() {
        LogonValues logons = roles.logons();
        List<XmlBuilder> templates = new ArrayList<>();
        if (!logons.on().isEmpty()) {
            templates.add(
                    authentication(logons.on(), "Logon", failureIf(logonFailures()))
                            .explained(
                                    logonFailures().isEmpty()
                                            ? "A logon."
                                            : "A logon. An event without an outcome is a success, so any sign of a failure must give one."));
        }
        if (!logons.failed().isEmpty()) {
            templates.add(authentication(logons.failed(), "Logon", List.of(failure()))
                    .explained("A logon that was refused."));
        }
        if (!logons.off().isEmpty()) {
            List<String> successes = Stream.concat(results.successes().stream(), Stream.of("", "-"))
                    .distinct()
                    .toList();
            templates.add(authentication(
                            logons.off(),
                            "Logoff",
                            failureIf(resultsOtherThan(successes).toList()))
                    .explained("A logoff."));
        }
        if (roles.has(FieldRole.URL)) {
            templates.add(request());
        }
        if (!isAllRequests()) {
            templates.add(action(access.record())
                    .add(param("rest"), new XmlBuilder("Unknown").add(apply("$rest", "data")))
                    .explained("Any other record. Give each kind a template of its own above."));
        }
        return templates;
    }

    private boolean isAllRequests() {
        return access.syntax().format() == LogFormat.ACCESS && roles.has(FieldRole.URL);
    }

    private static XmlBuilder action(String match) {
        return Xsl.template(match).with("mode", "action");
    }

    /** An XPath that says whether a record's action is one of some values. */
    String isAmong(List<String> values) {
        return RecordAccess.nodesOf(roles.actionFields()) + " = " + literals(values);
    }

    private XmlBuilder authentication(List<String> values, String action, List<XmlBuilder> outcome) {
        XmlBuilder template = action(access.record() + "[" + isAmong(values) + "]");
        if (roles.has(FieldRole.URL)) {
            template.with("priority", "1");
        }
        XmlBuilder user = new XmlBuilder("User");
        if (roles.has(FieldRole.USER) || roles.has(FieldRole.ACCOUNT)) {
            template.add(param("account"));
            user.add(onlyIf("$account", element("Id", access.nameOf("$account"))));
        }
        return template.add(param("rest"))
                .add(new XmlBuilder("Authenticate")
                        .add(new XmlBuilder("Action").text(action), user)
                        .add(outcome)
                        .add(apply("$rest", "data")));
    }

    private static XmlBuilder failure() {
        return new XmlBuilder("Outcome").add(new XmlBuilder("Success").text("false"));
    }

    private static List<XmlBuilder> failureIf(List<String> tests) {
        return tests.isEmpty() ? List.of() : List.of(onlyIf(String.join(LINE_BREAK + "or ", tests), failure()));
    }

    private List<String> logonFailures() {
        List<String> none = Stream.concat(Stream.of("", "-"), ResultValues.NO_ERRORS.stream())
                .toList();
        return Stream.of(
                        resultsOtherThan(results.successes()),
                        roles.of(FieldRole.ERROR).stream().map(field -> isOtherThan(field, none)),
                        roles.lacksResults() ? failuresInOtherFields(none) : Stream.<String>empty())
                .flatMap(tests -> tests)
                .toList();
    }

    /** A later record may have a result or an error, although the sample has none, and a message may tell of a failure. */
    private Stream<String> failuresInOtherFields(List<String> noErrors) {
        String named = "$rest[lower-case(" + access.keyOfValue() + ") = ";
        String isNot = "][not(lower-case(normalize-space()) = ";
        List<String> messages = roles.messageKeys();
        return Stream.of(
                        named + "('result', 'outcome', 'success')" + isNot + "('success', 'succeeded', 'ok', 'true'))]",
                        named + "'error'" + isNot + literals(noErrors) + ")]",
                        messages.isEmpty()
                                ? ""
                                : named + literals(messages) + "][matches(., '" + OutcomeFields.FAILURE_WORDS
                                        + "', 'i')]")
                .filter(test -> !test.isEmpty());
    }

    private Stream<String> resultsOtherThan(List<String> successes) {
        // Every row of a table has a result, even if it is empty. Another record may have no such field.
        return roles.of(FieldRole.RESULT).stream()
                .map(field -> access.syntax().isTable()
                        ? "not(lower-case(normalize-space((" + field.xpath() + ")[1])) = " + literals(successes) + ")"
                        : isOtherThan(field, successes));
    }

    /** An XPath that says whether a record has a field, perhaps an empty one, whose value is none of some. */
    private String isOtherThan(LogField field, List<String> values) {
        boolean split = access.syntax().parser() == LogSyntax.Parser.SPLITTER;
        return (split ? field.xpath().replaceFirst("/@value$", "") : field.xpath()) + "[not(lower-case(normalize-space("
                + (split ? "@value" : "") + ")) = " + literals(values) + ")]";
    }

    private XmlBuilder request() {
        XmlBuilder template = action(
                        isAllRequests()
                                ? access.record()
                                : access.record() + "[" + EventStylesheet.filled(roles.of(FieldRole.URL)) + "]")
                .add(param("rest"));
        XmlBuilder resource = new XmlBuilder("Resource");
        List<String> used = new ArrayList<>();
        for (Map.Entry<String, FieldRole> part : RESOURCE) {
            FieldRole role = part.getValue();
            if (roles.has(role)) {
                String name = "$" + role.id();
                boolean line = role == FieldRole.URL && roles.hasRequestLines();
                template.add(Xsl.variable(
                        role.id(),
                        EventStylesheet.filled(roles.of(role))
                                + (role == FieldRole.SIZE ? "[matches(., '^[0-9]+$')]" : "")));
                resource.add(onlyIf(
                        name,
                        element(
                                part.getKey(),
                                line
                                        ? "replace(" + access.textOf(name) + ", '^[A-Z]+ | HTTP/[\\d.]+$', '')"
                                        : access.textOf(name))));
                if (!line) {
                    used.add(name);
                }
            }
        }
        XmlBuilder view = new XmlBuilder("View").add(resource);
        if (roles.has(FieldRole.STATUS)) {
            view.add(onlyIf(
                    "not(matches($status, '^[123]\\d\\d( |$)'))",
                    failure()
                            .add(onlyIf(
                                    "substring($status, 1, 3) = ('401', '403', '407')",
                                    new XmlBuilder("Permitted").text("false")))));
        } else {
            view.add(failureIf(resultsOtherThan(results.successes()).toList()));
        }
        return template.add(view.add(apply(used.isEmpty() ? "$rest" : "$rest except " + Xsl.allOf(used), "data")))
                .explained("A web request.");
    }
}
