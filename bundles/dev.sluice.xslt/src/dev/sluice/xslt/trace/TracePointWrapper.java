package dev.sluice.xslt.trace;

import dev.sluice.xslt.saxon.ExpressionWrapper;
import java.util.List;
import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.SequenceIterator;
import net.sf.saxon.trans.XPathException;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Tells the tracer whenever a point is reached, and whenever a lazy evaluation of it resumes. */
@NonNullByDefault({})
final class TracePointWrapper extends ExpressionWrapper {
    /** A local variable or parameter, and its place in Saxon's stack frame. */
    record Binding(String name, int slot) {}

    private final @NonNull TracePoint point;
    private final @NonNull List<Binding> scope;

    TracePointWrapper(Expression base, @NonNull TracePoint point, @NonNull List<Binding> scope) {
        super(base);
        this.point = point;
        this.scope = scope;
    }

    @Override
    public void process(XPathContext context) throws XPathException {
        TransformationTracer tracer = TransformationTracer.of(context);
        tracer.enter(point, tracer.reach(point, scope, context));
        try {
            getBaseExpression().process(context);
        } finally {
            tracer.leave(point);
        }
    }

    @Override
    public Item<?> evaluateItem(XPathContext context) throws XPathException {
        TransformationTracer tracer = TransformationTracer.of(context);
        return within(
                tracer,
                tracer.reach(point, scope, context),
                () -> getBaseExpression().evaluateItem(context));
    }

    @Override
    public SequenceIterator<?> iterate(XPathContext context) throws XPathException {
        TransformationTracer tracer = TransformationTracer.of(context);
        int visit = tracer.reach(point, scope, context);
        SequenceIterator<?> items =
                within(tracer, visit, () -> getBaseExpression().iterate(context));
        return over(items, () -> within(tracer, visit, items::next));
    }

    private <T> T within(TransformationTracer tracer, int visit, Work<T> work) throws XPathException {
        tracer.enter(point, visit);
        try {
            return work.run();
        } finally {
            tracer.leave(point);
        }
    }
}
