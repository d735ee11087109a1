package dev.sluice.stepping.survey;

import dev.sluice.core.Cancellation;
import dev.sluice.core.Interruption;
import dev.sluice.core.diagnostic.DiagnosedException;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.io.CacheFile;
import dev.sluice.core.io.Caches;
import dev.sluice.stepping.index.GrowingFile;
import dev.sluice.stepping.replay.Subject;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;

/** The real run of a whole sample, made in the background. Any thread may ask what it has found so far. Records go by their ordinals in the index. */
public final class Survey {
    private final Subject subject;
    private final Executor background;
    private final Ledger ledger;
    private final Causes causes = new Causes();
    private final Census census = new Census();
    private final AtomicBoolean begun = new AtomicBoolean();
    private volatile boolean stopped;
    private volatile boolean ended;
    private volatile boolean complete;
    private volatile long output;
    private volatile Optional<Place> stoppedAt = Optional.empty();

    private volatile Optional<Diagnostic> failure = Optional.empty();

    public Survey(Subject subject, Executor background) {
        this.subject = subject;
        this.background = background;
        ledger = new Ledger(new GrowingFile(CacheFile.scratchIn(subject.engine().cache(Caches.Kind.INDEX))));
    }

    /** Only the first call does anything. */
    public void start() {
        if (!begun.getAndSet(true)) {
            background.execute(this::run);
        }
    }

    private void run() {
        try {
            try {
                Surveyor surveyor = new Surveyor(subject, ledger, causes, census, () -> stopped);
                surveyor.run();
                output = surveyor.output();
                ledger.publish();
                complete = true;
            } catch (Interruption asked) {
                stoppedAt = asked.place();
                ledger.publish();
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

    public Optional<Place> stoppedAt() {
        return stoppedAt;
    }

    /** Why it has ended before the end of the sample, unless it was asked to. */
    public Optional<Diagnostic> failure() {
        return failure;
    }

    /** Whether there may be more to come. */
    public boolean isRunning() {
        return !ended;
    }

    public boolean isComplete() {
        return complete && ended;
    }

    /** How many records, from the first, have a verdict. */
    public int settled() {
        return ledger.size();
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
        return ledger.total(verdict);
    }

    /** Of a record that is settled. */
    public Verdict verdictOf(int ordinal) {
        return ledger.verdictOf(ordinal);
    }

    public Optional<Fate> fateOf(int ordinal) throws IOException {
        return ordinal < settled() ? Optional.of(ledger.fateOf(ordinal)) : Optional.empty();
    }

    /** Whether a record is known to have had another output or verdict in an earlier run. */
    public boolean hasChanged(int ordinal, Survey baseline) {
        return baseline != this
                && ordinal < settled()
                && (ordinal < baseline.settled()
                        ? !ledger.agreesWith(baseline.ledger, ordinal)
                        : baseline.isComplete());
    }

    public int countChanges(Survey baseline) {
        return baseline == this
                ? 0
                : (int) IntStream.range(0, settled())
                        .filter(ordinal -> hasChanged(ordinal, baseline))
                        .count();
    }

    /** Once it is complete, a hash of all that was made. */
    public long output() {
        return output;
    }

    public Census census() {
        return census;
    }

    public Causes causes() {
        return causes;
    }

    public void close() {
        stop();
        ledger.close();
    }
}
