package dev.sluice.xslt.trace;

import dev.sluice.core.Timesheet;
import dev.sluice.core.xml.Spot;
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
public final class Meter extends Tracer {
    /** @param nanos for a call or a regular expression, the time spent in it and not in another */
    public record Reading(Point point, long hits, long nanos) {}

    private final Timesheet time;
    private final Consumer<Spot> reads;
    private List<Point> points = List.of();
    private long[] hits = {};
    private List<Timesheet.Account> accounts = List.of();

    /** @param reads is told of each input node whose content is used, numbered within its batch */
    public Meter(Timesheet time, Consumer<Spot> reads) {
        this.time = time;
        this.reads = reads;
    }

    /** One for every point, once there has been any input. */
    public List<Reading> readings() {
        return points.stream()
                .map(point -> new Reading(
                        point, hits[point.id()], accounts.get(point.id()).nanos()))
                .toList();
    }

    /** How often the points that pass a test have been reached. */
    public long hits(Predicate<Point> test) {
        return points.stream().filter(test).mapToLong(point -> hits[point.id()]).sum();
    }

    @Override
    public boolean followsValues() {
        return false;
    }

    @Override
    Result begin(Instrumented stylesheet, XsltController next, ContentHandler out) {
        if (points != stylesheet.points()) {
            points = stylesheet.points();
            hits = new long[points.size()];
            accounts =
                    Stream.generate(Timesheet.Account::new).limit(points.size()).toList();
        }
        return new SAXResult(out);
    }

    @Override
    int reach(Point point, List<Passage.Binding> scope, XPathContext context) {
        hits[point.id()]++;
        if (point.site().is("xsl:copy") && context.getContextItem() instanceof NodeInfo node && !node.hasChildNodes()) {
            read(node);
        }
        return 0;
    }

    @Override
    void enter(Point point, int visit) {
        if (isTimed(point)) {
            time.open(accounts.get(point.id()));
        }
    }

    @Override
    void leave(Point point) {
        if (isTimed(point)) {
            time.close();
        }
    }

    private static boolean isTimed(Point point) {
        return point.kind() == Point.Kind.CALL || point.kind() == Point.Kind.REGEX;
    }

    @Override
    int firstElement() {
        return 0;
    }

    void read(NodeInfo node) {
        numberingOf(node).ifPresent(input -> reads.accept(input.spotOf(node)));
    }
}
