package dev.sluice.stepping.trace;

import static java.util.stream.Collectors.toSet;

import dev.sluice.core.Cancellation;
import dev.sluice.core.Timesheet;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.pipeline.Observer;
import dev.sluice.pipeline.element.XsltFilter;
import dev.sluice.pipeline.model.Element;
import dev.sluice.pipeline.run.Run;
import dev.sluice.stepping.Plan;
import dev.sluice.stepping.replay.Replay;
import dev.sluice.xslt.state.Witness;
import dev.sluice.xslt.trace.Meter;
import dev.sluice.xslt.trace.Site;
import dev.sluice.xslt.trace.Tracer;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;

/** Searches a sample for the records that reach some line of a stylesheet. */
public final class Reach implements Observer, Witness {
    private final Map<String, Meter> meters = new HashMap<>();

    private Reach() {}

    /** The next such record after an ordinal, going on from the start if there is none. */
    public static OptionalInt after(int ordinal, Predicate<Site> wanted, Plan plan, Cancellation cancellation)
            throws IOException {
        Reach reach = new Reach();
        Set<String> filters = plan.subject().pipeline().elements().stream()
                .filter(element -> element.type() == XsltFilter.TYPE
                        || element == plan.subject().head())
                .map(Element::id)
                .collect(toSet());
        Replay replay =
                new Replay(plan.subject(), plan.subject().singly().endingAt(filters), reach, Log.DISCARD, cancellation);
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
    public void attach(Run run) {
        run.state().watch(this);
    }

    @Override
    public Optional<Tracer> tracerOf(String element) {
        return Optional.of(meters.computeIfAbsent(element, _ -> new Meter(new Timesheet(), _ -> {})));
    }
}
