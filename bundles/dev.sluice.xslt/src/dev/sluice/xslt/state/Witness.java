package dev.sluice.xslt.state;

import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.diagnostic.Records;
import dev.sluice.reference.LookupReport;
import dev.sluice.xslt.trace.Tracer;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Sees what functions do beyond giving their results. It is called on the run's thread. */
@NonNullByDefault
public interface Witness {
    Witness NONE = new Witness() {};

    /** What is to follow the transformations of a filter. */
    default Optional<Tracer> tracerOf(String element) {
        return Optional.empty();
    }

    /** @param by the input record that wrote it, or else its batch */
    default void wrote(Slot slot, String value, @Nullable Records by) {}

    default void read(Slot slot) {}

    /** @param report costs further searches, so it is made only if it is wanted */
    default void lookedUp(Supplier<LookupReport> report, Supplier<Place> call) {}

    default void readDate(Supplier<Place> call, String pattern, String text) {}
}
