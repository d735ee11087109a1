package dev.sluice.xslt.trace;

import dev.sluice.core.xml.NodeAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.pattern.NodeKindTest;
import net.sf.saxon.tree.iter.AxisIterator;
import net.sf.saxon.type.Type;

/** Gives each node of one tree its address. */
final class NodeNumbering {
    private final Map<NodeInfo, Integer> elements = new HashMap<>();

    /** @param first the number of its first element */
    NodeNumbering(NodeInfo root, int first) {

        AxisIterator all = root.iterateAxis(AxisInfo.DESCENDANT_OR_SELF, NodeKindTest.ELEMENT);
        for (NodeInfo element = all.next(); element != null; element = all.next()) {
            elements.put(element, first + elements.size());
        }
    }

    NodeAddress spotOf(NodeInfo node) {
        return switch (node.getNodeKind()) {
            case Type.ELEMENT -> NodeAddress.tag(elements.getOrDefault(node, -1));
            case Type.ATTRIBUTE ->
                NodeAddress.attribute(elements.getOrDefault(node.getParent(), -1), node.getDisplayName());
            case Type.TEXT -> NodeAddress.text(elements.getOrDefault(node.getParent(), -1));
            default -> NodeAddress.tag(-1);
        };
    }

    /** The addresses of the text nodes that make up a node's value, or else the node's own. */
    List<NodeAddress> valueOf(NodeInfo node) {
        List<NodeAddress> texts = new ArrayList<>();
        AxisIterator all = node.iterateAxis(AxisInfo.DESCENDANT, NodeKindTest.TEXT);
        for (NodeInfo text = all.next(); text != null; text = all.next()) {
            if (!text.getStringValue().isBlank()) {
                texts.add(spotOf(text));
            }
        }
        return texts.isEmpty() ? List.of(spotOf(node)) : texts;
    }
}
