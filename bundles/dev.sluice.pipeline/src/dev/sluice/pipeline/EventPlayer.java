package dev.sluice.pipeline;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.PartFailure;
import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.diagnostic.SizeLimits;
import dev.sluice.core.tape.EventSink;
import dev.sluice.core.tape.MessageEvent;
import dev.sluice.core.tape.RawSpan;
import dev.sluice.core.tape.RecordMark;
import dev.sluice.core.tape.TapeEvent;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.tape.XmlSink;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.pipeline.run.RunContext;
import java.util.Optional;

/** Plays a parser's events, live or from a tape, into the filters below it. */
final class EventPlayer implements EventSink {
    private final RunContext run;
    private final DiagnosticLog parserLog;
    private final XmlSink filters;
    private Runnable onFailure = () -> {};
    private Optional<Diagnostic> failure = Optional.empty();
    private boolean stopped;
    private long lastRecord;

    EventPlayer(RunContext run, PipelineElement parser, XmlSink filters) {
        this.run = run;
        this.filters = filters;
        parserLog = run.log().of(parser.id());
    }

    /** @param action is run before the player stops passing messages on, as the readers report their totals even then */
    void onFailure(Runnable action) {
        onFailure = action;
    }

    /** After a filter has failed the rest of the part is only counted, so that a hint can say how much is lost. */
    @Override
    public void accept(TapeEvent event) {
        if (event instanceof RecordMark(RecordRange records) && records != null) {
            lastRecord = records.last();
        }
        if (stopped) {
            return;
        }
        switch (event) {
            case XmlEvent xml -> send(xml);
            case MessageEvent message -> parserLog.report(message.diagnostic());
            case RawSpan span -> run.log().setSpan(span);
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
                run.log().of(null).report(SizeLimits.outOfMemory());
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
        RecordRange failed = cause == null ? null : cause.records();
        long lost = failed == null ? 0 : lastRecord - failed.first();
        if (cause != null && lost > 0) {
            run.log()
                    .hintAbout(
                            cause,
                            PipelineCodes.BATCH_LOST
                                    .hint("The failure also cost the " + MessageText.count(lost, "record")
                                            + " after it.")
                                    .from(cause.element()));
        }
    }
}
