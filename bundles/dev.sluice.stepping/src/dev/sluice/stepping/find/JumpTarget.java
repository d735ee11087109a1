package dev.sluice.stepping.find;

import dev.sluice.core.Cancellation;
import dev.sluice.stepping.results.SampleRun;
import dev.sluice.stepping.results.Verdict;
import java.io.IOException;
import java.util.OptionalInt;

/** A kind of record to jump to, whatever the filters say. */
public enum JumpTarget {
    /** A record that was dropped, or has an ERROR or a FATAL. */
    ERROR,
    CHANGE;

    /** The next such record after an ordinal, wrapping round to the start. It waits for the real run. */
    public OptionalInt after(int ordinal, SampleRun sampleRun, SampleRun baseline, Cancellation cancellation)
            throws IOException {
        for (int next = ordinal + 1; sampleRun.await(next, cancellation); next++) {
            if (isAt(next, sampleRun, baseline, cancellation)) {
                return OptionalInt.of(next);
            }
        }
        return ordinal < 0 ? OptionalInt.empty() : after(-1, sampleRun, baseline, cancellation);
    }

    private boolean isAt(int ordinal, SampleRun sampleRun, SampleRun baseline, Cancellation cancellation)
            throws IOException {
        cancellation.check();
        if (this == CHANGE) {
            baseline.await(ordinal, cancellation);
            return sampleRun.hasChanged(ordinal, baseline);
        }
        Verdict verdict = sampleRun.verdictOf(ordinal);
        return verdict == Verdict.DROPPED
                || verdict != Verdict.WRITTEN
                        && sampleRun.resultOf(ordinal).orElseThrow().messages().stream()
                                .anyMatch(message -> message.severity().isFault());
    }
}
