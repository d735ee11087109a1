package dev.sluice.xslt;

import dev.sluice.core.Interruption;
import dev.sluice.xslt.function.Caller;
import dev.sluice.xslt.trace.Wrapper;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import net.sf.saxon.expr.Assignation;
import net.sf.saxon.expr.AxisExpression;
import net.sf.saxon.expr.Component;
import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.FilterExpression;
import net.sf.saxon.expr.LetExpression;
import net.sf.saxon.expr.Literal;
import net.sf.saxon.expr.Operand;
import net.sf.saxon.expr.SystemFunctionCall;
import net.sf.saxon.expr.UserFunctionCall;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.expr.instruct.Actor;
import net.sf.saxon.expr.instruct.AnalyzeString;
import net.sf.saxon.expr.instruct.ForEach;
import net.sf.saxon.expr.instruct.IterateInstr;
import net.sf.saxon.expr.instruct.NamedTemplate;
import net.sf.saxon.expr.instruct.TailCall;
import net.sf.saxon.expr.instruct.TailCallReturner;
import net.sf.saxon.expr.instruct.TemplateRule;
import net.sf.saxon.expr.parser.Location;
import net.sf.saxon.expr.parser.XPathParser;
import net.sf.saxon.functions.Doc;
import net.sf.saxon.functions.RegexFunction;
import net.sf.saxon.functions.UnparsedTextFunction;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.SequenceIterator;
import net.sf.saxon.s9api.XPathExecutable;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.trans.Mode;
import net.sf.saxon.trans.XPathException;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Lets a run be cancelled in the middle of a loop or a recursion. It is put in after optimising, and changes no result. */
@NonNullByDefault({})
final class Checkpoint extends Wrapper implements TailCallReturner {
    private Checkpoint(Expression base) {
        super(base);
    }

    /** Puts one round each call, search and download, and into each loop that may be long. */
    static void addTo(XPathExecutable executable) {
        addBelow(
                executable.getUnderlyingExpression().getInternalExpression(),
                Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    /** Likewise. */
    static void addTo(XsltExecutable executable) throws XPathException {
        Set<Expression> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Component component : executable
                .getUnderlyingCompiledStylesheet()
                .getTopLevelPackage()
                .getComponentIndex()
                .values()) {
            Actor actor = component.getActor();
            if (actor instanceof Mode mode) {
                mode.processRules(rule -> {
                    addBelow(rule.getPattern(), seen);
                    if (rule.getAction() instanceof TemplateRule template) {
                        template.setBody(around(template.getBody(), seen));
                    }
                });
            } else if (actor instanceof NamedTemplate template) {
                template.setBody(around(template.getBody(), seen));
            } else {
                addBelow(actor.getBody(), seen);
            }
        }
    }

    private static Expression around(Expression body, Set<Expression> seen) {
        addBelow(body, seen);
        return body == null || body instanceof Checkpoint || body instanceof Literal ? body : new Checkpoint(body);
    }

    private static void addBelow(Expression parent, Set<Expression> seen) {
        if (parent == null || !seen.add(parent)) {
            return;
        }
        List<Operand> operands = new ArrayList<>();
        parent.operands().forEach(operands::add);
        for (Operand operand : operands) {
            Expression child = operand.getChildExpression();
            addBelow(child, seen);
            if (!operand.getOperandRole().isConstrainedClass()
                    && (child instanceof UserFunctionCall || mayStall(child) || isRepeated(operand))) {
                operand.setChildExpression(new Checkpoint(child));
            }
        }
    }

    private static boolean mayStall(Expression expression) {
        return expression instanceof AnalyzeString
                || expression instanceof SystemFunctionCall call
                        && (call.getTargetFunction() instanceof RegexFunction
                                || call.getTargetFunction() instanceof UnparsedTextFunction
                                || call.getTargetFunction() instanceof Doc);
    }

    /** A walk over one node's children is too short to matter, and too common to slow down. */
    private static boolean isRepeated(Operand operand) {
        Expression child = operand.getChildExpression();
        return switch (operand.getParentExpression()) {
            case Assignation loop -> !(loop instanceof LetExpression) && child == loop.getAction();
            case ForEach loop -> child == loop.getActionExpression();
            case IterateInstr loop -> child == loop.getActionExpression();
            case FilterExpression filter ->
                child == filter.getFilter()
                        && !(child instanceof Literal)
                        && !(filter.getBase() instanceof AxisExpression step
                                && (step.getAxis() == AxisInfo.CHILD || step.getAxis() == AxisInfo.ATTRIBUTE));
            default -> false;
        };
    }

    private Expression checked(XPathContext context) {
        if (Caller.of(context) instanceof Caller caller) {
            caller.cancellation().check();
        }
        return getBaseExpression();
    }

    /** The innermost checkpoint gives the line. */
    private Interruption placed(Interruption stop, XPathContext context) {
        return Caller.of(context) instanceof Caller caller ? stop.orAt(caller.placeOf(lineOf(getLocation()))) : stop;
    }

    private static int lineOf(Location location) {
        return location instanceof XPathParser.NestedLocation nested
                ? lineOf(nested.getContainingLocation())
                : location.getLineNumber();
    }

    @Override
    public Item<?> evaluateItem(XPathContext context) throws XPathException {
        try {
            return checked(context).evaluateItem(context);
        } catch (Interruption stop) {
            throw placed(stop, context);
        }
    }

    @Override
    public SequenceIterator<?> iterate(XPathContext context) throws XPathException {
        try {
            return checked(context).iterate(context);
        } catch (Interruption stop) {
            throw placed(stop, context);
        }
    }

    @Override
    public boolean effectiveBooleanValue(XPathContext context) throws XPathException {
        try {
            return checked(context).effectiveBooleanValue(context);
        } catch (Interruption stop) {
            throw placed(stop, context);
        }
    }

    @Override
    public CharSequence evaluateAsString(XPathContext context) throws XPathException {
        try {
            return checked(context).evaluateAsString(context);
        } catch (Interruption stop) {
            throw placed(stop, context);
        }
    }

    @Override
    public void process(XPathContext context) throws XPathException {
        try {
            checked(context).process(context);
        } catch (Interruption stop) {
            throw placed(stop, context);
        }
    }

    @Override
    public TailCall processLeavingTail(XPathContext context) throws XPathException {
        try {
            if (checked(context) instanceof TailCallReturner instruction) {
                return instruction.processLeavingTail(context);
            }
            getBaseExpression().process(context);
            return null;
        } catch (Interruption stop) {
            throw placed(stop, context);
        }
    }
}
