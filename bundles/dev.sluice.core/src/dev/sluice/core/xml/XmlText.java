package dev.sluice.core.xml;

import dev.sluice.core.tape.EndDocument;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.ProcessingInstruction;
import dev.sluice.core.tape.StartDocument;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlName;
import dev.sluice.core.tape.XmlNamespace;
import java.util.List;

/**
 * Lays events out as indented text for people to read. It accepts any sequence, even an unbalanced one. What a
 * pipeline writes comes from its writers, never from here.
 */
public final class XmlText {
    private static final String INDENT = "  ";

    private final StringBuilder out = new StringBuilder();
    private final StringBuilder pendingText = new StringBuilder();
    private int depth;
    private boolean tagOpen;
    /** The depth of the outermost open element that holds text, inside which no white space may be added. */
    private int mixedDepth = Integer.MAX_VALUE;

    private XmlText() {}

    public static String indented(List<? extends XmlEvent> events) {
        XmlText layout = new XmlText();
        events.forEach(layout::add);
        layout.flushText(false);
        layout.closeTag();
        return layout.out.toString();
    }

    /** Escapes text for element content or a double-quoted attribute, in XML 1.1. */
    public static String escape(String text, boolean inAttribute) {
        StringBuilder escaped = new StringBuilder();
        for (char c : text.toCharArray()) {
            boolean layout = c == '\n' || c == '\t';
            switch (c) {
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '&' -> escaped.append("&amp;");
                case '"' -> escaped.append(inAttribute ? "&quot;" : "\"");
                default -> {
                    if (layout ? inAttribute : Character.isISOControl(c) || c == 0x2028 || c == 0xFEFF) {
                        escaped.append("&#x%X;".formatted((int) c));
                    } else {
                        escaped.append(c);
                    }
                }
            }
        }
        return escaped.toString();
    }

    private void add(XmlEvent event) {
        switch (event) {
            case StartElement start -> start(start);
            case EndElement end -> end(end.name());
            case TextEvent text -> pendingText.append(text.value());
            case ProcessingInstruction(String target, String data) ->
                beginNode().append("<?" + (target + " " + data).strip() + "?>");
            case StartDocument _, EndDocument _ -> flushText(false);
        }
    }

    private void start(StartElement start) {
        beginNode().append('<').append(start.name().qualified());
        for (XmlNamespace namespace : start.namespaces()) {
            attribute(namespace.prefix().isEmpty() ? "xmlns" : "xmlns:" + namespace.prefix(), namespace.uri());
        }
        start.attributes().forEach(attribute -> attribute(attribute.name().qualified(), attribute.value()));
        tagOpen = true;
        depth++;
    }

    private void attribute(String name, String value) {
        out.append(' ').append(name).append("=\"").append(escape(value, true)).append('"');
    }

    private void end(XmlName name) {
        flushText(tagOpen);
        boolean mixed = depth >= mixedDepth;
        depth = Math.max(depth - 1, 0);
        if (tagOpen) {
            out.append("/>");
            tagOpen = false;
        } else {
            if (!mixed) {
                newLine();
            }
            out.append("</").append(name.qualified()).append('>');
        }
        if (depth < mixedDepth) {
            mixedDepth = Integer.MAX_VALUE;
        }
    }

    private StringBuilder beginNode() {
        flushText(false);
        closeTag();
        if (depth < mixedDepth) {
            newLine();
        }
        return out;
    }

    private void flushText(boolean keepBlank) {
        String text = pendingText.toString();
        pendingText.setLength(0);
        if (!text.isEmpty() && (keepBlank || depth >= mixedDepth || !text.isBlank())) {
            closeTag();
            out.append(escape(text, false));
            mixedDepth = Math.min(mixedDepth, depth);
        }
    }

    private void closeTag() {
        if (tagOpen) {
            out.append('>');
            tagOpen = false;
        }
    }

    private void newLine() {
        if (!out.isEmpty()) {
            out.append('\n').repeat(INDENT, depth);
        }
    }
}
