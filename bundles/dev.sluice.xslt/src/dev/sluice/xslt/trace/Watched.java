package dev.sluice.xslt.trace;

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

/** Tells a {@link Lineage} of every item that an expression gives, and has all that it writes stamped. */
@NonNullByDefault({})
final class Watched extends Wrapper {
    private final @NonNull Site site;
    private final boolean bound;

    /** The base as Saxon made it. Another wrapper may later come between the two. */
    private final Expression subject;

    /** @param bound whether its value becomes that of a variable or parameter */
    Watched(Expression base, @NonNull Site site, boolean bound) {
        super(base);
        this.site = site;
        this.bound = bound;
        subject = base;
    }

    private static Lineage lineageOf(XPathContext context) {
        return ((Recording) Tracer.of(context)).lineage();
    }

    @Override
    public Item<?> evaluateItem(XPathContext context) throws XPathException {
        Lineage lineage = lineageOf(context);
        Frame frame = new Frame(subject, site, false);
        Item<?> item = lineage.within(frame, () -> getBaseExpression().evaluateItem(context));
        return given(item, frame.take(), lineage, context);
    }

    /** A new item comes from all that was read before the first, and from what was last read since. */
    @Override
    public SequenceIterator<?> iterate(XPathContext context) throws XPathException {
        Lineage lineage = lineageOf(context);
        Frame frame = new Frame(subject, site, false);
        SequenceIterator<?> items =
                lineage.within(frame, () -> getBaseExpression().iterate(context));
        Sources common = frame.take();
        return over(items, () -> {
            Item<?> item = lineage.within(frame, items::next);
            return given(item, common.and(frame.takeOrRepeat()), lineage, context);
        });
    }

    private Item<?> given(Item<?> item, Sources operands, Lineage lineage, XPathContext context) {
        if (item == null) {
            return null;
        }
        boolean ofMatch = subject instanceof ContextItemExpression || subject.isCallOn(RegexGroup.class);
        // The context node is one object for all its uses, so what is said of it here would stick to the others.
        boolean named = bound && !(item instanceof NodeInfo && item == context.getContextItem());
        return lineage.give(item, ofMatch ? lineage.analysed() : operands, site, named);
    }

    @Override
    public void process(XPathContext context) throws XPathException {
        Lineage lineage = lineageOf(context);
        Receiver plain = context.getReceiver();
        Receiver stamped = plain instanceof Stamper ? plain : new Stamper(plain, lineage);
        Frame frame = new Frame(subject, site, true);
        if (subject instanceof Copy) {
            frame.receive(context.getContextItem(), Sources.NONE);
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
