package dev.sluice.xslt;

import dev.sluice.core.StroomVersion;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.xslt.fault.FunctionCodes;
import dev.sluice.xslt.function.FunctionCatalogue;
import dev.sluice.xslt.function.StroomFunction;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.Literal;
import net.sf.saxon.expr.StaticContext;
import net.sf.saxon.expr.StringLiteral;
import net.sf.saxon.expr.SystemFunctionCall;
import net.sf.saxon.functions.FunctionAvailable;
import net.sf.saxon.functions.IntegratedFunctionLibrary;
import net.sf.saxon.om.StructuredQName;
import net.sf.saxon.trans.SymbolicName;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.Int64Value;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The calls in one compilation whose results depend on the server's version. They are noted as Saxon reads them, so each
 * counts however it is spelled, and none counts that is in a comment, in a string or under a false {@code use-when}.
 */
final class VersionedCalls {
    static final ScopedValue<VersionedCalls> CURRENT = ScopedValue.newInstance();

    /**
     * The functions of one version. Saxon asks it about every call of a {@code stroom:} function, even one that this version
     * lacks.
     */
    @NonNullByDefault({})
    static final class Library extends IntegratedFunctionLibrary {
        Library(@NonNull Optional<StroomVersion> version) {
            FunctionCatalogue.registerWith(this, version);
        }

        @Override
        public Expression bind(
                SymbolicName.F function, Expression[] arguments, StaticContext context, List<String> reasons) {
            if (CURRENT.isBound()) {
                changedFunction(function.getComponentName())
                        .ifPresent(changed -> CURRENT.get().add("The call of", changed, context));
            }
            return super.bind(function, arguments, context, reasons);
        }
    }

    /** A server that is not named is taken to be no older, so the functions that this has are safe to call. */
    private static final StroomVersion OLDEST_CURRENT = StroomVersion.of(7, 12);

    private final StylesheetModules modules;
    private final Set<Diagnostic> found = new LinkedHashSet<>();

    VersionedCalls(StylesheetModules modules) {
        this.modules = modules;
    }

    List<Diagnostic> found() {
        return List.copyOf(found);
    }

    /** Notes each {@code function-available} in an expression that has just been parsed. */
    static void noteTestsIn(Expression expression, StaticContext context) {
        if (CURRENT.isBound()) {
            if (expression.isCallOn(FunctionAvailable.class)) {
                CURRENT.get().noteTest((SystemFunctionCall) expression, context);
            }
            expression.operands().forEach(operand -> noteTestsIn(operand.getChildExpression(), context));
        }
    }

    private void noteTest(SystemFunctionCall test, StaticContext context) {
        if (!(test.getArg(0) instanceof StringLiteral name)) {
            add(
                    "This function-available works out a name as it runs, so its answer may depend on the server's version.",
                    context);
            return;
        }
        try {
            changedFunction(StructuredQName.fromLexicalQName(
                            name.getStringValue(), false, true, context.getNamespaceResolver()))
                    .filter(function -> answersDiffer(test, function))
                    .ifPresent(function -> add("The test for", function, context));
        } catch (XPathException noName) {
            // Saxon goes on to report it.
        }
    }

    private static boolean answersDiffer(SystemFunctionCall test, StroomFunction function) {
        Optional<StroomFunction> earlier = function.change().flatMap(StroomFunction.Change::earlier);
        if (test.getArity() == 1) {
            return earlier.isEmpty();
        }
        return !(test.getArg(1) instanceof Literal literal && literal.getValue() instanceof Int64Value arity)
                || function.takes((int) arity.longValue())
                        != earlier.filter(old -> old.takes((int) arity.longValue()))
                                .isPresent();
    }

    private static Optional<StroomFunction> changedFunction(StructuredQName name) {
        return name.hasURI(StroomFunction.NAMESPACE)
                ? FunctionCatalogue.named(name.getLocalPart())
                        .filter(function -> function.change()
                                .filter(change -> OLDEST_CURRENT.isBefore(change.since()))
                                .isPresent())
                : Optional.empty();
    }

    private void add(String use, StroomFunction function, StaticContext context) {
        add(
                use + " stroom:" + function.name() + " depends on the server's version. "
                        + function.change().orElseThrow().description(),
                context);
    }

    private void add(String message, StaticContext context) {
        found.add(FunctionCodes.VERSION_DEPENDENT
                .error(message)
                .at(modules.placeOf(context.getContainingLocation().getLineNumber(), 0)));
    }
}
