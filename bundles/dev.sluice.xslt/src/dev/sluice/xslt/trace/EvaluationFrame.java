package dev.sluice.xslt.trace;

import java.util.Optional;
import java.util.function.Function;
import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.instruct.AnalyzeString;
import net.sf.saxon.expr.instruct.ApplyTemplates;
import net.sf.saxon.expr.instruct.Copy;
import net.sf.saxon.expr.instruct.CopyOf;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.NodeInfo;
import org.eclipse.jdt.annotation.Nullable;

/** One evaluation of one expression, and what its operands have given it. */
final class EvaluationFrame {
    final StylesheetElement site;

    /** Whether it writes its result, and does not return it. */
    final boolean writes;

    private final Expression expression;
    private ValueSources gathered = ValueSources.NONE;
    private ValueSources taken = ValueSources.NONE;
    private Optional<NodeInfo> node = Optional.empty();
    private Optional<OriginLocation> copy = Optional.empty();

    EvaluationFrame(Expression expression, StylesheetElement site, boolean writes) {
        this.expression = expression;
        this.site = site;
        this.writes = writes;
    }

    void receive(@Nullable Item<?> item, ValueSources sources) {
        gathered = gathered.and(sources);
        if (item != null) {
            node = item instanceof NodeInfo given ? Optional.of(given) : Optional.empty();
            copy = Optional.empty();
        }
    }

    ValueSources gathered() {
        return gathered.and(taken);
    }

    ValueSources take() {
        ValueSources all = gathered;
        gathered = ValueSources.NONE;
        taken = analyses() ? all : ValueSources.NONE;
        return all;
    }

    /** The sources that have been added since the last call. If there are none, it repeats the last answer. */
    ValueSources takeOrRepeat() {
        taken = gathered == ValueSources.NONE ? taken : gathered;
        gathered = ValueSources.NONE;
        return taken;
    }

    boolean analyses() {
        return expression instanceof AnalyzeString;
    }

    /** The origin that all the nodes of its copy share, if it is copying a node. Built-in templates copy too. */
    Optional<OriginLocation> copyOrigin(Function<NodeInfo, OriginLocation> make) {
        if (copy.isEmpty()
                && (expression instanceof CopyOf
                        || expression instanceof Copy
                        || expression instanceof ApplyTemplates)) {
            copy = node.map(make);
        }
        return copy;
    }
}
