package dev.sluice.xslt.function;

import dev.sluice.core.WorkCancelled;
import dev.sluice.xslt.call.CallerContext;
import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.StaticContext;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.lib.ExtensionFunctionCall;
import net.sf.saxon.lib.ExtensionFunctionDefinition;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.om.StructuredQName;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.SequenceType;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Presents a function to Saxon. As in Stroom it claims no side effects and no use of the focus, so the optimiser moves
 * and drops calls just as it does there.
 */
@NonNullByDefault({})
final class SaxonBinding extends ExtensionFunctionDefinition {
    private final StroomFunction function;

    SaxonBinding(StroomFunction function) {
        this.function = function;
    }

    @Override
    public StructuredQName getFunctionQName() {
        return new StructuredQName(StroomFunction.NAMESPACE, StroomFunction.NAMESPACE, function.name());
    }

    @Override
    public int getMinimumNumberOfArguments() {
        return function.required();
    }

    @Override
    public int getMaximumNumberOfArguments() {
        return function.parameters().size();
    }

    @Override
    public SequenceType[] getArgumentTypes() {
        return function.parameters().stream()
                .map(parameter -> parameter.type().saxonType())
                .toArray(SequenceType[]::new);
    }

    @Override
    public SequenceType getResultType(SequenceType[] supplied) {
        return function.result().saxonType();
    }

    @Override
    public ExtensionFunctionCall makeCallExpression() {
        return new CallSite();
    }

    private final class CallSite extends ExtensionFunctionCall {
        private int line;

        @Override
        public void supplyStaticContext(StaticContext context, int locationId, Expression[] arguments) {
            // Saxon calls this again after moving the call, when the first answer was the better.
            line = line > 0 ? line : context.getContainingLocation().getLineNumber();
        }

        @Override
        public void copyLocalData(ExtensionFunctionCall destination) {
            ((CallSite) destination).line = line;
        }

        @Override
        @SuppressWarnings("rawtypes")
        public Sequence<?> call(XPathContext context, Sequence[] arguments) throws XPathException {
            CallerContext caller = CallerContext.of(context);
            if (caller == null) {
                throw new XPathException(
                        "stroom:" + function.name() + " cannot be called outside a pipeline's transformation");
            }
            try {
                return function.body().call(new FunctionCall(function, arguments, context, caller, line));
            } catch (WorkCancelled stopped) {
                throw stopped.orAt(caller.placeOf(line));
            }
        }
    }
}
