package dev.sluice.authoring.mapping;

import dev.sluice.authoring.format.LogSyntax;
import dev.sluice.authoring.format.XmlBuilder;
import javax.xml.XMLConstants;

/** What the stylesheets for events and for reference data have in common. */
final class StylesheetParts {
    private StylesheetParts() {}

    static XmlBuilder stylesheet(String output, LogRecords records) {
        XmlBuilder root = new XmlBuilder("xsl:stylesheet")
                .with("version", "3.0")
                .with("xmlns", output)
                .with("xmlns:stroom", "stroom")
                .with("xmlns:xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
                .with("xmlns:xsl", "http://www.w3.org/1999/XSL/Transform");
        return (records.namespace().isEmpty() ? root : root.with("xpath-default-namespace", records.namespace()))
                .with("exclude-result-prefixes", "stroom");
    }

    static XmlBuilder recordTemplate(LogSyntax syntax) {
        return new XmlBuilder("xsl:template").with("match", syntax.path().getLast());
    }

    static XmlBuilder rootTemplate(LogSyntax syntax, XmlBuilder root) {
        return new XmlBuilder("xsl:template")
                .with("match", "/")
                .add(root.add(
                        new XmlBuilder("xsl:apply-templates").with("select", "*/" + String.join("/", syntax.path()))));
    }

    static XmlBuilder valueOf(String xpath) {
        return new XmlBuilder("xsl:value-of").with("select", xpath);
    }

    static XmlBuilder element(String name, String xpath) {
        return new XmlBuilder(name).add(valueOf(xpath));
    }

    /** An XPath for a field's unescaped value, given the XPath of its node. */
    static String plain(LogField field, String node, LogSyntax syntax) {
        return field.values().stream().anyMatch(syntax.escaping()::appliesTo)
                ? syntax.escaping().undo(node)
                : node;
    }

    /** An XPath for every value of a record. */
    static String everyValue(LogSyntax syntax) {
        return switch (syntax.kind()) {
            case TEXT -> "data/@value";
            case JSON -> ".//(string | number | boolean)";
            case XML, FRAGMENTS ->
                "(.//@*[not(name() = ('name', 'Name', 'key') and (../text() or count(../@*) > 1))] | descendant-or-self::*[text()[normalize-space()]])";
        };
    }

    /** The template that writes any value of a record as a {@code Data} element. */
    static XmlBuilder dataTemplate(LogSyntax syntax, String element) {
        // The root and the records' wrappers are no part of a field's name.
        int above = syntax.path().size() + 1;
        String name = switch (syntax.kind()) {
            case TEXT -> "(../@name, concat('column', count(../preceding-sibling::data) + 1))[1]";
            case JSON -> "string-join(ancestor-or-self::*[count(ancestor::*) >= " + above + "]/@key, '.')";
            case XML, FRAGMENTS ->
                "string-join((ancestor-or-self::*[count(ancestor::*) >= " + above
                        + "] | .)/string((@*[name() = ('name', 'Name', 'key')], local-name())[1]), '.')";
        };
        return new XmlBuilder("xsl:template")
                .with(
                        "match",
                        syntax.kind() == LogSyntax.Kind.TEXT
                                ? "@value"
                                : syntax.kind() == LogSyntax.Kind.JSON ? "*" : "* | @*")
                .with("mode", "data")
                .add(new XmlBuilder(element)
                        .with("Name", "{" + name + "}")
                        .with("Value", "{" + syntax.escaping().undo(".") + "}"))
                .explained("Keeps a field that has no element of its own.");
    }
}
