package dev.sluice.xslt.state;

import dev.sluice.core.diagnostic.RecordRange;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.reference.LookupReport;
import dev.sluice.xslt.trace.TransformationTracer;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Sees what a stylesheet and its functions do beyond giving their results. It is called on the run's thread. */
@NonNullByDefault
public interface EffectListener {
    EffectListener NONE = new EffectListener() {};

    /** What is to follow the transformations of a filter. */
    default Optional<TransformationTracer> tracerOf(String element) {
        return Optional.empty();
    }

    /** @param by the input record that wrote it, or else its batch */
    default void wrote(StateSlot slot, String value, @Nullable RecordRange by) {}

    default void read(StateSlot slot) {}

    /** @param report costs further searches, so it is made only if it is wanted */
    default void lookedUp(Supplier<LookupReport> report, Supplier<SourceLocation> call) {}

    default void readDate(Supplier<SourceLocation> call, String pattern, String text) {}

    /**
     * @param write empty if Saxon does not say which instruction it was
     * @param by the input record that was being translated, or else its batch
     */
    default void wroteRecord(Supplier<Optional<RecordWrite>> write, @Nullable RecordRange by) {}
}
