package dev.sluice.stepping;

import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.Tally;
import dev.sluice.core.tape.Tape;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.Observer;
import dev.sluice.pipeline.OpenPipeline;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.StreamRun;
import dev.sluice.pipeline.model.Element;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.pipeline.run.Totals;
import dev.sluice.xslt.state.StreamState;
import java.io.IOException;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;

/** The stepping of one sample under one snapshot of the content. Any thread may take a step. */
public final class Plan {
    /** How many records lie between the points from which a stateful pipeline's memory is rebuilt. */
    private static final int CHECKPOINT_INTERVAL = 200;

    private final Engine engine;
    private final RunRequest request;
    private final Pipeline pipeline;
    private final Element parser;
    private final SampleIndex index;
    private final List<Diagnostic> notes;
    /** What earlier records have left behind for each of these. */
    private final NavigableMap<RecordId, StreamState.Memory> journal = new ConcurrentSkipListMap<>();

    Plan(
            Engine engine,
            RunRequest request,
            Pipeline pipeline,
            String parser,
            SampleIndex index,
            List<Diagnostic> notes) {
        this.engine = engine;
        this.request = request;
        this.pipeline = pipeline;
        this.parser = pipeline.element(parser).orElseThrow();
        this.index = index;
        this.notes = notes;
    }

    public SampleIndex index() {
        return index;
    }

    public Snapshot documents() {
        return request.documents();
    }

    /** Waits, if need be, for the index to reach the record. If there is no such record it takes the nearest. */
    public Step step(RecordId wanted, Cancellation cancellation) throws IOException {
        Optional<RecordId> found = index.nearest(wanted, cancellation);
        Tally log = new Tally();
        notes.forEach(log::report);
        Recorder recorder = new Recorder(pipeline);
        OpenPipeline open = StreamRun.open(engine, request, pipeline, recorder, log, cancellation);
        boolean started = open.start(pipeline.elements());
        if (found.isEmpty()) {
            index.messagesWithoutRecord().forEach(log::report);
            open.run().log().finish();
            return new Step(
                    pipeline,
                    found,
                    index.rawStart(),
                    recorder.panes(open, ""),
                    log.kept(),
                    started ? Step.Outcome.NO_EVENT : Step.Outcome.NOT_STARTED);
        }
        RecordId id = found.get();
        RawExcerpt raw = index.raw(id);
        Tape tape = index.tape(id);
        Step.Outcome outcome = Step.Outcome.NOT_STARTED;
        if (started) {
            boolean stateful = pipeline.elements().stream()
                    .anyMatch(element -> open.stageOf(element).remembers());
            boolean complete = play(open, id, tape, stateful ? memoryBefore(id, cancellation) : Optional.empty());
            open.finish();
            outcome = outcomeOf(open.run().totals(), complete && !index.isBroken(id));
        } else {
            recorder.recordParser(parser, tape.xml());
        }
        open.run().log().finish();
        index.messagesAfter(id).forEach(log::report);
        // A record alone may rightly give no event, and then its root is rightly empty.
        List<Diagnostic> messages = log.kept().stream()
                .filter(message ->
                        message.code() != PipelineCodes.NO_ROOT_WRAPPER || message.part() != Diagnostic.NO_PART)
                .toList();
        return new Step(pipeline, found, Optional.of(raw), recorder.panes(open, raw.record()), messages, outcome);
    }

    private static Step.Outcome outcomeOf(Totals totals, boolean complete) {
        if (!complete) {
            return Step.Outcome.FAILED;
        }
        return totals.dropped() > 0
                ? Step.Outcome.DROPPED
                : totals.written() > 0 ? Step.Outcome.WRITTEN : Step.Outcome.NO_EVENT;
    }

    private boolean play(OpenPipeline open, RecordId id, Tape tape, Optional<StreamState.Memory> memory) {
        open.startPart(id.part());
        memory.ifPresent(open.run().state()::restore);
        boolean complete = open.play(parser, tape::playTo);
        open.endPart(!complete);
        return complete;
    }

    /** Replays the records since the last checkpoint, off to the side, for what they put and count. */
    private Optional<StreamState.Memory> memoryBefore(RecordId target, Cancellation cancellation) throws IOException {
        OpenPipeline open = StreamRun.open(engine, request, pipeline, Observer.NONE, Log.DISCARD, cancellation);
        open.start(pipeline.elements());
        RecordId checkpoint = journal.floorKey(target);
        RecordId id =
                checkpoint == null ? index.nearest(RecordId.FIRST, cancellation).orElseThrow() : checkpoint;
        Optional<StreamState.Memory> memory = Optional.ofNullable(journal.get(id));
        while (!id.equals(target)) {
            cancellation.check();
            play(open, id, index.tape(id), memory);
            RecordId next = index.after(id, cancellation).orElseThrow();
            StreamState state = open.run().state();
            if (next.part() != id.part()) {
                state.startPart(next.part());
            }
            memory = Optional.of(state.memory());
            id = next;
            if (id.record() % CHECKPOINT_INTERVAL == 0) {
                journal.put(id, memory.get());
            }
        }
        return memory;
    }
}
