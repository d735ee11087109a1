package dev.sluice.parsers;

import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.Place;
import dev.sluice.core.xml.Spot;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Is told what a parser makes of one stretch of the raw text. Ranges are of that stretch. */
@NonNullByDefault
public interface ParseWatch {
    ParseWatch NONE = new ParseWatch() {};

    /** The offset of the stretch in its part. */
    default long start() {
        return 0;
    }

    /** Empty if no text is of interest. */
    default String text() {
        return "";
    }

    /** @param part of the innermost open element, as a {@link Spot} names it */
    default void took(String part, List<Range> raw) {}

    default void matched(Matched match) {}

    default void passedOver(Unmatched text) {}

    /** Every search by a splitter's regular expression goes through this, wherever its text lies. */
    default <T extends @Nullable Object> T search(Place regex, Supplier<T> search) {
        return search.get();
    }
}
