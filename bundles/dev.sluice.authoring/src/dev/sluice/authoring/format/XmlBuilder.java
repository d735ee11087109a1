package dev.sluice.authoring.format;

import static java.util.stream.Collectors.joining;

import dev.sluice.core.xml.XmlEscaper;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds an XML element, and formats it for people to read. */
public final class XmlBuilder {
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

    public boolean isEmpty() {
        return children.isEmpty();
    }

    /** Formats it as a whole document, with a blank line before each child of the root. */
    public String toDocument() {
        return "<?xml version=\"1.1\" encoding=\"UTF-8\"?>\n" + openTag("\n" + INDENT + INDENT) + ">\n"
                + children.stream().map(child -> "\n" + child.layOut(INDENT)).collect(joining()) + "</" + name + ">\n";
    }

    @Override
    public String toString() {
        return layOut("");
    }

    private String layOut(String indent) {
        String above = comment.isEmpty() ? "" : indent + "<!-- " + comment + " -->\n";
        String open = above + indent + openTag(" ");
        if (children.isEmpty()) {
            return open + (text.isEmpty() ? "/>" : ">" + XmlEscaper.content(text) + "</" + name + ">") + "\n";
        }
        String inline = ">" + children.getFirst().toString().strip() + "</" + name + ">";
        boolean fits = children.size() == 1
                && children.getFirst().name.equals("xsl:value-of")
                && !name.startsWith("xsl:")
                && (indent + openTag(" ") + inline).length() <= WIDEST;
        return open
                + (fits
                        ? inline
                        : ">\n"
                                + children.stream()
                                        .map(child -> child.layOut(indent + INDENT))
                                        .collect(joining()) + indent + "</" + name + ">")
                + "\n";
    }

    private String openTag(String between) {
        return "<" + name
                + attributes.entrySet().stream()
                        .map(attribute -> {
                            String value = attribute.getValue();
                            char quote = value.contains("\"") && !value.contains("'") ? '\'' : '"';
                            return attribute.getKey() + "=" + quote + XmlEscaper.codeAttribute(value, quote) + quote;
                        })
                        .collect(joining(between, attributes.isEmpty() ? "" : " ", ""));
    }
}
