package dev.sluice.stepping.results;

import dev.sluice.core.Cancellation;
import dev.sluice.core.WorkCancelled;
import dev.sluice.core.diagnostic.DiagnosedException;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.io.CacheFile;
import dev.sluice.core.io.CacheRoot;
import dev.sluice.stepping.index.SteppedSample;
import dev.sluice.stepping.store.GrowingFile;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;

/**
 * The real run of a whole sample, made in the background. Any thread may read its results so far. Records are
 * identified by their ordinals in the index.
 */
public final class SampleRun {
    private final SteppedSample sample;
    private final Executor background;
    private final ResultStore results;
    private final MessageGroups causes = new MessageGroups();
    private final InputFacts inputFacts = new InputFacts();
    private final AtomicBoolean begun = new AtomicBoolean();
    private volatile boolean stopped;
    private volatile boolean ended;
    private volatile boolean complete;
    private volatile long output;
    private volatile Optional<SourceLocation> stoppedAt = Optional.empty();

    private volatile Optional<Diagnostic> failure = Optional.empty();

    public SampleRun(SteppedSample sample, Executor background) {
        this.sample = sample;
        this.background = background;
        results = new ResultStore(
                new GrowingFile(CacheFile.scratchIn(sample.engine().cache(CacheRoot.Kind.INDEX))));
    }

    /** Starts the run, unless it has been started or stopped already. */
    public void start() {
        if (!begun.getAndSet(true)) {
            background.execute(this::run);
        }
    }

    private void run() {
        try {
            try {
                SampleRunObserver observer = new SampleRunObserver(sample, results, causes, inputFacts, () -> stopped);
                observer.run();
                output = observer.output();
                results.publish();
                complete = true;
            } catch (WorkCancelled asked) {
                stoppedAt = asked.place();
                results.publish();
            }
        } catch (IOException | RuntimeException | Error e) {
            Diagnostic reason = DiagnosedException.ofFailed("The run of the whole sample", e)
                    .diagnostic();
            failure = Optional.of(reason);
            causes.add(reason, OptionalInt.empty());
        } finally {
            ended = true;
        }
    }

    public void stop() {
        stopped = true;
        ended |= !begun.getAndSet(true);
    }

    public Optional<SourceLocation> stoppedAt() {
        return stoppedAt;
    }

    /** Why the run failed before the end of the sample, if it did. */
    public Optional<Diagnostic> failure() {
        return failure;
    }

    /** Whether more results may come, which is also so before the run has started. */
    public boolean isRunning() {
        return !ended;
    }

    public boolean isComplete() {
        return complete && ended;
    }

    /** How many records, from the first, have a verdict. */
    public int settled() {
        return results.size();
    }

    /**
     * Starts the run if need be, and waits for a record's verdict.
     *
     * @return false if the run ended without one
     */
    public boolean await(int ordinal, Cancellation cancellation) {
        if (ordinal >= settled()) {
            start();
            cancellation.waitWhile(() -> !ended && ordinal >= settled());
        }
        return ordinal < settled();
    }

    public int total(Verdict verdict) {
        return results.total(verdict);
    }

    /** The verdict of a record that is already settled. */
    public Verdict verdictOf(int ordinal) {
        return results.verdictOf(ordinal);
    }

    public Optional<RecordResult> resultOf(int ordinal) throws IOException {
        return ordinal < settled() ? Optional.of(results.resultOf(ordinal)) : Optional.empty();
    }

    /** Whether a record is known to have had another output or verdict in an earlier run. */
    public boolean hasChanged(int ordinal, SampleRun baseline) {
        return baseline != this
                && ordinal < settled()
                && (ordinal < baseline.settled()
                        ? !results.agreesWith(baseline.results, ordinal)
                        : baseline.isComplete());
    }

    public int countChanges(SampleRun baseline) {
        return baseline == this
                ? 0
                : (int) IntStream.range(0, settled())
                        .filter(ordinal -> hasChanged(ordinal, baseline))
                        .count();
    }

    /** A hash of all the output, which is valid once the run is complete. */
    public long output() {
        return output;
    }

    public InputFacts inputFacts() {
        return inputFacts;
    }

    public MessageGroups causes() {
        return causes;
    }

    public void close() {
        stop();
        results.close();
    }
}
