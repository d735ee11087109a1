package dev.sluice.core.schema;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.tape.XmlName;
import dev.sluice.core.xml.XercesMessages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Says where a violation is, what was found and what was expected. */
final class ViolationWording {
    private static final int MOST_CHOICES = 12;
    private static final int LONGEST_PATTERN = 60;

    /** The standard schemas' types whose patterns no person could read, by a part of their names. */
    private static final Map<String, String> KNOWN_TYPES = Map.of(
            "DateTime",
            "a UTC time such as 2025-01-31T09:30:00.000Z",
            "IPAddress",
            "an IP address such as 192.0.2.1 or, in lower case, 2001:db8::1",
            "MACAddress",
            "a MAC address in capitals, such as 00-00-5E-00-53-01",
            "RefSimpleType",
            "text on one line, or a reference: $1, $id$1 and 'text' joined with + and no spaces");

    private ViolationWording() {}

    static String ofValue(XercesFault fault, String owner) {
        String value = fault.argument(0);
        String found = value.isEmpty() ? "empty" : MessageText.quote(value);
        return owner + " is " + found + ", but must be " + expectedValue(fault) + ".";
    }

    private static String expectedValue(XercesFault fault) {
        String limit = fault.argument(1);
        return switch (fault.key()) {
            case "cvc-enumeration-valid" -> MessageText.choices(XercesMessages.enumerationIn(limit), MOST_CHOICES);
            case "cvc-pattern-valid" -> describePattern(limit, fault.argument(2));
            case "cvc-minInclusive-valid" -> "at least " + limit;
            case "cvc-maxInclusive-valid" -> "at most " + limit;
            case "cvc-minExclusive-valid" -> "more than " + limit;
            case "cvc-maxExclusive-valid" -> "less than " + limit;
            case "cvc-minLength-valid" -> "at least " + characters(fault) + " long";
            case "cvc-maxLength-valid" -> "at most " + characters(fault) + " long";
            case "cvc-length-valid" -> "exactly " + characters(fault) + " long";
            case "cvc-totalDigits-valid" -> "a number of at most " + fault.argument(2) + " digits";
            case "cvc-fractionDigits-valid" -> "a number with at most " + fault.argument(2) + " decimal places";
            default -> describeType(limit);
        };
    }

    private static String characters(XercesFault fault) {
        return MessageText.count(Long.parseLong(fault.argument(2)), "character");
    }

    private static String describePattern(String pattern, String type) {
        return KNOWN_TYPES.entrySet().stream()
                .filter(known -> type.contains(known.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseGet(() -> pattern.length() <= LONGEST_PATTERN ? "of the form " + pattern : describeType(type));
    }

    private static String describeType(String type) {
        return switch (type) {
            case "integer" -> "a whole number";
            case "decimal", "double", "float" -> "a number";
            case "boolean" -> "true or false";
            case "dateTime" -> "a time such as 2025-01-31T09:30:00.000Z";
            default ->
                XercesMessages.isAnonymousType(type) ? "of the form that the schema gives for it" : "a valid " + type;
        };
    }

    static String ofStructure(XercesFault fault, OpenElements open) {
        String path = open.path();
        return switch (fault.key()) {
            case "cvc-complex-type.2.4.a", "cvc-complex-type.2.4.g", "cvc-complex-type.2.4.h" ->
                misplaced(open, expected(fault, open));
            case "cvc-complex-type.2.4.d" -> misplaced(open, "nothing more");
            case "cvc-complex-type.2.4.e", "cvc-complex-type.2.4.f" ->
                path + " occurs more often than the schema allows.";
            case "cvc-complex-type.2.4.b", "cvc-complex-type.2.4.i", "cvc-complex-type.2.4.j" ->
                path + " ends too soon: it still needs " + expected(fault, open) + ".";
            case "cvc-complex-type.2.1" -> path + " must be empty.";
            case "cvc-complex-type.2.3" -> path + " holds text, but may hold only elements.";
            case "cvc-complex-type.2.2", "cvc-type.3.1.2" -> path + " holds elements, but may hold only text.";
            case "cvc-complex-type.4" -> path + " lacks the attribute " + fault.argument(1) + ".";
            case "cvc-complex-type.3.2.1", "cvc-complex-type.3.2.2", "cvc-type.3.1.1" ->
                path + " may not have the attribute " + fault.argument(1) + ".";
            case "cvc-complex-type.3.1", "cvc-attribute.4" ->
                path + "/@" + fault.argument(1) + " is " + MessageText.quote(fault.argument(2)) + ", but must be "
                        + fault.argument(3) + ".";
            case "cvc-elt.1.a" ->
                "The schema has no root element " + open.current().local()
                        + inNamespace(open.current().uri()) + ".";
            default ->
                path + ": "
                        + MessageText.sentence(
                                XercesMessages.withoutRule(fault.prose().get()));
        };
    }

    private static String misplaced(OpenElements open, String expected) {
        String verdict = open.parentKnowsCurrent() ? " is out of place in " : " is not allowed in ";
        return open.current().local() + verdict + open.parentPath() + ": the schema expects " + expected + " here.";
    }

    /** Namespaces are named only where they are the fault: the right local name, in the wrong one. */
    private static String expected(XercesFault fault, OpenElements open) {
        XmlName found = open.current();
        List<String> names = new ArrayList<>();
        for (XercesMessages.Expected expected : XercesMessages.expectedIn(fault.argument(1))) {
            XmlName name = expected.name();
            if (name.local().equals(found.local()) && !name.uri().equals(found.uri())) {
                return found.local() + inNamespace(name.uri()) + ", not" + inNamespace(found.uri()) + ",";
            }
            names.add(expected.wildcard() ? "an element from another schema" : name.local());
        }
        return MessageText.choices(names, MOST_CHOICES);
    }

    private static String inNamespace(String uri) {
        return uri.isEmpty() ? " in no namespace" : " in the namespace " + uri;
    }
}
