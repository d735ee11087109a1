package dev.sluice.parsers.splitter;

import dev.sluice.core.Cancellation;
import org.eclipse.jdt.annotation.Nullable;

/** How an expression looks for its match. */
interface Finder {
    /** Matches all that remains. */
    Finder ALL = (text, _) -> new Match() {
        @Override
        public int end() {
            return text.length();
        }

        @Override
        public @Nullable Slice capture(int number) {
            return has(number) ? text : null;
        }

        @Override
        public boolean has(int number) {
            return number == 0;
        }
    };

    /** @return null for no match */
    @Nullable
    Match find(Slice text, Cancellation cancellation);
}
