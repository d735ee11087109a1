package dev.sluice.stepping.find;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.DiagnosedException;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.results.SampleRun;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;

/**
 * The records that meet some criteria, which are searched for in the background. Any thread may read the matches so
 * far.
 */
public final class MatchingRecords {
    private final SteppingPlan plan;
    private final SampleRun baseline;
    private final RecordCriteria criteria;
    private final boolean narrow;
    private final OrdinalList found = new OrdinalList();
    private volatile int scanned;
    private volatile boolean ended;
    private volatile boolean stopped;
    private volatile Optional<Diagnostic> fault = Optional.empty();

    public MatchingRecords(SteppingPlan plan, SampleRun baseline, RecordCriteria criteria, Executor background) {
        this.plan = plan;
        this.baseline = baseline;
        this.criteria = criteria;
        narrow = criteria.isNarrow();
        ended = !narrow;
        if (narrow) {
            background.execute(this::scan);
        }
    }

    private void scan() {
        Cancellation cancellation = () -> stopped;
        try {
            RecordMatcher matcher = new RecordMatcher(plan, baseline, criteria, this::noteFault, cancellation);
            for (; plan.index().await(scanned, cancellation); scanned++) {
                if (matcher.passes(scanned)) {
                    found.add(scanned);
                }
            }
        } catch (CancellationException asked) {
            // The matches so far are kept.
        } catch (IOException | RuntimeException | Error e) {
            fault = Optional.of(
                    DiagnosedException.ofFailed("Searching the sample", e).diagnostic());
        } finally {
            ended = true;
        }
    }

    private void noteFault(Diagnostic latest) {
        fault = fault.or(() -> Optional.of(latest));
    }

    public boolean isFor(SteppingPlan otherPlan, SampleRun otherBaseline, RecordCriteria otherCriteria) {
        return plan == otherPlan
                && criteria.equals(otherCriteria)
                && (baseline == otherBaseline || !criteria.changed());
    }

    public void stop() {
        stopped = true;
    }

    public boolean isRunning() {
        return !ended;
    }

    /** How many records have been tested. */
    public int scanned() {
        return narrow ? scanned : size();
    }

    /** Why the search failed; or else the first XPath error. A record whose XPath fails counts as no match. */
    public Optional<Diagnostic> fault() {
        return fault;
    }

    public int size() {
        return narrow ? found.size() : plan.index().count();
    }

    public int ordinalAt(int row) {
        return narrow ? found.get(row) : row;
    }

    public OptionalInt rowOf(int ordinal) {
        if (!narrow) {
            return OptionalInt.of(ordinal);
        }
        return found.contains(ordinal) ? OptionalInt.of(found.countBelow(ordinal)) : OptionalInt.empty();
    }

    /**
     * The nearest match after an ordinal, or the first match if the ordinal is -1. It tests records itself if the
     * search has not reached them.
     */
    public OptionalInt after(int ordinal, Cancellation cancellation) throws IOException {
        RecordMatcher matcher = new RecordMatcher(plan, baseline, criteria, this::noteFault, cancellation);
        for (int next = ordinal + 1; plan.index().await(next, cancellation); next++) {
            if (matches(next, matcher, cancellation)) {
                return OptionalInt.of(next);
            }
        }
        return OptionalInt.empty();
    }

    /** The nearest match before an ordinal, which may lie beyond the end. */
    public OptionalInt before(int ordinal, Cancellation cancellation) throws IOException {
        RecordMatcher matcher = new RecordMatcher(plan, baseline, criteria, this::noteFault, cancellation);
        plan.index().await(ordinal - 1, cancellation);
        for (int next = Math.min(ordinal, plan.index().count()) - 1; next >= 0; next--) {
            if (matches(next, matcher, cancellation)) {
                return OptionalInt.of(next);
            }
        }
        return OptionalInt.empty();
    }

    private boolean matches(int ordinal, RecordMatcher matcher, Cancellation cancellation) throws IOException {
        if (!narrow || ordinal >= scanned && !matcher.isOrdered()) {
            return matcher.passes(ordinal);
        }
        cancellation.waitWhile(() -> !ended && ordinal >= scanned);
        return found.contains(ordinal);
    }
}
