package dev.sluice.stepping.find;

import dev.sluice.core.Cancellation;
import dev.sluice.stepping.survey.Survey;
import dev.sluice.stepping.survey.Verdict;
import java.io.IOException;
import java.util.OptionalInt;

/** A kind of record to jump to, whatever the filters say. */
public enum Landmark {
    /** One that was dropped, or has an ERROR or a FATAL. */
    ERROR,
    CHANGE;

    /** The next after an ordinal, going on from the start if there is none. It waits for the real run. */
    public OptionalInt after(int ordinal, Survey survey, Survey baseline, Cancellation cancellation)
            throws IOException {
        for (int next = ordinal + 1; survey.await(next, cancellation); next++) {
            if (isAt(next, survey, baseline, cancellation)) {
                return OptionalInt.of(next);
            }
        }
        return ordinal < 0 ? OptionalInt.empty() : after(-1, survey, baseline, cancellation);
    }

    private boolean isAt(int ordinal, Survey survey, Survey baseline, Cancellation cancellation) throws IOException {
        cancellation.check();
        if (this == CHANGE) {
            baseline.await(ordinal, cancellation);
            return survey.hasChanged(ordinal, baseline);
        }
        Verdict verdict = survey.verdictOf(ordinal);
        return verdict == Verdict.DROPPED
                || verdict != Verdict.WRITTEN
                        && survey.fateOf(ordinal).orElseThrow().messages().stream()
                                .anyMatch(message -> message.severity().isFault());
    }
}
