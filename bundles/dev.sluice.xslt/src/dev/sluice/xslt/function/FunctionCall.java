package dev.sluice.xslt.function;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticCode;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.reference.LookupReport;
import dev.sluice.xslt.call.CallerContext;
import dev.sluice.xslt.fault.FunctionCodes;
import dev.sluice.xslt.saxon.FunctionCrash;
import dev.sluice.xslt.state.FilterContext;
import dev.sluice.xslt.state.StreamState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.trans.XPathException;
import org.eclipse.jdt.annotation.Nullable;

/** One call of a function: its arguments, each of which is evaluated when read and may be read once, and its log. */
final class FunctionCall implements DiagnosticLog {
    private final StroomFunction function;
    private final Sequence<?>[] arguments;
    private final XPathContext context;
    private final CallerContext caller;
    private final int line;

    FunctionCall(
            StroomFunction function, Sequence<?>[] arguments, XPathContext context, CallerContext caller, int line) {
        this.function = function;
        this.arguments = arguments;
        this.context = context;
        this.caller = caller;
        this.line = line;
    }

    String name() {
        return function.name();
    }

    int arity() {
        return arguments.length;
    }

    FilterContext filter() {
        return caller.filter();
    }

    StreamState state() {
        return caller.filter().state();
    }

    /** The input record that the call is about, if that is known. */
    Optional<RecordRange> record() {
        RecordRange records = records();
        return records != null && records.isSingle() ? Optional.of(records) : Optional.empty();
    }

    /** The input record that the call is about, or its whole batch if that is not known. */
    @Nullable
    RecordRange records() {
        return caller.recordsAt(context);
    }

    /** A required argument. */
    Item<?> item(int index) throws XPathException {
        return arguments[index].head();
    }

    String string(int index) throws XPathException {
        return item(index).getStringValue();
    }

    List<Item<?>> items(int index) throws XPathException {
        List<Item<?>> items = new ArrayList<>();
        arguments[index].iterate().forEachOrFail(items::add);
        return items;
    }

    /** An optional argument. One that is given but empty logs a warning, and then counts as omitted. */
    Optional<Item<?>> optionalItem(int index) throws XPathException {
        Optional<Item<?>> item = quietly(index);
        if (item.isEmpty() && index < arity()) {
            warn("was given nothing for its " + function.parameters().get(index).name() + " (the argument at position "
                    + index + ", counted from 0).");
            if (index > 0) {
                hint(
                        FunctionCodes.NULL_ARGUMENT,
                        "was given an empty " + function.parameters().get(index).name() + ".");
            }
        }
        return item;
    }

    @Nullable
    String optional(int index) throws XPathException {
        return optionalItem(index).map(Item::getStringValue).orElse(null);
    }

    boolean flag(int index) throws XPathException {
        return "true".equals(optional(index));
    }

    /** An optional argument that may be empty without a warning. */
    Optional<Item<?>> quietly(int index) throws XPathException {
        return index < arity() ? Optional.ofNullable(arguments[index].head()) : Optional.empty();
    }

    @Override
    public void report(Diagnostic diagnostic) {
        caller.report(diagnostic, context, line);
    }

    /**
     * @param predicate the rest of a sentence that starts with the function's name
     * @return the empty sequence, which is what a function gives after a fault
     */
    Sequence<?> warn(String predicate) {
        report(FunctionCodes.BAD_ARGUMENT.warning(name() + " " + predicate));
        return FunctionResults.NOTHING;
    }

    Sequence<?> error(String predicate) {
        report(FunctionCodes.BAD_ARGUMENT.error(name() + " " + predicate));
        return FunctionResults.NOTHING;
    }

    void hint(DiagnosticCode pitfall, String predicate) {
        report(pitfall.hint(name() + " " + predicate));
    }

    FunctionCrash crash(DiagnosticCode pitfall, String predicate) {
        hint(pitfall, predicate);
        return new FunctionCrash(name() + " " + predicate);
    }

    FunctionCrash cannotRun() {
        return new FunctionCrash(
                FunctionCodes.NOT_RUNNABLE.fatal(function.whyNotRunnable()).at(caller.placeOf(line)));
    }

    void lookedUp(Supplier<LookupReport> report) {
        state().effectListener().lookedUp(report, () -> caller.placeOf(line));
    }

    void readsDate(String pattern, String text) {
        state().effectListener().readDate(() -> caller.placeOf(line), pattern, text);
    }

    void lookupMissed() {
        caller.lookupMissed(context, line);
    }

    /** A new document node with this content, which need not have a single root. */
    Sequence<?> document(List<? extends XmlEvent> content) throws XPathException {
        return FunctionResults.document(content, context.getConfiguration());
    }
}
