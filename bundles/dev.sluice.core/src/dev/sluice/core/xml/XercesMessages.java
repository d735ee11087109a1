package dev.sluice.core.xml;

import dev.sluice.core.tape.XmlName;
import java.util.List;
import java.util.regex.Pattern;
import org.xml.sax.SAXException;

/** The one place that reads the text of Xerces's messages and of their arguments, where Xerces gives nothing better. */
public final class XercesMessages {
    private static final Pattern EXPECTED_ELEMENT = Pattern.compile("(?:\"([^\"]*)\":)?(WC\\[[^\\]]*]|[^\\s,{}\"]+)");

    /**
     * Something that a schema allows at a place.
     *
     * @param wildcard whether it is any element of some namespaces, in which case its name means nothing
     */
    public record Expected(XmlName name, boolean wildcard) {}

    private XercesMessages() {}

    /** Whether a parse failed only because a DOCTYPE is not allowed. */
    public static boolean isDoctypeRefusal(SAXException fault) {
        return String.valueOf(fault.getMessage()).startsWith("DOCTYPE is disallowed");
    }

    /** Whether a schema's type has no name of its own, so that Xerces has made one up. */
    public static boolean isAnonymousType(String name) {
        return name.startsWith("#");
    }

    /** The values of an enumeration, from an argument such as {@code [on, off]}. */
    public static List<String> enumerationIn(String argument) {
        return List.of(argument.substring(1, argument.length() - 1).split(", "));
    }

    /** What may come next, from an argument such as <code>{"urn:a":b, c}</code>. */
    public static List<Expected> expectedIn(String argument) {
        return EXPECTED_ELEMENT
                .matcher(argument)
                .results()
                .map(element -> new Expected(
                        XmlName.of(element.group(1) == null ? "" : element.group(1), element.group(2)),
                        element.group(2).startsWith("WC[")))
                .toList();
    }

    /** A validator's message, less the number of the rule that it starts with. */
    public static String withoutRule(String message) {
        return message.replaceFirst("^[\\w.-]+: ", "");
    }
}
