package dev.sluice.xslt.trace;

import dev.sluice.xslt.saxon.ExpressionWrapper;
import net.sf.saxon.event.Receiver;
import net.sf.saxon.event.ReceiverOptions;
import net.sf.saxon.expr.Assignation;
import net.sf.saxon.expr.ContextItemExpression;
import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.expr.instruct.Copy;
import net.sf.saxon.expr.instruct.Instruction;
import net.sf.saxon.functions.RegexGroup;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.om.SequenceIterator;
import net.sf.saxon.trans.XPathException;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Tells an {@link ItemLineage} of every item that an expression gives, and marks each node that it writes with its origin. */
@NonNullByDefault({})
final class LineageWrapper extends ExpressionWrapper {
    private final @NonNull StylesheetElement site;
    private final boolean bound;

    /** The wrapped expression as Saxon made it. Another wrapper may later come between the two. */
    private final Expression subject;

    /** @param bound whether its value becomes that of a variable or parameter */
    LineageWrapper(Expression base, @NonNull StylesheetElement site, boolean bound) {
        super(base);
        this.site = site;
        this.bound = bound;
        subject = base;
    }

    private static ItemLineage lineageOf(XPathContext context) {
        return ((FilterRecording) TransformationTracer.of(context)).lineage();
    }

    @Override
    public Item<?> evaluateItem(XPathContext context) throws XPathException {
        ItemLineage lineage = lineageOf(context);
        EvaluationFrame frame = new EvaluationFrame(subject, site, false);
        Item<?> item = lineage.within(frame, () -> getBaseExpression().evaluateItem(context));
        return given(item, frame.take(), lineage, context);
    }

    /** A new item comes from all that was read before the first, and from what was last read since. */
    @Override
    public SequenceIterator<?> iterate(XPathContext context) throws XPathException {
        ItemLineage lineage = lineageOf(context);
        EvaluationFrame frame = new EvaluationFrame(subject, site, false);
        SequenceIterator<?> items =
                lineage.within(frame, () -> getBaseExpression().iterate(context));
        ValueSources common = frame.take();
        return over(items, () -> {
            Item<?> item = lineage.within(frame, items::next);
            return given(item, common.and(frame.takeOrRepeat()), lineage, context);
        });
    }

    private Item<?> given(Item<?> item, ValueSources operands, ItemLineage lineage, XPathContext context) {
        if (item == null) {
            return null;
        }
        boolean ofMatch = subject instanceof ContextItemExpression || subject.isCallOn(RegexGroup.class);
        // The context node is one object for all its uses, so sources that were recorded for it here would apply to the
        // other uses too.
        boolean named = bound && !(item instanceof NodeInfo && item == context.getContextItem());
        return lineage.give(item, ofMatch ? lineage.analysed() : operands, site, named);
    }

    @Override
    public void process(XPathContext context) throws XPathException {
        ItemLineage lineage = lineageOf(context);
        Receiver plain = context.getReceiver();
        Receiver stamped = plain instanceof OriginMarker ? plain : new OriginMarker(plain, lineage);
        EvaluationFrame frame = new EvaluationFrame(subject, site, true);
        if (subject instanceof Copy) {
            frame.receive(context.getContextItem(), ValueSources.NONE);
        }
        context.setReceiver(stamped);
        try {
            lineage.within(frame, () -> {
                if (subject instanceof Instruction || subject instanceof Assignation) {
                    getBaseExpression().process(context);
                } else {
                    iterate(context)
                            .forEachOrFail(item -> stamped.append(item, getLocation(), ReceiverOptions.ALL_NAMESPACES));
                }
                return null;
            });
        } finally {
            context.setReceiver(plain);
        }
    }
}
