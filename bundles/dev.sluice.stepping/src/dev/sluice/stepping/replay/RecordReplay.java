package dev.sluice.stepping.replay;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.tape.Tape;
import dev.sluice.pipeline.LinkObserver;
import dev.sluice.pipeline.OpenPipeline;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.index.SampleIndex;
import dev.sluice.stepping.index.SteppedSample;
import dev.sluice.stepping.store.StateHistory;
import java.io.IOException;

/**
 * A pipeline that is kept open to replay indexed records, on one thread. No state passes from one replay to the next.
 */
public final class RecordReplay {
    private final SteppedSample sample;
    private final Pipeline pipeline;
    private final LinkObserver observer;
    private final DiagnosticLog log;
    private final Cancellation cancellation;
    private OpenPipeline open;
    private boolean started;
    private boolean spoiled;

    /** @param pipeline the sample's pipeline, or a variant that has the same parser */
    public RecordReplay(
            SteppedSample sample,
            Pipeline pipeline,
            LinkObserver observer,
            DiagnosticLog log,
            Cancellation cancellation) {
        this.sample = sample;
        this.pipeline = pipeline;
        this.observer = observer;
        this.log = log;
        this.cancellation = cancellation;
        open = begin();
    }

    private OpenPipeline begin() {
        OpenPipeline fresh = sample.engine().open(sample.request(), pipeline, observer, log, cancellation);
        fresh.run().state().share(sample.responseCache());
        started = fresh.start(pipeline.elements());
        return fresh;
    }

    /** Whether the pipeline started. If not, the log says why, and nothing can be played. */
    public boolean hasStarted() {
        return started;
    }

    public OpenPipeline open() {
        return open;
    }

    /** @return whether the record got through without ending its part */
    public boolean play(RecordId id) throws IOException {
        return play(id, id);
    }

    /** Plays a range of records, as one document for each part. */
    public boolean play(RecordId first, RecordId last) throws IOException {
        cancellation.check();
        // A failure leaves stages in the middle of a document.
        open = spoiled ? begin() : open;
        spoiled = false;
        SampleIndex index = sample.index();
        for (int part = first.part(); part <= last.part(); part++) {
            open.startPart(part);
            if (part == first.part()) {
                resumeAt(first);
            }
            long to = part == last.part() ? last.record() : index.countIn(part);
            if (to > 0 && sample.hasParser()) {
                Tape tape = index.tape(part, part == first.part() ? first.record() : 1, to);
                spoiled |= !open.play(sample.head(), tape::playTo) || index.isBroken(new RecordId(part, to));
            }
            open.endPart(spoiled);
        }
        open.finish();
        return !spoiled;
    }

    private void resumeAt(RecordId id) {
        int ordinal = sample.index().ordinalOf(id);
        int partStart = sample.index().ordinalOf(new RecordId(id.part(), 1));
        open.run()
                .state()
                .resume(
                        slot -> sample.history()
                                .before(ordinal, partStart, slot)
                                .map(StateHistory.Entry::value),
                        sample.history().headers());
    }
}
