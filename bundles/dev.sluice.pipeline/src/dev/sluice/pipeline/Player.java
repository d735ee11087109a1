package dev.sluice.pipeline;

import dev.sluice.core.Limits;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.PartFailure;
import dev.sluice.core.diagnostic.Records;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.core.tape.Event;
import dev.sluice.core.tape.EventSink;
import dev.sluice.core.tape.Message;
import dev.sluice.core.tape.RecordMark;
import dev.sluice.core.tape.Span;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.pipeline.model.Element;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.pipeline.run.Run;
import java.util.Optional;

/** Plays a parser's events, live or from a tape, into the filters below it. */
final class Player implements EventSink {
    private final Run run;
    private final Log parserLog;
    private final XmlSink filters;
    private Runnable onFailure = () -> {};
    private Optional<Diagnostic> failure = Optional.empty();
    private boolean stopped;
    private long lastRecord;

    Player(Run run, Element parser, XmlSink filters) {
        this.run = run;
        this.filters = filters;
        parserLog = run.log().of(parser.id());
    }

    /** @param action is run while messages are still heard, as the readers report their totals even then */
    void onFailure(Runnable action) {
        onFailure = action;
    }

    /** After a filter has failed the rest of the part is only counted, so that a hint can say how much is lost. */
    @Override
    public void accept(Event event) {
        if (event instanceof RecordMark(Records records) && records != null) {
            lastRecord = records.last();
        }
        if (stopped) {
            return;
        }
        switch (event) {
            case XmlEvent xml -> send(xml);
            case Message message -> parserLog.report(message.diagnostic());
            case Span span -> run.log().setSpan(span);
            case RecordMark mark -> {
                run.log().moveTo(mark.records());
                if (mark.records() != null) {
                    run.totals().addParsed();
                }
            }
        }
    }

    private void send(XmlEvent event) {
        try {
            filters.accept(event);
        } catch (PartFailure | OutOfMemoryError e) {
            if (e instanceof OutOfMemoryError) {
                run.log().of(null).report(Limits.outOfMemory());
            }
            failure = run.log().lastFatal();
            onFailure.run();
            stopped = true;
        }
    }

    boolean hasStopped() {
        return stopped;
    }

    void reportLoss() {
        Diagnostic cause = failure.orElse(null);
        Records failed = cause == null ? null : cause.records();
        long lost = failed == null ? 0 : lastRecord - failed.first();
        if (cause != null && lost > 0) {
            run.log()
                    .hintAbout(
                            cause,
                            PipelineCodes.BATCH_LOST
                                    .hint("The failure also cost the " + Words.count(lost, "record") + " after it.")
                                    .from(cause.element()));
        }
    }
}
