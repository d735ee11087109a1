package dev.sluice.xslt.trace;

import dev.sluice.xslt.saxon.ExpressionWrapper;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.sf.saxon.expr.Assignation;
import net.sf.saxon.expr.Atomizer;
import net.sf.saxon.expr.AxisExpression;
import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.FunctionCall;
import net.sf.saxon.expr.LetExpression;
import net.sf.saxon.expr.Literal;
import net.sf.saxon.expr.LocalBinding;
import net.sf.saxon.expr.Operand;
import net.sf.saxon.expr.OperandUsage;
import net.sf.saxon.expr.PseudoExpression;
import net.sf.saxon.expr.SingletonAtomizer;
import net.sf.saxon.expr.SlashExpression;
import net.sf.saxon.expr.SuppliedParameterReference;
import net.sf.saxon.expr.SystemFunctionCall;
import net.sf.saxon.expr.TailExpression;
import net.sf.saxon.expr.VariableReference;
import net.sf.saxon.expr.instruct.Actor;
import net.sf.saxon.expr.instruct.AnalyzeString;
import net.sf.saxon.expr.instruct.ApplyTemplates;
import net.sf.saxon.expr.instruct.Block;
import net.sf.saxon.expr.instruct.Choose;
import net.sf.saxon.expr.instruct.CopyOf;
import net.sf.saxon.expr.instruct.GlobalVariable;
import net.sf.saxon.expr.instruct.ITemplateCall;
import net.sf.saxon.expr.instruct.Instruction;
import net.sf.saxon.expr.instruct.LocalParam;
import net.sf.saxon.expr.instruct.LocalParamBlock;
import net.sf.saxon.expr.instruct.NextIteration;
import net.sf.saxon.expr.instruct.TemplateRule;
import net.sf.saxon.expr.instruct.TraceExpression;
import net.sf.saxon.expr.instruct.UserFunction;
import net.sf.saxon.expr.parser.Evaluator;
import net.sf.saxon.expr.parser.Location;
import net.sf.saxon.functions.RegexFunction;
import net.sf.saxon.lib.NamespaceConstant;
import net.sf.saxon.om.StandardNames;
import net.sf.saxon.trace.LocationKind;
import net.sf.saxon.trans.rules.Rule;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Wraps the expressions of a compiled stylesheet for tracing, wherever Saxon does not rely on an expression's class. */
@NonNullByDefault({})
final class TraceInstrumenter {
    private final InstrumentedStylesheet stylesheet;
    private final boolean followValues;
    private final Map<List<Object>, TracePoint> points = new LinkedHashMap<>();
    private final Set<Object> woven = Collections.newSetFromMap(new IdentityHashMap<>());

    TraceInstrumenter(InstrumentedStylesheet stylesheet, boolean followValues) {
        this.stylesheet = stylesheet;
        this.followValues = followValues;
    }

    @NonNull
    List<TracePoint> points() {
        return List.copyOf(points.values());
    }

    void weave(Rule rule) {
        if (rule.getAction() instanceof TemplateRule template && template.getBody() != null) {
            stylesheet.siteAt(template.getBody().getLocation()).ifPresent(site -> {
                weaveBelow(rule.getPattern(), site, List.of());
                weaveBelow(template.getBody(), site, List.of());
            });
        }
    }

    void weave(Actor actor) {
        Expression body = actor.getBody();
        if (body != null) {
            stylesheet
                    .siteAt(locationOf(body))
                    .map(StylesheetElement::declaration)
                    .ifPresent(site -> weave(actor, body, site));
        }
    }

    private void weave(Actor actor, Expression body, @NonNull StylesheetElement site) {
        List<TracePointWrapper.Binding> scope = actor instanceof UserFunction function
                ? Stream.of(function.getParameterDefinitions())
                        .map(TraceInstrumenter::bindingOf)
                        .toList()
                : List.of();
        weaveBelow(body, site, scope);
        if (actor instanceof UserFunction function) {
            function.setBody(
                    new TracePointWrapper(watched(body, site, false), pointOf(TracePoint.Kind.CALL, site), scope));
            function.computeEvaluationMode();
        } else if (actor instanceof GlobalVariable && !(body instanceof Literal)) {
            actor.setBody(watched(body, site, true));
        }
    }

    private void weaveBelow(Expression parent, StylesheetElement site, List<TracePointWrapper.Binding> outer) {
        if (!woven.add(parent)) {
            return;
        }
        List<TracePointWrapper.Binding> scope = outer;
        List<Operand> operands = new ArrayList<>();
        parent.operands().forEach(operands::add);
        for (Operand operand : operands) {
            Expression child = operand.getChildExpression();
            // An instruction may have taken its first operand's place, but its marker has the true one.
            StylesheetElement own = parent instanceof TraceExpression && !(child instanceof TraceExpression)
                    ? site
                    : stylesheet.siteAt(locationOf(child)).orElse(site);
            boolean inAction = parent instanceof Assignation binder && child == binder.getAction();
            List<TracePointWrapper.Binding> inner = inAction ? with(scope, (Assignation) parent) : scope;
            weaveBelow(child, own, inner);
            if (!operand.getOperandRole().isConstrainedClass() && !(child instanceof PseudoExpression)) {
                Expression wrapped = counted(valued(child, operand, own), child, parent, site, inner);
                if (wrapped != child) {
                    operand.setChildExpression(wrapped);
                }
            }
            if ((child instanceof TraceExpression trace ? bare(trace.getChild()) : child)
                    instanceof LocalParam parameter) {
                scope = with(scope, parameter);
            }
        }
        // The debugger reads a variable too, so it must be one that can be read again.
        if (followValues && parent instanceof LetExpression let && let.getEvaluator() == Evaluator.LAZY_SEQUENCE) {
            let.setEvaluator(Evaluator.MEMO_CLOSURE);
        }
    }

    private static Expression bare(Expression expression) {
        return expression instanceof ExpressionWrapper wrapper ? bare(wrapper.getBaseExpression()) : expression;
    }

    /** Saxon gives the marker of an {@code xsl:variable} no place of its own. */
    private static Location locationOf(Expression expression) {
        return expression instanceof TraceExpression trace && trace.getConstructType() == LocationKind.LET_EXPRESSION
                ? trace.getChild().getLocation()
                : expression.getLocation();
    }

    /** Wraps a child expression so that its items are traced, or its reads are counted. */
    private Expression valued(Expression child, Operand operand, StylesheetElement site) {
        Expression parent = operand.getParentExpression();
        boolean bound = parent instanceof LetExpression let && child == let.getSequence()
                || parent instanceof LocalParam
                || parent instanceof NextIteration
                || parent instanceof ITemplateCall
                        && !(parent instanceof ApplyTemplates apply && child == apply.getSelect());
        if (child instanceof Literal
                || parent instanceof SlashExpression path && child == path.getStep() && child instanceof AxisExpression
                || child instanceof LocalParam
                || child instanceof LocalParamBlock
                || child instanceof SuppliedParameterReference
                || bound && (child instanceof VariableReference || child instanceof TailExpression)) {
            return child;
        }
        if (followValues) {
            return watched(child, site, bound);
        }
        boolean written =
                !(child instanceof Instruction || child instanceof Assignation) && parent instanceof TraceExpression;
        boolean used = parent instanceof Atomizer
                || parent instanceof SingletonAtomizer
                || parent instanceof CopyOf
                || parent instanceof FunctionCall && operand.getUsage() == OperandUsage.ABSORPTION;
        return (used || written) && !child.getItemType().isPlainType() && !(child instanceof Block)
                ? new NodeReadWrapper(child)
                : child;
    }

    /** These two only pass on what their operands give. */
    private Expression watched(Expression expression, @NonNull StylesheetElement site, boolean bound) {
        return !followValues || expression instanceof TraceExpression || expression instanceof Block
                ? expression
                : new LineageWrapper(expression, site, bound);
    }

    /** Wraps it again in a {@link TracePointWrapper}, if it is at a point that is counted. */
    private Expression counted(
            Expression wrapped,
            Expression child,
            Expression parent,
            StylesheetElement site,
            List<TracePointWrapper.Binding> scope) {
        Expression result = wrapped;
        if (child instanceof AnalyzeString
                || child instanceof SystemFunctionCall call && call.getTargetFunction() instanceof RegexFunction) {
            StylesheetElement own = stylesheet.siteAt(child.getLocation()).orElse(site);
            result = new TracePointWrapper(result, pointOf(TracePoint.Kind.REGEX, own), scope);
        }
        if (parent instanceof TraceExpression trace && isInstruction(trace, site)) {
            return new TracePointWrapper(
                    result,
                    pointOf(site.is("xsl:template") ? TracePoint.Kind.CALL : TracePoint.Kind.INSTRUCTION, site),
                    scope);
        }
        if (parent instanceof Choose choose && choose.getParentExpression() instanceof TraceExpression) {
            List<StylesheetElement> branches =
                    site.is("xsl:if") ? List.of(site) : site.is("xsl:choose") ? site.children() : List.of();
            for (int index = 0; index < choose.size() && choose.size() == branches.size(); index++) {
                if (choose.getAction(index) == child) {
                    return new TracePointWrapper(result, pointOf(TracePoint.Kind.BRANCH, branches.get(index)), scope);
                }
            }
        }
        return result;
    }

    /** Saxon also marks literal text and attributes, with their element's place, and some branches. */
    private static boolean isInstruction(TraceExpression trace, StylesheetElement site) {
        return switch (trace.getConstructType()) {
            case LocationKind.LITERAL_RESULT_ATTRIBUTE, StandardNames.XSL_WHEN, StandardNames.XSL_OTHERWISE -> false;
            case StandardNames.XSL_TEXT -> site.is("xsl:text");
            default -> true;
        };
    }

    private @NonNull TracePoint pointOf(TracePoint.@NonNull Kind kind, @NonNull StylesheetElement site) {
        return points.computeIfAbsent(List.of(kind, site), _ -> new TracePoint(points.size(), kind, site));
    }

    private static List<TracePointWrapper.Binding> with(List<TracePointWrapper.Binding> scope, LocalBinding binding) {
        boolean saxonsOwn = binding.getVariableQName().getURI().startsWith(NamespaceConstant.SAXON);
        return saxonsOwn
                ? scope
                : Stream.concat(scope.stream(), Stream.of(bindingOf(binding))).toList();
    }

    private static TracePointWrapper.Binding bindingOf(LocalBinding binding) {
        return new TracePointWrapper.Binding(
                "$" + binding.getVariableQName().getDisplayName(), binding.getLocalSlotNumber());
    }
}
