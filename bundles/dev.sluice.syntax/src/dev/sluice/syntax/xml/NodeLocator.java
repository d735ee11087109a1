package dev.sluice.syntax.xml;

import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.xml.NodeAddress;
import dev.sluice.syntax.MarkupTag;
import java.util.ArrayList;
import java.util.List;

/** Maps between the addresses of XML nodes and their ranges in the text. */
public final class NodeLocator {
    private NodeLocator() {}

    /** The attribute, text or element that a caret is in. */
    public static NodeAddress at(XmlTree tree, int offset) {
        // A caret just before a tag is at the end of the text before it, if there is any.
        XmlNode before = tree.nodeAt(offset);
        boolean inText = before.content().touches(offset) && hasText(before, tree);
        XmlNode node =
                inText ? before : tree.nodeAt(Math.min(offset + 1, tree.text().length()));
        int element = tree.elements().indexOf(node);
        return node.startTag().settings().stream()
                .filter(setting -> !setting.name().startsWith("xmlns")
                        && setting.nameRange().through(setting.value()).touches(offset))
                .findFirst()
                .map(setting -> NodeAddress.attribute(element, setting.name()))
                .orElse(inText ? NodeAddress.text(element) : NodeAddress.tag(element));
    }

    private static boolean hasText(XmlNode node, XmlTree tree) {
        return textsOf(node).stream().anyMatch(text -> !text.of(tree.text()).isBlank());
    }

    private static List<Range> textsOf(XmlNode node) {
        List<Range> texts = new ArrayList<>();
        int from = node.content().start();
        for (XmlNode child : node.children()) {
            texts.add(new Range(from, child.range().start()));
            from = child.range().end();
        }
        texts.add(new Range(from, Math.max(from, node.content().end())));
        return texts;
    }

    /** The ranges of a node: an element's name, an attribute's value, or each part of a text. */
    public static List<Range> rangesOf(XmlTree tree, NodeAddress address) {
        if (address.element() >= tree.elements().size()) {
            return List.of();
        }
        XmlNode node = address.element() < 0 ? tree.document() : tree.elements().get(address.element());
        return switch (address.part()) {
            case NodeAddress.TAG -> List.of(node.startTag().name());
            case NodeAddress.TEXT ->
                textsOf(node).stream()
                        .filter(text -> !text.of(tree.text()).isBlank())
                        .toList();
            default ->
                address.attributeName().flatMap(node::setting).map(MarkupTag.Setting::value).stream()
                        .toList();
        };
    }

    /** Where a parser would place an element: just past its start tag. */
    public static Position positionOf(XmlTree tree, XmlNode node) {
        return tree.lines().positionOf(node.startTag().whole().end());
    }
}
