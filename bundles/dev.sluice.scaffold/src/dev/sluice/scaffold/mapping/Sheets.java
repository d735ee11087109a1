package dev.sluice.scaffold.mapping;

import dev.sluice.scaffold.format.Syntax;
import dev.sluice.scaffold.format.Xml;
import javax.xml.XMLConstants;

/** What the stylesheets for events and for reference data have in common. */
final class Sheets {
    private Sheets() {}

    static Xml stylesheet(String output, FieldSurvey survey) {
        Xml root = new Xml("xsl:stylesheet")
                .with("version", "3.0")
                .with("xmlns", output)
                .with("xmlns:stroom", "stroom")
                .with("xmlns:xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
                .with("xmlns:xsl", "http://www.w3.org/1999/XSL/Transform");
        return (survey.namespace().isEmpty() ? root : root.with("xpath-default-namespace", survey.namespace()))
                .with("exclude-result-prefixes", "stroom");
    }

    static Xml recordTemplate(Syntax syntax) {
        return new Xml("xsl:template").with("match", syntax.path().getLast());
    }

    static Xml rootTemplate(Syntax syntax, Xml root) {
        return new Xml("xsl:template")
                .with("match", "/")
                .add(root.add(new Xml("xsl:apply-templates").with("select", "*/" + String.join("/", syntax.path()))));
    }

    static Xml valueOf(String xpath) {
        return new Xml("xsl:value-of").with("select", xpath);
    }

    static Xml element(String name, String xpath) {
        return new Xml(name).add(valueOf(xpath));
    }

    /** An XPath for a field's true value, from one for its node. */
    static String plain(Field field, String node, Syntax syntax) {
        return field.values().stream().anyMatch(syntax.escaping()::appliesTo)
                ? syntax.escaping().undo(node)
                : node;
    }

    /** An XPath for every value of a record. */
    static String everyValue(Syntax syntax) {
        return switch (syntax.kind()) {
            case TEXT -> "data/@value";
            case JSON -> ".//(string | number | boolean)";
            case XML, FRAGMENTS ->
                "(.//@*[not(name() = ('name', 'Name', 'key') and (../text() or count(../@*) > 1))] | descendant-or-self::*[text()[normalize-space()]])";
        };
    }

    /** Writes any of those as a {@code Data} element. */
    static Xml dataTemplate(Syntax syntax, String element) {
        // The root and the records' wrappers are no part of a field's name.
        int above = syntax.path().size() + 1;
        String name = switch (syntax.kind()) {
            case TEXT -> "(../@name, concat('column', count(../preceding-sibling::data) + 1))[1]";
            case JSON -> "string-join(ancestor-or-self::*[count(ancestor::*) >= " + above + "]/@key, '.')";
            case XML, FRAGMENTS ->
                "string-join((ancestor-or-self::*[count(ancestor::*) >= " + above
                        + "] | .)/string((@*[name() = ('name', 'Name', 'key')], local-name())[1]), '.')";
        };
        return new Xml("xsl:template")
                .with(
                        "match",
                        syntax.kind() == Syntax.Kind.TEXT
                                ? "@value"
                                : syntax.kind() == Syntax.Kind.JSON ? "*" : "* | @*")
                .with("mode", "data")
                .add(new Xml(element)
                        .with("Name", "{" + name + "}")
                        .with("Value", "{" + syntax.escaping().undo(".") + "}"))
                .explained("Keeps a field that has no element of its own.");
    }
}
