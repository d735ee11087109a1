package dev.sluice.ui.stepping;

import dev.sluice.stepping.Step;
import dev.sluice.stepping.Truth;
import dev.sluice.stepping.survey.Fate;
import dev.sluice.ui.project.Latest;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What can be said of a step only later: what the real run did with its record, and what the baseline makes of it. It belongs to the UI thread. */
public final class Hindsight {
    private final Runnable changed;
    private final Latest judging = new Latest("Waiting for a verdict");
    private final Latest comparing = new Latest("Stepping the baseline");
    private Optional<Truth> truth = Optional.empty();
    private Optional<Step> baseline = Optional.empty();

    Hindsight(Runnable changed) {
        this.changed = changed;
    }

    public Optional<Truth> truth() {
        return truth;
    }

    /** The same record's step in the baseline, unless the baseline is what is shown. */
    public Optional<Step> baseline() {
        return baseline;
    }

    List<Latest> work() {
        return List.of(judging, comparing);
    }

    void clear() {
        judging.cancel();
        comparing.cancel();
        truth = Optional.empty();
        baseline = Optional.empty();
    }

    /** @param fate if it is known already */
    void follow(Plans.Planned planned, Step step, Optional<Fate> fate) {
        clear();
        truth = fate.map(known -> new Truth(known, Map.of()));
        judging.start(cancellation -> planned.plan().truthOf(step, cancellation), found -> {
            if (!found.equals(truth)) {
                truth = found;
                changed.run();
            }
        });
        step.record()
                .filter(_ -> planned.baseline() != planned.plan() && planned.runs())
                // A baseline that had to be stopped may never end.
                .filter(_ -> planned.baseline().survey().isRunning()
                        || planned.baseline().survey().isComplete())
                .ifPresent(id ->
                        comparing.start(cancellation -> planned.baseline().step(id, cancellation), earlier -> {
                            baseline = Optional.of(earlier)
                                    .filter(_ -> earlier.record().equals(step.record()));
                            changed.run();
                        }));
    }
}
