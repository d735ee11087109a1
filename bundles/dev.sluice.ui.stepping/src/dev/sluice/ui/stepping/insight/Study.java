package dev.sluice.ui.stepping.insight;

import dev.sluice.content.Document;
import dev.sluice.core.Cancellation;
import dev.sluice.parsers.Converters;
import dev.sluice.stepping.Plan;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.trace.Dissection;
import dev.sluice.stepping.trace.Trail;
import java.io.IOException;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** What is learnt of one step by tracing it. Each part is made when it is first asked for, in a job. */
final class Study {
    private final Plan plan;
    private final Step step;
    private volatile @Nullable Trail trail;
    private volatile @Nullable Dissection dissection;

    /** @param earlier that of the step before, whose dissection may serve again */
    Study(Plan plan, Step step, Optional<Study> earlier) {
        this.plan = plan;
        this.step = step;
        earlier.filter(other -> other.plan.index() == plan.index()
                        && other.dissection instanceof Dissection known
                        && step.raw().filter(known::isOf).isPresent())
                .ifPresent(other -> dissection = other.dissection);
    }

    Plan plan() {
        return plan;
    }

    Step step() {
        return step;
    }

    /** Only if the step has a record. */
    Trail trail(Cancellation cancellation) throws IOException {
        Trail known = trail;
        if (known == null) {
            known = Trail.of(plan, step.record().orElseThrow(), cancellation);
            trail = known;
        }
        return known;
    }

    /** Only if the step has raw text. */
    Dissection dissection(Cancellation cancellation) throws IOException {
        Dissection known = dissection;
        if (known == null) {
            known = Dissection.of(
                    plan.subject(),
                    step.record().orElse(RecordId.FIRST).part(),
                    step.raw().orElseThrow(),
                    cancellation);
            dissection = known;
        }
        return known;
    }

    /** The parser's converter, if that is a Data Splitter. */
    Optional<Document> splitter() {
        return step.panes()
                .get(plan.subject().head().id())
                .code()
                .filter(code ->
                        !Converters.isFragmentWrapper(code) && step.raw().isPresent());
    }
}
