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
        out.append(' ')
                .append(name)
                .append("=\"")
                .append(XmlEscaper.attribute(value))
                .append('"');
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
            out.append(XmlEscaper.content(text));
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
