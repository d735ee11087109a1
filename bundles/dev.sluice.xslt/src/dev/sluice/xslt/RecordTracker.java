package dev.sluice.xslt;

import dev.sluice.core.diagnostic.RecordRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.sf.saxon.Controller;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.lib.Logger;
import net.sf.saxon.lib.TraceListener;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.pattern.NodeKindTest;
import net.sf.saxon.trace.InstructionInfo;
import net.sf.saxon.tree.iter.AxisIterator;
import net.sf.saxon.tree.tiny.TinyNodeImpl;
import net.sf.saxon.type.Type;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Knows which record of a batch the stylesheet is working on. Saxon tells a listener of each change of context item
 * even in a stylesheet that was not compiled for tracing, so this leaves the optimiser's work just as it is in Stroom.
 */
@NonNullByDefault({})
final class RecordTracker implements TraceListener {
    /** Listening turns tail calls into nested ones, so it is paused before a deep recursion could overflow the stack. */
    private static final int DEEPEST = 100;

    private final Controller controller;

    /** Where each child of the root comes from, in order. */
    private final List<RecordRange> sources = new ArrayList<>();

    private final List<Item<?>> focus = new ArrayList<>();
    private RecordRange batch;
    private int[] childNodeNumbers;

    RecordTracker(Controller controller) {
        this.controller = controller;
    }

    void addRecord(RecordRange source) {
        sources.add(source);
        if (source != null) {
            batch = batch == null ? source : batch.through(source);
        }
    }

    @Nullable
    RecordRange batch() {
        return batch;
    }

    /** The record that holds the context item of the innermost template or loop, or else the whole batch. */
    @Nullable
    RecordRange current() {
        if (sources.size() > 1 && focus.size() < DEEPEST) {
            for (Item<?> item : focus.reversed()) {
                RecordRange records = recordsOf(item);
                if (records != null) {
                    return records;
                }
            }
        }
        return batch;
    }

    /** A call in a predicate may be on some other record than the one being translated, so the template's comes first. */
    @Nullable
    RecordRange recordsAt(XPathContext context) {
        RecordRange current = current();
        RecordRange own = current == batch && sources.size() > 1 ? recordsOf(context.getContextItem()) : null;
        return own == null ? current : own;
    }

    private RecordRange recordsOf(Item<?> item) {
        if (!(item instanceof NodeInfo node)
                || !(controller.getGlobalContextItem() instanceof NodeInfo document)
                || node.getTreeInfo() != document.getTreeInfo()) {
            return null;
        }
        for (NodeInfo step = node; step != null; step = step.getParent()) {
            if (step instanceof TinyNodeImpl element && element.getNodeKind() == Type.ELEMENT) {
                int index = Arrays.binarySearch(childNodeNumbers(document), element.getNodeNumber());
                if (index >= 0) {
                    return index < sources.size() ? sources.get(index) : null;
                }
            }
        }
        return null;
    }

    private int[] childNodeNumbers(NodeInfo document) {
        if (childNodeNumbers == null) {
            IntStream.Builder numbers = IntStream.builder();
            AxisIterator roots = document.iterateAxis(AxisInfo.CHILD, NodeKindTest.ELEMENT);
            for (NodeInfo root = roots.next(); root != null; root = roots.next()) {
                AxisIterator children = root.iterateAxis(AxisInfo.CHILD, NodeKindTest.ELEMENT);
                for (NodeInfo child = children.next(); child != null; child = children.next()) {
                    numbers.add(((TinyNodeImpl) child).getNodeNumber());
                }
            }
            childNodeNumbers = numbers.build().toArray();
        }
        return childNodeNumbers;
    }

    @Override
    @SuppressWarnings("rawtypes")
    public void startCurrentItem(Item item) {

        focus.add(item);
        controller.pauseTracing(focus.size() >= DEEPEST);
    }

    /** An error that {@code xsl:try} catches skips this call for the items inside it. */
    @Override
    @SuppressWarnings("rawtypes")
    public void endCurrentItem(Item item) {
        for (int index = focus.size() - 1; index >= 0; index--) {
            if (focus.get(index) == item) {
                focus.subList(index, focus.size()).clear();
                break;
            }
        }
        controller.pauseTracing(focus.size() >= DEEPEST);
    }

    @Override
    public void setOutputDestination(Logger stream) {}

    @Override
    public void open(Controller opened) {}

    @Override
    public void close() {}

    @Override
    public void enter(InstructionInfo instruction, XPathContext context) {}

    @Override
    public void leave(InstructionInfo instruction) {}
}
