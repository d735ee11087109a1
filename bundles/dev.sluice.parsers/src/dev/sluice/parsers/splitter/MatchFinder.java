package dev.sluice.parsers.splitter;

import dev.sluice.core.Cancellation;
import org.eclipse.jdt.annotation.Nullable;

/** How an expression looks for its match. */
interface MatchFinder {
    /** Matches all that remains. */
    MatchFinder ALL = (text, _) -> new ExpressionMatch() {
        @Override
        public int end() {
            return text.length();
        }

        @Override
        public @Nullable TextSlice capture(int number) {
            return has(number) ? text : null;
        }

        @Override
        public boolean has(int number) {
            return number == 0;
        }
    };

    /** @return null for no match */
    @Nullable
    ExpressionMatch find(TextSlice text, Cancellation cancellation);
}
