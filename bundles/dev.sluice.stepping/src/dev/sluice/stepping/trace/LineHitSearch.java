package dev.sluice.stepping.trace;

import static java.util.stream.Collectors.toSet;

import dev.sluice.core.Cancellation;
import dev.sluice.core.TimeAccounts;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.pipeline.LinkObserver;
import dev.sluice.pipeline.element.XsltFilter;
import dev.sluice.pipeline.model.PipelineElement;
import dev.sluice.pipeline.run.RunContext;
import dev.sluice.stepping.SteppingPlan;
import dev.sluice.stepping.replay.RecordReplay;
import dev.sluice.xslt.state.EffectListener;
import dev.sluice.xslt.trace.CoverageMeter;
import dev.sluice.xslt.trace.StylesheetElement;
import dev.sluice.xslt.trace.TransformationTracer;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;

/** Searches a sample for the records that reach some line of a stylesheet. */
public final class LineHitSearch implements LinkObserver, EffectListener {
    private final Map<String, CoverageMeter> meters = new HashMap<>();

    private LineHitSearch() {}

    /** The next such record after an ordinal, going on from the start if there is none. */
    public static OptionalInt after(
            int ordinal, Predicate<StylesheetElement> wanted, SteppingPlan plan, Cancellation cancellation)
            throws IOException {
        LineHitSearch reach = new LineHitSearch();
        Set<String> filters = plan.sample().pipeline().elements().stream()
                .filter(element -> element.type() == XsltFilter.TYPE
                        || element == plan.sample().head())
                .map(PipelineElement::id)
                .collect(toSet());
        RecordReplay replay = new RecordReplay(
                plan.sample(), plan.sample().singly().endingAt(filters), reach, DiagnosticLog.DISCARD, cancellation);
        for (int next = ordinal + 1; replay.hasStarted() && plan.index().await(next, cancellation); next++) {
            plan.awaitReady(next, cancellation);
            replay.play(plan.index().idAt(next));
            if (reach.meters.values().stream().anyMatch(meter -> meter.hits(point -> wanted.test(point.site())) > 0)) {
                return OptionalInt.of(next);
            }
        }
        return ordinal < 0 ? OptionalInt.empty() : after(-1, wanted, plan, cancellation);
    }

    @Override
    public void attach(RunContext run) {
        run.state().watch(this);
    }

    @Override
    public Optional<TransformationTracer> tracerOf(String element) {
        return Optional.of(meters.computeIfAbsent(element, _ -> new CoverageMeter(new TimeAccounts(), _ -> {})));
    }
}
