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
final class Frame {
    final Site site;

    /** Whether it writes its result, and does not return it. */
    final boolean writes;

    private final Expression expression;
    private Sources gathered = Sources.NONE;
    private Sources taken = Sources.NONE;
    private Optional<NodeInfo> node = Optional.empty();
    private Optional<Stamp> copy = Optional.empty();

    Frame(Expression expression, Site site, boolean writes) {
        this.expression = expression;
        this.site = site;
        this.writes = writes;
    }

    void receive(@Nullable Item<?> item, Sources sources) {
        gathered = gathered.and(sources);
        if (item != null) {
            node = item instanceof NodeInfo given ? Optional.of(given) : Optional.empty();
            copy = Optional.empty();
        }
    }

    Sources gathered() {
        return gathered.and(taken);
    }

    Sources take() {
        Sources all = gathered;
        gathered = Sources.NONE;
        taken = analyses() ? all : Sources.NONE;
        return all;
    }

    /** What has come since the last call, or else what that gave. */
    Sources takeOrRepeat() {
        taken = gathered == Sources.NONE ? taken : gathered;
        gathered = Sources.NONE;
        return taken;
    }

    boolean analyses() {
        return expression instanceof AnalyzeString;
    }

    /** The one stamp for all of the node that it is copying, if it is. Built-in templates copy too. */
    Optional<Stamp> copyStamp(Function<NodeInfo, Stamp> make) {
        if (copy.isEmpty()
                && (expression instanceof CopyOf
                        || expression instanceof Copy
                        || expression instanceof ApplyTemplates)) {
            copy = node.map(make);
        }
        return copy;
    }
}
