package dev.sluice.core.xml;

import dev.sluice.core.tape.XmlAttribute;
import java.util.Optional;

/** Writes the parts of XPath expressions that hold data. */
public final class XPathText {
    /** A comment by which an expression says that it asks for what a sample need not have. */
    public static final String OPTIONAL = "(: optional :)";

    private XPathText() {}

    /** Any text, as a string literal. */
    public static String literal(String text) {
        return "'" + insideLiteral(text, '\'') + "'";
    }

    /** Text as it must be written inside a string literal that has these quotes. */
    public static String insideLiteral(String text, char quote) {
        String mark = String.valueOf(quote);
        return text.replace(mark, mark + mark);
    }

    /** A step such as {@code data[@name = 'user']}, or just the name if there is no key. */
    public static String step(String name, Optional<XmlAttribute> key) {
        return name
                + key.map(own -> "[@" + own.name().qualified() + " = " + literal(own.value()) + "]")
                        .orElse("");
    }
}
