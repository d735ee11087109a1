package dev.sluice.parsers;

import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.xml.NodeAddress;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Receives what a parser makes of one stretch of the raw text. Ranges are offsets into that stretch. */
@NonNullByDefault
public interface ParseListener {
    ParseListener NONE = new ParseListener() {};

    /** The offset of the stretch in its part. */
    default long start() {
        return 0;
    }

    /** Empty if no text is of interest. */
    default String text() {
        return "";
    }

    /** @param part of the innermost open element, as a {@link NodeAddress} names it */
    default void took(String part, List<Range> raw) {}

    default void matched(SplitterMatch match) {}

    default void passedOver(UnmatchedText text) {}

    /** Every search by a splitter's regular expression goes through this, wherever its text lies. */
    default <T extends @Nullable Object> T search(SourceLocation regex, Supplier<T> search) {
        return search.get();
    }
}
