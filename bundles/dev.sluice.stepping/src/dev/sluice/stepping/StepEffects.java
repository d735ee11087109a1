package dev.sluice.stepping;

import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.pipeline.LinkObserver;
import dev.sluice.pipeline.run.RunContext;
import dev.sluice.reference.LookupReport;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.stepping.index.SampleIndex;
import dev.sluice.stepping.index.SteppedSample;
import dev.sluice.stepping.store.StateHistory;
import dev.sluice.xslt.state.EffectListener;
import dev.sluice.xslt.state.StateSlot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Notes the lookups that one step makes, and the state that it reads and writes. */
@NonNullByDefault
final class StepEffects implements LinkObserver, EffectListener {
    private static final int MOST = 1000;

    private final List<Step.Lookup> lookups = new ArrayList<>();
    private final Map<StateSlot, String> written = new LinkedHashMap<>();
    private final Set<StateSlot> read = new LinkedHashSet<>();

    @Override
    public void attach(RunContext run) {
        run.state().watch(this);
    }

    @Override
    public void wrote(StateSlot slot, String value, @Nullable RecordRange by) {
        written.put(slot, value);
    }

    @Override
    public void read(StateSlot slot) {
        read.add(slot);
    }

    @Override
    public void lookedUp(Supplier<LookupReport> report, Supplier<SourceLocation> call) {
        if (lookups.size() < MOST) {
            lookups.add(new Step.Lookup(report.get(), call.get()));
        }
    }

    List<Step.Lookup> lookups() {
        return lookups;
    }

    /** The state values that the record used, followed by the first few others. */
    List<Step.Value> values(SteppedSample sample, RecordId id) {
        SampleIndex index = sample.index();
        return Stream.of(read, written.keySet(), sample.history().firstSlots(MOST))
                .flatMap(Collection::stream)
                .distinct()
                .map(slot -> {
                    Optional<StateHistory.Entry> before = sample.history()
                            .before(index.ordinalOf(id), index.ordinalOf(new RecordId(id.part(), 1)), slot);
                    return new Step.Value(
                            slot,
                            before.map(StateHistory.Entry::value),
                            before.map(entry -> index.idAt(entry.by())),
                            Optional.ofNullable(written.get(slot)),
                            read.contains(slot));
                })
                .filter(value -> value.read()
                        || value.before().isPresent()
                        || value.after().isPresent())
                .toList();
    }
}
