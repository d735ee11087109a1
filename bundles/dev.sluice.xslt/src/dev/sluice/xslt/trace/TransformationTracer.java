package dev.sluice.xslt.trace;

import java.util.List;
import java.util.Optional;
import javax.xml.transform.Result;
import net.sf.saxon.Controller;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.trans.XsltController;
import org.xml.sax.ContentHandler;

/** Follows the transformations of one filter, on the thread of their run. */
public abstract sealed class TransformationTracer permits CoverageMeter, FilterRecording {
    /** A transformation's error listener is one, since that is all that Saxon lets an expression find. */
    public interface Holder {
        Optional<TransformationTracer> tracer();
    }

    private Optional<Controller> controller = Optional.empty();
    private Optional<NodeNumbering> input = Optional.empty();

    static TransformationTracer of(XPathContext context) {
        return ((Holder) context.getController().getErrorListener()).tracer().orElseThrow();
    }

    /** Whether it needs the slow compilation, in which every expression is watched. */
    public abstract boolean followsValues();

    /**
     * Takes up a transformation that is about to be given its input.
     *
     * @return where that is to write
     */
    public final Result attach(InstrumentedStylesheet stylesheet, XsltController next, ContentHandler out) {
        controller = Optional.of(next);
        input = Optional.empty();
        return begin(stylesheet, next, out);
    }

    abstract Result begin(InstrumentedStylesheet stylesheet, XsltController next, ContentHandler out);

    /** @return what tells this visit from others */
    abstract int reach(TracePoint point, List<TracePointWrapper.Binding> scope, XPathContext context);

    /** It is called again for each item of a lazy result. */
    abstract void enter(TracePoint point, int visit);

    abstract void leave(TracePoint point);

    /** The number to give the first element of the current input. */
    abstract int firstElement();

    /** Empty for a node that is not of the current input. */
    final Optional<NodeNumbering> numberingOf(NodeInfo node) {
        if (!(controller.orElseThrow().getGlobalContextItem() instanceof NodeInfo document)
                || document.getTreeInfo() != node.getTreeInfo()) {
            return Optional.empty();
        }
        input = input.or(() -> Optional.of(new NodeNumbering(document, firstElement())));
        return input;
    }
}
