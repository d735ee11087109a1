package dev.sluice.xslt.trace;

import java.util.List;
import java.util.function.Predicate;
import net.sf.saxon.expr.parser.ExplicitLocation;
import net.sf.saxon.expr.parser.Location;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.NodeName;
import net.sf.saxon.pattern.NameTest;
import net.sf.saxon.type.Type;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Carries a node's origin through Saxon's buffers, as its location. All the nodes of a copy share one location, which moves
 * through the original as it is asked about each node in turn.
 */
@NonNullByDefault({})
final class OriginLocation implements Location {
    private final Location location;
    private final @NonNull WrittenNode written;
    private final ItemLineage lineage;
    private final NodeInfo original;
    private NodeInfo element;
    private NodeInfo text;

    /** @param original null if it is no copy */
    OriginLocation(Location location, @NonNull WrittenNode written, NodeInfo original, ItemLineage lineage) {
        this.location = location == null ? ExplicitLocation.UNKNOWN_LOCATION : location.saveLocation();
        this.written = written;
        this.original = original;
        this.lineage = lineage;
    }

    @NonNull
    List<WrittenNode> ofElement(NodeName name) {
        NodeInfo found =
                after(element, Type.ELEMENT, node -> node.getLocalPart().equals(name.getLocalPart()));
        element = found == null ? element : found;
        return of(found);
    }

    @NonNull
    List<WrittenNode> ofAttribute(NodeName name) {
        if (original != null && original.getNodeKind() == Type.ATTRIBUTE) {
            return of(original);
        }
        NameTest same = original == null
                ? null
                : new NameTest(Type.ATTRIBUTE, name, original.getConfiguration().getNamePool());
        return of(
                element == null
                        ? null
                        : element.iterateAxis(AxisInfo.ATTRIBUTE, same).next());
    }

    @NonNull
    List<WrittenNode> ofText(CharSequence value) {
        NodeInfo found = after(text, Type.TEXT, node -> node.getStringValue().contentEquals(value));
        text = found == null ? text : found;
        return of(found);
    }

    private NodeInfo after(NodeInfo previous, int kind, Predicate<NodeInfo> test) {
        if (original == null) {
            return null;
        }
        for (NodeInfo node = previous == null ? original : next(previous); node != null; node = next(node)) {
            if (node.getNodeKind() == kind && test.test(node)) {
                return node;
            }
        }
        return null;
    }

    /** In document order, within the original. */
    private NodeInfo next(NodeInfo node) {
        NodeInfo next = node.iterateAxis(AxisInfo.CHILD).next();
        for (NodeInfo outer = node; next == null && !outer.equals(original); outer = outer.getParent()) {
            next = outer.iterateAxis(AxisInfo.FOLLOWING_SIBLING).next();
        }
        return next;
    }

    private @NonNull List<WrittenNode> of(NodeInfo copied) {
        return copied == null ? List.of(written) : lineage.copyOf(copied, written);
    }

    @Override
    public String getSystemId() {
        return location.getSystemId();
    }

    @Override
    public String getPublicId() {
        return location.getPublicId();
    }

    @Override
    public int getLineNumber() {
        return location.getLineNumber();
    }

    @Override
    public int getColumnNumber() {
        return location.getColumnNumber();
    }

    @Override
    public Location saveLocation() {
        return this;
    }
}
