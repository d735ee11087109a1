package dev.sluice.authoring.code;

import static java.util.stream.Collectors.joining;

import dev.sluice.core.xml.XmlEscaper;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds an XML element, and formats it for people to read. */
public final class XmlBuilder {
    /** In an attribute's value, a place at which its line is broken. A parser reads the break as spaces. */
    public static final String LINE_BREAK = "\0";

    private static final int WIDEST = 120;
    private static final String INDENT = "  ";

    private final String name;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<XmlBuilder> children = new ArrayList<>();
    private String text = "";
    private String comment = "";

    public XmlBuilder(String name) {
        this.name = name;
    }

    /** XML that is already written, and needs only to be indented. */
    public static XmlBuilder verbatim(String xml) {
        return new XmlBuilder("").text(xml);
    }

    public XmlBuilder with(String attribute, String value) {
        attributes.put(attribute, value);
        return this;
    }

    public XmlBuilder add(XmlBuilder... more) {
        return add(List.of(more));
    }

    public XmlBuilder add(List<XmlBuilder> more) {
        children.addAll(more);
        return this;
    }

    public XmlBuilder text(String content) {
        text = content;
        return this;
    }

    /** @param words a comment to put above the element, which must need no escaping */
    public XmlBuilder explained(String words) {
        comment = words;
        return this;
    }

    /** Formats it as a whole document, with a blank line before each child of the root. */
    public String toDocument() {
        return "<?xml version=\"1.1\" encoding=\"UTF-8\"?>\n" + openTag("\n" + INDENT + INDENT, "") + ">\n"
                + children.stream().map(child -> "\n" + child.layOut(INDENT)).collect(joining()) + "</" + name + ">\n";
    }

    private String layOut(String indent) {
        String above = comment.isEmpty() ? "" : indent + "<!-- " + comment + " -->\n";
        if (name.isEmpty()) {
            return above + text.indent(indent.length());
        }
        String open = indent + openTag(" ", indent);
        if (children.isEmpty()) {
            return above + open + (text.isEmpty() ? "/>" : ">" + XmlEscaper.content(text) + "</" + name + ">") + "\n";
        }
        if (children.size() == 1 && children.getFirst().name.equals("xsl:value-of") && !name.startsWith("xsl:")) {
            String inline = open + ">" + children.getFirst().layOut("").strip() + "</" + name + ">";
            if (inline.length() <= WIDEST && !inline.contains("\n")) {
                return above + inline + "\n";
            }
        }
        return above + open + ">\n"
                + children.stream().map(child -> child.layOut(indent + INDENT)).collect(joining()) + indent + "</"
                + name + ">\n";
    }

    private String openTag(String between, String indent) {
        return "<" + name
                + attributes.entrySet().stream()
                        .map(attribute -> attribute.getKey() + "=" + quoted(attribute.getValue(), indent))
                        .collect(joining(between, attributes.isEmpty() ? "" : " ", ""));
    }

    private static String quoted(String value, String indent) {
        char quote = value.contains("\"") && !value.contains("'") ? '\'' : '"';
        return List.of(value.split(LINE_BREAK, -1)).stream()
                .map(line -> XmlEscaper.codeAttribute(line, quote))
                .collect(joining("\n" + indent + INDENT + INDENT, String.valueOf(quote), String.valueOf(quote)));
    }
}
