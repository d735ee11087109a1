package dev.sluice.stepping.survey;

import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.pipeline.Observer;
import dev.sluice.pipeline.element.RecordOutputFilter;
import dev.sluice.pipeline.element.TextWriter;
import dev.sluice.pipeline.element.XsltFilter;
import dev.sluice.pipeline.model.Element;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.model.Role;
import dev.sluice.pipeline.run.Run;
import dev.sluice.pipeline.run.RunLog;
import java.util.List;
import java.util.function.Consumer;

/** Tells of each piece of output as it is written or dropped. In a pipeline without a writer, to reach the end is to be written. */
public final class PieceWatch implements Observer {
    private final boolean writes;
    private final Consumer<Piece> pieces;
    private RunLog log = new RunLog(Log.DISCARD);

    public PieceWatch(Pipeline pipeline, Consumer<Piece> pieces) {
        this.pieces = pieces;
        writes = pipeline.elements().stream().anyMatch(element -> element.role() == Role.WRITER);
    }

    @Override
    public void attach(Run run) {
        log = run.log();
    }

    @Override
    public XmlSink into(Element to, XmlSink stage) {
        XmlSink judged = to.type() == RecordOutputFilter.TYPE ? dropping(stage) : stage;
        return to.role() == Role.WRITER || isEnd(to) && !isSeenAtOutlet(to) ? writing(to, judged) : judged;
    }

    @Override
    public XmlSink onEvents(Element from, XmlSink next) {
        return isEnd(from) && isSeenAtOutlet(from) ? writing(from, next) : next;
    }

    private boolean isEnd(Element element) {
        return !writes && element.children().isEmpty();
    }

    /** Other filters may pass nothing on, having stored what they were given. */
    private static boolean isSeenAtOutlet(Element element) {
        return element.role() == Role.PARSER
                || element.type() == XsltFilter.TYPE
                || element.type() == RecordOutputFilter.TYPE;
    }

    private XmlSink dropping(XmlSink filter) {
        PieceReader reader = new PieceReader(log, false);
        return event -> {
            if (reader.read(event) && !log.raisedFlags().isEmpty()) {
                pieces.accept(reader.piece(log.raisedFlags()));
            }
            filter.accept(event);
        };
    }

    private XmlSink writing(Element end, XmlSink stage) {
        PieceReader reader = new PieceReader(log, end.type() == TextWriter.TYPE);
        return event -> {
            long fatals = log.count(Severity.FATAL);
            stage.accept(event);
            if (reader.read(event)) {
                // An appender that cannot open its output says so with a FATAL, and goes on.
                pieces.accept(reader.piece(
                        log.count(Severity.FATAL) > fatals
                                ? log.lastFatal().stream().toList()
                                : List.of()));
            }
        };
    }
}
