package dev.sluice.application.session.trace;

import dev.sluice.content.Document;
import dev.sluice.core.Cancellation;
import dev.sluice.parsers.xml.ConverterCompiler;
import dev.sluice.stepping.Step;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.trace.RawTextParse;
import dev.sluice.stepping.trace.RecordTrace;
import java.io.IOException;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** What is learnt of one step by tracing it. Each part is made when it is first asked for, in the background. */
final class StepTraces {
    private final SteppingPlan plan;
    private final Step step;
    private volatile @Nullable RecordTrace recordTrace;
    private volatile @Nullable RawTextParse rawParse;

    /** @param earlier those of the step before, whose parse of the raw text may serve again */
    StepTraces(SteppingPlan plan, Step step, Optional<StepTraces> earlier) {
        this.plan = plan;
        this.step = step;
        earlier.filter(other -> other.plan.index() == plan.index()
                        && other.rawParse instanceof RawTextParse known
                        && step.raw().filter(known::isOf).isPresent())
                .ifPresent(other -> rawParse = other.rawParse);
    }

    SteppingPlan plan() {
        return plan;
    }

    Step step() {
        return step;
    }

    /** The step must have a record. */
    RecordTrace recordTrace(Cancellation cancellation) throws IOException {
        RecordTrace known = recordTrace;
        if (known == null) {
            known = RecordTrace.of(plan, step.record().orElseThrow(), cancellation);
            recordTrace = known;
        }
        return known;
    }

    /** The step must have raw text. */
    RawTextParse rawParse(Cancellation cancellation) throws IOException {
        RawTextParse known = rawParse;
        if (known == null) {
            known = RawTextParse.of(
                    plan.sample(),
                    step.record().orElse(RecordId.FIRST).part(),
                    step.raw().orElseThrow(),
                    cancellation);
            rawParse = known;
        }
        return known;
    }

    /** The parser's converter, if that is a Data Splitter. */
    Optional<Document> splitter() {
        return step.panes()
                .get(plan.sample().head().id())
                .code()
                .filter(code ->
                        !ConverterCompiler.isFragmentWrapper(code) && step.raw().isPresent());
    }
}
