package dev.sluice.stepping;

import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.diagnostic.Tally;
import dev.sluice.pipeline.Observer;
import dev.sluice.pipeline.OpenPipeline;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.stepping.index.RawExcerpt;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.index.SampleIndex;
import dev.sluice.stepping.replay.Replay;
import dev.sluice.stepping.replay.Subject;
import dev.sluice.stepping.survey.Fate;
import dev.sluice.stepping.survey.Piece;
import dev.sluice.stepping.survey.PieceWatch;
import dev.sluice.stepping.survey.Survey;
import dev.sluice.stepping.survey.Verdict;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.eclipse.jdt.annotation.Nullable;

/** The stepping of one sample under one snapshot of the content. Any thread may use it. */
public final class Plan {
    private final Subject subject;
    private final List<Diagnostic> notes;
    private final Survey survey;
    private volatile @Nullable Start start;

    /** @param remembers whether what happens to a record can depend on those before it */
    private record Start(List<Diagnostic> faults, boolean remembers) {}

    Plan(Subject subject, List<Diagnostic> notes, Executor background) {
        this.subject = subject;
        this.notes = notes;
        survey = new Survey(subject, background);
    }

    public Subject subject() {
        return subject;
    }

    public SampleIndex index() {
        return subject.index();
    }

    public Survey survey() {
        return survey;
    }

    public Snapshot documents() {
        return subject.request().documents();
    }

    /** Stops the parsing and the real run. What they have found stays. */
    public void stop() {
        index().stop();
        survey.stop();
    }

    public boolean isRunning() {
        return index().isBuilding() || survey.isRunning();
    }

    /** Why the parsing or the real run has broken off. What they have found is then only the start of the sample. */
    public Optional<Diagnostic> failure() {
        return index().failure().or(survey::failure);
    }

    /** The code that was at work when it was stopped. */
    public Optional<Place> stoppedAt() {
        return index().stoppedAt().or(survey::stoppedAt);
    }

    /** Compiles the code, unless that has been done. The plan is not given to anyone before this has returned. */
    void compile(Cancellation cancellation) {
        if (start == null) {
            Tally log = new Tally();
            Replay replay = new Replay(subject, subject.pipeline(), Observer.NONE, log, cancellation);
            start = new Start(
                    replay.hasStarted() ? List.of() : log.kept(),
                    subject.pipeline().elements().stream()
                            .anyMatch(element -> replay.open().stageOf(element).remembers()));
        }
    }

    private Start start() {
        return Objects.requireNonNull(start);
    }

    /** What the pipeline logs as it fails to start; nothing if it does start. */
    public List<Diagnostic> faults() {
        return start().faults;
    }

    /** Whether a record can be played with the right state, and without waiting. */
    public boolean isReady(int ordinal) {
        return !start().remembers || !faults().isEmpty() || ordinal <= survey.settled();
    }

    /**
     * Waits for the real run to show what state a record meets.
     *
     * @return false if it was stopped before that
     */
    public boolean awaitReady(int ordinal, Cancellation cancellation) {
        return isReady(ordinal) || survey.await(ordinal - 1, cancellation);
    }

    /** Waits, if need be, for the index to reach the record. If there is no such record it takes the nearest. */
    public Step step(RecordId wanted, Cancellation cancellation) throws IOException {
        Optional<RecordId> found = index().nearest(wanted, cancellation);
        Tally log = new Tally();
        notes.forEach(log::report);
        Recorder recorder = new Recorder(subject.pipeline(), _ -> true);
        Notebook notebook = new Notebook();
        List<Piece> pieces = new ArrayList<>();
        Replay replay = new Replay(
                subject,
                subject.singly(),
                Observer.of(recorder, notebook, new PieceWatch(subject.pipeline(), pieces::add)),
                log,
                cancellation);
        OpenPipeline open = replay.open();
        Step.Outcome outcome = replay.hasStarted() ? Step.Outcome.NO_EVENT : Step.Outcome.NOT_STARTED;
        if (found.isEmpty()) {
            index().messagesWithoutRecord().forEach(log::report);
            open.run().log().finish();
            return new Step(
                    subject.pipeline(),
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
            outcome = replay.play(id) ? outcomeOf(pieces) : Step.Outcome.FAILED;
        } else {
            recorder.recordParser(
                    subject.head(),
                    index().tape(id.part(), id.record(), id.record()).xml());
        }
        open.run().log().finish();
        index().messagesAfter(id).forEach(log::report);
        // A record alone may rightly give no event, and then its root is rightly empty.
        List<Diagnostic> messages = log.kept().stream()
                .filter(message -> !message.is(PipelineCodes.NO_ROOT_WRAPPER) || message.part() != Diagnostic.NO_PART)
                .toList();
        return new Step(
                subject.pipeline(),
                found,
                Optional.of(raw),
                recorder.panes(open, raw.record()),
                messages,
                outcome,
                Piece.hashOf(pieces),
                notebook.lookups(),
                new Step.State(notebook.values(subject, id), stateKnown));
    }

    private Step.Outcome outcomeOf(List<Piece> pieces) {
        if (pieces.stream().anyMatch(Piece::isDropped)) {
            return Step.Outcome.DROPPED;
        }
        return pieces.isEmpty() && subject.hasParser() ? Step.Outcome.NO_EVENT : Step.Outcome.WRITTEN;
    }

    /** Waits for the real run to settle a step's record. Empty if there is no record, or the run ends before it. */
    public Optional<Truth> truthOf(Step step, Cancellation cancellation) throws IOException {
        RecordId id = step.record().orElse(null);
        if (id == null || !faults().isEmpty() || !survey.await(index().ordinalOf(id), cancellation)) {
            return Optional.empty();
        }
        Fate fate = survey.fateOf(index().ordinalOf(id)).orElseThrow();
        // What is dropped is seen earlier in the pipeline than what is written, so the two cannot be compared.
        boolean comparable = (fate.verdict() == Verdict.DROPPED) == (step.outcome() == Step.Outcome.DROPPED)
                && step.outcome() != Step.Outcome.FAILED;
        boolean differs = fate.batch().size() > 1
                && (fate.verdict() == Verdict.UNALIGNED || comparable && fate.output() != step.output());
        return Optional.of(new Truth(fate, differs ? inBatch(id, fate, cancellation) : Map.of()));
    }

    private Map<String, Step.Panes> inBatch(RecordId id, Fate fate, Cancellation cancellation) throws IOException {
        Recorder recorder = new Recorder(
                subject.pipeline(),
                source -> fate.verdict() == Verdict.UNALIGNED
                        || source.first() <= id.record() && id.record() <= source.last());
        Replay replay = new Replay(subject, subject.pipeline(), recorder, Log.DISCARD, cancellation);
        index().await(fate.batch().last(), cancellation);
        replay.play(
                index().idAt(fate.batch().first()), index().idAt(fate.batch().last()));
        return recorder.panes(replay.open(), "");
    }
}
