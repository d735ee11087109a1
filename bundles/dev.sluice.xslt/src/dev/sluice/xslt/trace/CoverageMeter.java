package dev.sluice.xslt.trace;

import dev.sluice.core.TimeAccounts;
import dev.sluice.core.xml.NodeAddress;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.xml.transform.Result;
import javax.xml.transform.sax.SAXResult;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.om.NodeInfo;
import net.sf.saxon.trans.XsltController;
import org.xml.sax.ContentHandler;

/** Counts how often each point of a stylesheet is reached, and times its calls and regular expressions. */
public final class CoverageMeter extends TransformationTracer {
    /** @param nanos for a call or a regular expression, the time spent in it and not in another */
    public record Reading(TracePoint point, long hits, long nanos) {}

    private final TimeAccounts time;
    private final Consumer<NodeAddress> reads;
    private List<TracePoint> points = List.of();
    private long[] hits = {};
    private List<TimeAccounts.Account> accounts = List.of();

    /** @param reads is told of each input node whose content is used, numbered within its batch */
    public CoverageMeter(TimeAccounts time, Consumer<NodeAddress> reads) {
        this.time = time;
        this.reads = reads;
    }

    /** A reading for every point, or none if there has been no input. */
    public List<Reading> readings() {
        return points.stream()
                .map(point -> new Reading(
                        point, hits[point.id()], accounts.get(point.id()).nanos()))
                .toList();
    }

    /** How often the points that pass a test have been reached. */
    public long hits(Predicate<TracePoint> test) {
        return points.stream().filter(test).mapToLong(point -> hits[point.id()]).sum();
    }

    @Override
    public boolean followsValues() {
        return false;
    }

    @Override
    Result begin(InstrumentedStylesheet stylesheet, XsltController next, ContentHandler out) {
        if (points != stylesheet.points()) {
            points = stylesheet.points();
            hits = new long[points.size()];
            accounts = Stream.generate(TimeAccounts.Account::new)
                    .limit(points.size())
                    .toList();
        }
        return new SAXResult(out);
    }

    @Override
    int reach(TracePoint point, List<TracePointWrapper.Binding> scope, XPathContext context) {
        hits[point.id()]++;
        if (point.site().is("xsl:copy") && context.getContextItem() instanceof NodeInfo node && !node.hasChildNodes()) {
            read(node);
        }
        return 0;
    }

    @Override
    void enter(TracePoint point, int visit) {
        if (isTimed(point)) {
            time.open(accounts.get(point.id()));
        }
    }

    @Override
    void leave(TracePoint point) {
        if (isTimed(point)) {
            time.close();
        }
    }

    private static boolean isTimed(TracePoint point) {
        return point.kind() == TracePoint.Kind.CALL || point.kind() == TracePoint.Kind.REGEX;
    }

    @Override
    int firstElement() {
        return 0;
    }

    void read(NodeInfo node) {
        numberingOf(node).ifPresent(input -> reads.accept(input.spotOf(node)));
    }
}
