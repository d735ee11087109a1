package dev.sluice.pipeline.element;

import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlName;
import dev.sluice.core.tape.XmlNamespace;

/**
 * Writes a record just as Saxon's serialiser does with its default settings, but several times as fast. It takes on only
 * what is plain: no instructions, no characters that need a reference and, if it indents, no mixed content.
 */
final class PlainRecordWriter {
    private static final int INDENT = 3;
    private static final int LINE_LENGTH = 80;

    private final boolean indent;
    private final StringBuilder out;
    private int level;
    private boolean tagOpen;
    private boolean afterText;

    PlainRecordWriter(boolean indent, StringBuilder out) {
        this.indent = indent;
        this.out = out;
    }

    /** Before each record. */
    void begin() {
        level = 1;
        tagOpen = false;
        afterText = false;
    }

    /** @return false if the record is not plain after all */
    boolean add(XmlEvent event) {
        if (event instanceof StartElement start) {
            return start(start);
        }
        if (event instanceof EndElement end) {
            end(end.name());
            return true;
        }
        if (!(event instanceof TextEvent text)
                || text.value().isEmpty()
                || indent && (!tagOpen && !afterText || text.isBlank())) {
            return false;
        }
        closeTag();
        afterText = true;
        return escape(text.value(), false);
    }

    private boolean start(StartElement start) {
        if (indent && afterText) {
            return false;
        }
        closeTag();
        newLine(level++ * INDENT);
        out.append('<').append(start.name().qualified());
        tagOpen = true;
        if (start.attributes().isEmpty() && start.namespaces().isEmpty()) {
            return true;
        }
        int column = indent && widthOf(start) > LINE_LENGTH
                ? (level - 1) * INDENT + start.name().qualified().length() + 2
                : 0;
        boolean plain = true;
        int count = 0;
        for (XmlNamespace namespace : start.namespaces()) {
            String prefix = namespace.prefix();
            plain &= !namespace.uri().isEmpty()
                    && !prefix.startsWith("xml")
                    && attribute(
                            prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, namespace.uri(), count++ == 0 ? 0 : column);
        }
        for (XmlAttribute attribute : start.attributes()) {
            String name = attribute.name().qualified();
            plain &= !name.startsWith("xml") && attribute(name, attribute.value(), count++ == 0 ? 0 : column);
        }
        return plain;
    }

    /** As Saxon reckons it, to decide whether each attribute gets a line. */
    private static int widthOf(StartElement start) {
        int width = 0;
        for (XmlNamespace namespace : start.namespaces()) {
            width += namespace.uri().length()
                    + (namespace.prefix().isEmpty() ? 9 : namespace.prefix().length() + 10);
        }
        for (XmlAttribute attribute : start.attributes()) {
            width += attribute.name().qualified().length() + attribute.value().length() + 8;
        }
        return width;
    }

    /** @param column 0 to stay on the line */
    private boolean attribute(String name, String value, int column) {
        if (column == 0) {
            out.append(' ');
        } else {
            newLine(column);
        }
        out.append(name).append("=\"");
        boolean plain = escape(value, true);
        out.append('"');
        return plain;
    }

    private void end(XmlName name) {
        level--;
        if (tagOpen) {
            out.append("/>");
        } else {
            if (!afterText) {
                newLine(level * INDENT);
            }
            out.append("</").append(name.qualified()).append('>');
        }
        tagOpen = false;
        afterText = false;
    }

    private void closeTag() {
        if (tagOpen) {
            out.append('>');
            tagOpen = false;
        }
    }

    private void newLine(int spaces) {
        if (indent) {
            out.append('\n').repeat(' ', spaces);
        }
    }

    private boolean escape(String value, boolean inAttribute) {
        int from = 0;
        for (int at = 0; at < value.length(); at++) {
            char c = value.charAt(at);
            if (c > '>' && c < 0x7F || c >= ' ' && c < '<' && c != '&' && c != '"') {
                continue;
            }
            String escaped = switch (c) {
                case '<' -> "&lt;";
                case '>' -> "&gt;";
                case '&' -> "&amp;";
                case '"' -> inAttribute ? "&#34;" : "\"";
                case '\n' -> inAttribute ? "&#xA;" : "\n";
                case '\t' -> inAttribute ? "&#x9;" : "\t";
                default -> "";
            };
            if (!escaped.isEmpty()) {
                out.append(value, from, at).append(escaped);
                from = at + 1;
            } else if (c != '=' && (c < 0xA0 || c == 0x2028 || c >= Character.MIN_SURROGATE)) {
                return false;
            }
        }
        out.append(from == 0 ? value : value.substring(from));
        return true;
    }
}
