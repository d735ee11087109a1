package dev.sluice.stepping;

import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.BoundedLog;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.pipeline.LinkObserver;
import dev.sluice.pipeline.OpenPipeline;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.stepping.index.RawExcerpt;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.index.SampleIndex;
import dev.sluice.stepping.index.SteppedSample;
import dev.sluice.stepping.replay.RecordReplay;
import dev.sluice.stepping.results.OutputItem;
import dev.sluice.stepping.results.OutputItemObserver;
import dev.sluice.stepping.results.RecordResult;
import dev.sluice.stepping.results.SampleRun;
import dev.sluice.stepping.results.Verdict;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.eclipse.jdt.annotation.Nullable;

/** The stepping of one sample under one snapshot of the content. Any thread may use it. */
public final class SteppingPlan {
    private final SteppedSample sample;
    private final List<Diagnostic> notes;
    private final SampleRun sampleRun;
    private volatile @Nullable Start start;

    /** @param remembers whether a record's result can depend on earlier records */
    private record Start(List<Diagnostic> faults, boolean remembers) {}

    SteppingPlan(SteppedSample sample, List<Diagnostic> notes, Executor background) {
        this.sample = sample;
        this.notes = notes;
        sampleRun = new SampleRun(sample, background);
    }

    public SteppedSample sample() {
        return sample;
    }

    public SampleIndex index() {
        return sample.index();
    }

    public SampleRun sampleRun() {
        return sampleRun;
    }

    public Snapshot documents() {
        return sample.request().documents();
    }

    /** Stops the indexing and the real run. Their results so far are kept. */
    public void stop() {
        index().stop();
        sampleRun.stop();
    }

    public boolean isRunning() {
        return index().isBuilding() || sampleRun.isRunning();
    }

    /** Why the indexing or the real run failed, if either did. The results then cover only the start of the sample. */
    public Optional<Diagnostic> failure() {
        return index().failure().or(sampleRun::failure);
    }

    /** The line of code that was running when the plan was stopped. */
    public Optional<SourceLocation> stoppedAt() {
        return index().stoppedAt().or(sampleRun::stoppedAt);
    }

    /** Compiles the code, if it is not yet compiled. The planner calls this before it returns the plan. */
    void compile(Cancellation cancellation) {
        if (start == null) {
            BoundedLog log = new BoundedLog();
            RecordReplay replay = new RecordReplay(sample, sample.pipeline(), LinkObserver.NONE, log, cancellation);
            start = new Start(
                    replay.hasStarted() ? List.of() : log.kept(), replay.open().remembers());
        }
    }

    private Start start() {
        return Objects.requireNonNull(start);
    }

    /** The messages that say why the pipeline cannot start; empty if it can. */
    public List<Diagnostic> faults() {
        return start().faults;
    }

    /** Whether a record can be played with the right state, and without waiting. */
    public boolean isReady(int ordinal) {
        return !start().remembers || !faults().isEmpty() || ordinal <= sampleRun.settled();
    }

    /**
     * Waits until the real run has produced the state that a record starts with.
     *
     * @return false if it was stopped before that
     */
    public boolean awaitReady(int ordinal, Cancellation cancellation) {
        return isReady(ordinal) || sampleRun.await(ordinal - 1, cancellation);
    }

    /** Waits, if need be, for the index to reach the record. If there is no such record it takes the nearest. */
    public Step step(RecordId wanted, Cancellation cancellation) throws IOException {
        Optional<RecordId> found = index().nearest(wanted, cancellation);
        BoundedLog log = new BoundedLog();
        notes.forEach(log::report);
        StepRecorder recorder = new StepRecorder(sample.pipeline(), _ -> true);
        StepEffects effects = new StepEffects();
        List<OutputItem> items = new ArrayList<>();
        RecordReplay replay = new RecordReplay(
                sample,
                sample.singly(),
                LinkObserver.of(recorder, effects, new OutputItemObserver(sample.pipeline(), items::add)),
                log,
                cancellation);
        OpenPipeline open = replay.open();
        Step.Outcome outcome = replay.hasStarted() ? Step.Outcome.NO_EVENT : Step.Outcome.NOT_STARTED;
        if (found.isEmpty()) {
            index().messagesWithoutRecord().forEach(log::report);
            open.run().log().finish();
            return new Step(
                    sample.pipeline(),
                    found,
                    index().rawStart(),
                    recorder.panes(open, ""),
                    log.kept(),
                    outcome,
                    0,
                    List.of(),
                    Step.State.NONE);
        }
        RecordId id = found.get();
        RawExcerpt raw = index().raw(id);
        boolean stateKnown = awaitReady(index().ordinalOf(id), cancellation);
        if (replay.hasStarted()) {
            outcome = replay.play(id) ? outcomeOf(items) : Step.Outcome.FAILED;
        } else {
            recorder.recordParser(
                    sample.head(),
                    index().tape(id.part(), id.record(), id.record()).xml());
        }
        open.run().log().finish();
        index().messagesAfter(id).forEach(log::report);
        // A single record may give no event, so the hint about an empty root does not apply to a step.
        List<Diagnostic> messages = log.kept().stream()
                .filter(message -> !message.is(PipelineCodes.NO_ROOT_WRAPPER) || message.part() != Diagnostic.NO_PART)
                .toList();
        return new Step(
                sample.pipeline(),
                found,
                Optional.of(raw),
                recorder.panes(open, raw.record()),
                messages,
                outcome,
                OutputItem.hashOf(items),
                effects.lookups(),
                new Step.State(effects.values(sample, id), stateKnown));
    }

    private Step.Outcome outcomeOf(List<OutputItem> items) {
        if (items.stream().anyMatch(OutputItem::isDropped)) {
            return Step.Outcome.DROPPED;
        }
        return items.isEmpty() && sample.hasParser() ? Step.Outcome.NO_EVENT : Step.Outcome.WRITTEN;
    }

    /** Waits for the real run to settle a step's record. Empty if there is no record, or the run ends before it. */
    public Optional<BatchResult> batchResultOf(Step step, Cancellation cancellation) throws IOException {
        RecordId id = step.record().orElse(null);
        if (id == null || !faults().isEmpty() || !sampleRun.await(index().ordinalOf(id), cancellation)) {
            return Optional.empty();
        }
        RecordResult recordResult = sampleRun.resultOf(index().ordinalOf(id)).orElseThrow();
        // Dropped and written output are hashed at different points of the pipeline, so their hashes cannot be
        // compared.
        boolean comparable = (recordResult.verdict() == Verdict.DROPPED) == (step.outcome() == Step.Outcome.DROPPED)
                && step.outcome() != Step.Outcome.FAILED;
        boolean differs = recordResult.batch().size() > 1
                && (recordResult.verdict() == Verdict.UNALIGNED
                        || comparable && recordResult.output() != step.output());
        return Optional.of(new BatchResult(recordResult, differs ? inBatch(id, recordResult, cancellation) : Map.of()));
    }

    private Map<String, Step.Panes> inBatch(RecordId id, RecordResult recordResult, Cancellation cancellation)
            throws IOException {
        StepRecorder recorder = new StepRecorder(
                sample.pipeline(),
                source -> recordResult.verdict() == Verdict.UNALIGNED
                        || source.first() <= id.record() && id.record() <= source.last());
        RecordReplay replay =
                new RecordReplay(sample, sample.pipeline(), recorder, DiagnosticLog.DISCARD, cancellation);
        index().await(recordResult.batch().last(), cancellation);
        replay.play(
                index().idAt(recordResult.batch().first()),
                index().idAt(recordResult.batch().last()));
        return recorder.panes(replay.open(), "");
    }
}
