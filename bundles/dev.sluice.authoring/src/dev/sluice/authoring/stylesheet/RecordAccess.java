package dev.sluice.authoring.stylesheet;

import static dev.sluice.authoring.stylesheet.Xsl.template;

import dev.sluice.authoring.choice.LogFormat;
import dev.sluice.authoring.code.XmlBuilder;
import dev.sluice.authoring.field.LogField;
import dev.sluice.authoring.format.Escaping;
import dev.sluice.authoring.format.LogSyntax;
import dev.sluice.authoring.format.LogSyntax.Parser;
import dev.sluice.core.xml.XPathText;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;

/**
 * How a stylesheet gets at a log's records and their values, whether it makes events of them or reference data.
 *
 * @param namespace that of the records
 */
public record RecordAccess(LogSyntax syntax, String namespace) {
    private static final int LONGEST_SELECTION = 70;

    XmlBuilder stylesheet(String output) {
        XmlBuilder root = new XmlBuilder("xsl:stylesheet")
                .with("version", "3.0")
                .with("xmlns", output)
                .with("xmlns:local", "local")
                .with("xmlns:stroom", "stroom")
                .with("xmlns:xs", XMLConstants.W3C_XML_SCHEMA_NS_URI)
                .with("xmlns:xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
                .with("xmlns:xsl", "http://www.w3.org/1999/XSL/Transform");
        return (namespace.isEmpty() ? root : root.with("xpath-default-namespace", namespace))
                .with("exclude-result-prefixes", "local stroom xs");
    }

    /** The pattern of a record. */
    String record() {
        return syntax.path().getLast();
    }

    XmlBuilder rootTemplate(XmlBuilder root) {
        return template("/")
                .add(root.add(
                        new XmlBuilder("xsl:apply-templates").with("select", "*/" + String.join("/", syntax.path()))));
    }

    static String nodesOf(List<LogField> fields) {
        List<String> xpaths = fields.stream().map(LogField::xpath).toList();
        return xpaths.size() > 1 && String.join(", ", xpaths).length() > LONGEST_SELECTION
                ? "(" + XmlBuilder.LINE_BREAK + String.join("," + XmlBuilder.LINE_BREAK, xpaths) + ")"
                : Xsl.allOf(xpaths);
    }

    /** An XPath for the unescaped text of a field, given that of its node. */
    String textOf(String node) {
        return syntax.escaping() == Escaping.NONE ? node : "local:text(" + node + ")";
    }

    /** The same for a user's name. Programs such as sshd double the backslash after a domain, although they escape nothing else. */
    String nameOf(String node) {
        boolean bare = syntax.escaping() == Escaping.NESTED_BACKSLASHES || syntax.format() == LogFormat.PAIRS;
        return bare ? "replace(" + textOf(node) + ", '\\\\', '\\', 'q')" : textOf(node);
    }

    /** An XPath for every value of a record. */
    String everyValue() {
        return switch (syntax.parser()) {
            case SPLITTER -> syntax.isTable() ? "data/@value" : ".//data/@value";
            case JSON -> ".//*[text()]";
            case XML, FRAGMENTS ->
                "(.//@*[not(name() = ('name', 'Name', 'key') and (../text() or count(../@*) > 1))]"
                        + XmlBuilder.LINE_BREAK + "| descendant-or-self::*[text()[normalize-space()]])";
        };
    }

    /** An XPath for the name of the field whose value is the context item. */
    String keyOfValue() {
        return switch (syntax.parser()) {
            case SPLITTER -> "../@name";
            case JSON -> "@key";
            case XML, FRAGMENTS -> "(@Name, @name, local-name())[1]";
        };
    }

    /** The template that writes any value of a record as a {@code Data} element. */
    XmlBuilder dataTemplate(String element) {
        // The root and the records' wrappers are no part of a field's name.
        String within =
                "ancestor-or-self::*[count(ancestor::*) > " + syntax.path().size() + "]";
        String name = switch (syntax.parser()) {
            case SPLITTER ->
                syntax.isTable()
                        ? "if (../@name) then " + textOf("../@name")
                                + " else concat('column', count(../preceding-sibling::data) + 1)"
                        : "string-join(ancestor::data/@name, '.')";
            case JSON -> "string-join(" + within + "/@key, '.')";
            case XML, FRAGMENTS ->
                "string-join((" + within
                        + " | .)/string((@*[name() = ('name', 'Name', 'key')], local-name())[1]), '.')";
        };
        return template(syntax.parser() == Parser.SPLITTER ? "@value" : syntax.parser() == Parser.JSON ? "*" : "* | @*")
                .with("mode", "data")
                .add(new XmlBuilder(element).with("Name", "{" + name + "}").with("Value", "{" + textOf(".") + "}"))
                .explained("Keeps a field that has no element of its own.");
    }

    /** The templates that warn of the lines which the splitter could not take apart as it should. */
    List<XmlBuilder> misfitTemplates() {
        List<XmlBuilder> templates = new ArrayList<>();
        if (syntax.parser() == Parser.SPLITTER) {
            String unparsed = "data[@name = " + XPathText.literal(LogSyntax.UNPARSED) + "]";
            templates.add(template("record[" + XPathText.OPTIONAL + " " + unparsed + "]")
                    .with("priority", "3")
                    .add(Xsl.warning("This does not fit the log's format:", "string-join(.//@value, ' ')"))
                    .explained("A line that fits no pattern gives a warning, and nothing else."));
        }
        if (syntax.isTable()) {
            templates.add(template("record[data[@value and not(@name)]]")
                    .with("priority", "1")
                    .add(Xsl.warning(
                            "No heading names this cell, so those before it may have slipped:",
                            "(data[not(@name)]/@value)[1]"))
                    .add(new XmlBuilder("xsl:next-match"))
                    .explained("A separator in a cell without quotes makes one cell too many."));
        }
        return templates;
    }

    /** The function that {@link #textOf} calls, if it calls one. */
    List<XmlBuilder> textFunction() {
        return UnescapeFunction.of(syntax.escaping()).stream().toList();
    }
}
