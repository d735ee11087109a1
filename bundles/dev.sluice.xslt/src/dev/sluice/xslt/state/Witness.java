package dev.sluice.xslt.state;

import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.diagnostic.Records;
import dev.sluice.reference.LookupReport;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** Sees what functions do beyond giving their results. It is called on the run's thread. */
public interface Witness {
    Witness NONE = new Witness() {};

    /** @param by the input record that wrote it, or else its batch */
    default void wrote(Slot slot, String value, @Nullable Records by) {}

    default void read(Slot slot) {}

    /** @param report costs further searches, so it is made only if it is wanted */
    default void lookedUp(Supplier<LookupReport> report, Supplier<Place> call) {}

    default void readDate(Place call, String pattern, String text) {}
}
