package dev.sluice.language.xslt;

import dev.sluice.core.xml.XmlEscaper;
import dev.sluice.syntax.MarkupTag;
import dev.sluice.syntax.TextEdit;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xml.XmlTree;
import java.util.List;

/** Writes XPath and declarations into a stylesheet. */
public final class XsltEdits {
    private XsltEdits() {}

    /** Escapes XPath for the attribute or text at an offset. */
    public static String escaped(XmlNode node, int offset, String xpath) {
        char quote = node.startTag().settings().stream()
                .filter(setting -> setting.value().touches(offset))
                .findFirst()
                .map(MarkupTag.Setting::quote)
                .orElse('"');
        return XmlEscaper.codeAttribute(xpath, quote);
    }

    /** Adds attributes to a start tag, on a line of their own if the last has one. */
    public static TextEdit addAttribute(XmlTree tree, XmlNode node, String attribute) {
        List<MarkupTag.Setting> settings = node.startTag().settings();
        int end = settings.isEmpty()
                ? node.startTag().name().end()
                : Math.min(
                        settings.getLast().value().end() + 1,
                        node.startTag().whole().end());
        return TextEdit.insert(
                end,
                (tree.lines().lineAt(end) > tree.lines().lineAt(node.range().start())
                                ? tree.lines().breakAt(end)
                                : " ")
                        + attribute);
    }

    /** Declares a prefix for XPath to use, and keeps it out of the output. */
    public static List<TextEdit> declare(XmlTree tree, String prefix, String namespace) {
        XmlNode root = tree.root();
        String declaration = "xmlns:" + prefix + "=\"" + namespace + "\"";
        String excluding = (root.isXsl() ? "" : "xsl:") + "exclude-result-prefixes";
        return root.setting(excluding)
                .map(listed -> root.valueOf(listed).contains("#all")
                        ? List.of(addAttribute(tree, root, declaration))
                        : List.of(
                                addAttribute(tree, root, declaration),
                                TextEdit.insert(listed.value().end(), " " + prefix)))
                .orElse(List.of(addAttribute(tree, root, declaration + " " + excluding + "=\"" + prefix + "\"")));
    }

    /** Adds lines after an element, at its indentation. */
    public static TextEdit after(XmlTree tree, XmlNode node, String lines) {
        return TextEdit.insert(
                node.range().end(),
                tree.lines().delimiter()
                        + ("\n" + lines)
                                .replace("\n", tree.lines().breakAt(node.range().start())));
    }
}
