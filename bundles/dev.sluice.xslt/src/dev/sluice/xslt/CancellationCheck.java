package dev.sluice.xslt;

import dev.sluice.core.WorkCancelled;
import dev.sluice.xslt.saxon.ExpressionWrapper;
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
import net.sf.saxon.expr.SlashExpression;
import net.sf.saxon.expr.SystemFunctionCall;
import net.sf.saxon.expr.UserFunctionCall;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.expr.instruct.Actor;
import net.sf.saxon.expr.instruct.AnalyzeString;
import net.sf.saxon.expr.instruct.ForEach;
import net.sf.saxon.expr.instruct.GlobalVariable;
import net.sf.saxon.expr.instruct.IterateInstr;
import net.sf.saxon.expr.instruct.NamedTemplate;
import net.sf.saxon.expr.instruct.TailCall;
import net.sf.saxon.expr.instruct.TailCallReturner;
import net.sf.saxon.expr.instruct.TemplateRule;
import net.sf.saxon.functions.Doc;
import net.sf.saxon.functions.RegexFunction;
import net.sf.saxon.functions.Tokenize_3;
import net.sf.saxon.functions.TransformFn;
import net.sf.saxon.functions.UnparsedTextFunction;
import net.sf.saxon.om.AxisInfo;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.SequenceIterator;
import net.sf.saxon.s9api.XPathExecutable;
import net.sf.saxon.s9api.XsltExecutable;
import net.sf.saxon.style.StylesheetPackage;
import net.sf.saxon.trans.Mode;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.Cardinality;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * An expression that lets a run be cancelled in the middle of a loop or a recursion. It is put in after optimising, and
 * changes no result.
 */
@NonNullByDefault({})
final class CancellationCheck extends ExpressionWrapper implements TailCallReturner {
    /** Whether it also checks before each item, since Saxon works items out lazily. */
    private final boolean eachItem;

    private CancellationCheck(Expression base, boolean eachItem) {
        super(base);
        this.eachItem = eachItem;
    }

    private CancellationCheck(Expression base) {
        this(base, base.isCallOn(Tokenize_3.class));
    }

    /** Wraps each call, regular expression and download in a check, and also the body of each loop that may be long. */
    static void addTo(XPathExecutable executable) {
        addBelow(
                executable.getUnderlyingExpression().getInternalExpression(),
                Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    /** Adds checks inside one expression, and gives the expression that is to replace it. */
    static Expression addTo(Expression expression) {
        return addFrom(expression, Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    /** Likewise. */
    static void addTo(XsltExecutable executable) throws XPathException {
        addTo(executable.getUnderlyingCompiledStylesheet().getTopLevelPackage());
    }

    static void addTo(StylesheetPackage stylesheet) throws XPathException {
        Set<Expression> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Component component : stylesheet.getComponentIndex().values()) {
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
            } else if (actor instanceof GlobalVariable variable && variable.getSelectExpression() != null) {
                variable.setSelectExpression(addFrom(variable.getSelectExpression(), seen));
            } else if (actor.getBody() != null) {
                actor.setBody(addFrom(actor.getBody(), seen));
            }
        }
    }

    private static Expression addFrom(Expression root, Set<Expression> seen) {
        addBelow(root, seen);
        return mayStall(root) ? new CancellationCheck(root) : root;
    }

    private static Expression around(Expression body, Set<Expression> seen) {
        addBelow(body, seen);
        return body == null || body instanceof CancellationCheck || body instanceof Literal
                ? body
                : new CancellationCheck(body);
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
                operand.setChildExpression(new CancellationCheck(child));
            } else if (!operand.getOperandRole().isConstrainedClass() && startsLongSteps(operand)) {
                operand.setChildExpression(new CancellationCheck(child, true));
            }
        }
    }

    private static boolean mayStall(Expression expression) {
        return expression instanceof AnalyzeString
                || expression instanceof SystemFunctionCall call
                        && (call.getTargetFunction() instanceof RegexFunction
                                || call.getTargetFunction() instanceof UnparsedTextFunction
                                || call.getTargetFunction() instanceof Doc
                                || call.getTargetFunction() instanceof TransformFn);
    }

    /** A walk over one node's children is too short to matter, and too common to slow down. */
    private static boolean isRepeated(Operand operand) {
        Expression child = operand.getChildExpression();
        return switch (operand.getParentExpression()) {
            case Assignation loop -> !(loop instanceof LetExpression) && child == loop.getAction();
            case ForEach loop -> child == loop.getActionExpression();
            case IterateInstr loop -> child == loop.getActionExpression();
            case FilterExpression filter ->
                child == filter.getFilter() && !(child instanceof Literal) && !isShortStep(filter.getBase());
            default -> false;
        };
    }

    /** Whether each of its nodes is the start of a step that may go over the whole document. */
    private static boolean startsLongSteps(Operand operand) {
        return operand.getParentExpression() instanceof SlashExpression path
                && operand.getChildExpression() == path.getStart()
                && Cardinality.allowsMany(path.getStart().getCardinality())
                && !isShortStep(path.getStep() instanceof FilterExpression filter ? filter.getBase() : path.getStep());
    }

    private static boolean isShortStep(Expression expression) {
        return expression instanceof AxisExpression step
                && (step.getAxis() == AxisInfo.CHILD || step.getAxis() == AxisInfo.ATTRIBUTE);
    }

    private Expression checked() {
        CurrentEvaluation.cancellation().check();
        return getBaseExpression();
    }

    /** Adds this check's line to a cancellation, unless a check further in has given one. */
    private WorkCancelled placed(WorkCancelled stop) {
        return CurrentEvaluation.placed(stop, getLocation());
    }

    private Item<?> nextOf(SequenceIterator<?> items) throws XPathException {
        try {
            checked();
            return items.next();
        } catch (WorkCancelled stop) {
            throw placed(stop);
        }
    }

    @Override
    public Item<?> evaluateItem(XPathContext context) throws XPathException {
        try {
            return checked().evaluateItem(context);
        } catch (WorkCancelled stop) {
            throw placed(stop);
        }
    }

    @Override
    public SequenceIterator<?> iterate(XPathContext context) throws XPathException {
        try {
            SequenceIterator<?> items = checked().iterate(context);
            return eachItem ? over(items, () -> nextOf(items)) : items;
        } catch (WorkCancelled stop) {
            throw placed(stop);
        }
    }

    @Override
    public boolean effectiveBooleanValue(XPathContext context) throws XPathException {
        try {
            return checked().effectiveBooleanValue(context);
        } catch (WorkCancelled stop) {
            throw placed(stop);
        }
    }

    @Override
    public CharSequence evaluateAsString(XPathContext context) throws XPathException {
        try {
            return checked().evaluateAsString(context);
        } catch (WorkCancelled stop) {
            throw placed(stop);
        }
    }

    @Override
    public void process(XPathContext context) throws XPathException {
        try {
            checked().process(context);
        } catch (WorkCancelled stop) {
            throw placed(stop);
        }
    }

    @Override
    public TailCall processLeavingTail(XPathContext context) throws XPathException {
        try {
            if (checked() instanceof TailCallReturner instruction) {
                return instruction.processLeavingTail(context);
            }
            getBaseExpression().process(context);
            return null;
        } catch (WorkCancelled stop) {
            throw placed(stop);
        }
    }
}
