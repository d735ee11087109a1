package dev.sluice.authoring.stylesheet;

import static java.util.stream.Collectors.joining;

import dev.sluice.authoring.code.XmlBuilder;
import dev.sluice.core.xml.XPathText;
import java.util.Collection;

/** The instructions of XSLT, and the small pieces of XPath, that the stylesheets are made of. */
final class Xsl {
    private Xsl() {}

    static XmlBuilder valueOf(String xpath) {
        return new XmlBuilder("xsl:value-of").with("select", xpath);
    }

    static XmlBuilder sequence(String xpath) {
        return new XmlBuilder("xsl:sequence").with("select", xpath);
    }

    /** A literal element that holds one value. */
    static XmlBuilder element(String name, String xpath) {
        return new XmlBuilder(name).add(valueOf(xpath));
    }

    static XmlBuilder variable(String name, String xpath) {
        return new XmlBuilder("xsl:variable").with("name", name).with("select", xpath);
    }

    static XmlBuilder param(String name) {
        return new XmlBuilder("xsl:param").with("name", name);
    }

    static XmlBuilder onlyIf(String test, XmlBuilder... content) {
        return new XmlBuilder("xsl:if").with("test", test).add(content);
    }

    static XmlBuilder when(String test, XmlBuilder... content) {
        return new XmlBuilder("xsl:when").with("test", test).add(content);
    }

    static XmlBuilder template(String match) {
        return new XmlBuilder("xsl:template").with("match", match);
    }

    static XmlBuilder apply(String xpath, String mode) {
        return new XmlBuilder("xsl:apply-templates").with("select", xpath).with("mode", mode);
    }

    static XmlBuilder function(String name, String type) {
        return new XmlBuilder("xsl:function").with("name", name).with("as", type);
    }

    /** Logs a warning that ends with some text of the record. */
    static XmlBuilder warning(String words, String xpath) {
        return sequence("stroom:log('WARN', concat(" + XPathText.literal(words + " ") + ", " + xpath + "))");
    }

    /** Some expressions as one, in brackets if there are several. */
    static String allOf(Collection<String> xpaths) {
        return xpaths.size() == 1 ? xpaths.iterator().next() : xpaths.stream().collect(joining(", ", "(", ")"));
    }

    static String literals(Collection<String> texts) {
        return allOf(texts.stream().map(XPathText::literal).toList());
    }
}
