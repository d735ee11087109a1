package dev.sluice.xslt.saxon;

import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.OperandRole;
import net.sf.saxon.expr.UnaryExpression;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.expr.parser.RebindingMap;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.SequenceIterator;
import net.sf.saxon.trace.ExpressionPresenter;
import net.sf.saxon.trans.XPathException;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Stands in a compiled stylesheet between an expression and its parent, and changes no result. */
@NonNullByDefault({})
public abstract class ExpressionWrapper extends UnaryExpression {
    /** An evaluation, which may throw Saxon's exception. */
    @FunctionalInterface
    public interface Work<T> {
        T run() throws XPathException;
    }

    protected ExpressionWrapper(Expression base) {
        super(base);
        setLocation(base.getLocation());
    }

    @Override
    protected OperandRole getOperandRole() {
        return OperandRole.SAME_FOCUS_ACTION;
    }

    @Override
    public int getImplementationMethod() {
        return getBaseExpression().getImplementationMethod();
    }

    @Override
    public CharSequence evaluateAsString(XPathContext context) throws XPathException {
        Item<?> item = evaluateItem(context);
        return item == null ? "" : item.getStringValueCS();
    }

    @Override
    public Expression copy(RebindingMap rebindings) {
        return getBaseExpression().copy(rebindings);
    }

    @Override
    public void export(ExpressionPresenter out) throws XPathException {
        getBaseExpression().export(out);
    }

    /** An iterator that takes its items from a function, and closes the original when it is closed. */
    @SuppressWarnings("rawtypes")
    protected static SequenceIterator<?> over(SequenceIterator<?> base, Work<Item<?>> next) {
        return new SequenceIterator() {
            @Override
            public Item<?> next() throws XPathException {
                return next.run();
            }

            @Override
            public void close() {
                base.close();
            }
        };
    }
}
