package dev.sluice.testing;

import dev.sluice.core.diagnostic.Refusal;

/**
 * Something that the user must know before a test is saved.
 *
 * @param text whole sentences
 */
public record TestCaveat(Kind kind, String text) {

    public enum Kind {
        /** The test would expect no output. */
        EMPTY_RESULT,
        /** The test would come to expect that the schema refuses some events. */
        INVALID_EVENTS,
        /** Records before the chosen one would be copied, from data that is in the project. */
        EARLIER_RECORDS,
        /** Records before the chosen one would be copied, from data that lies outside the project. */
        EARLIER_RECORDS_FROM_OUTSIDE,
        /** A file outside the project would be copied into it, or else is too big for that. */
        OUTSIDE_FILE
    }

    /** Shows a caveat to the user, or asks for consent. It throws to cancel the saving. */
    @FunctionalInterface
    public interface Prompt {
        void confirm(TestCaveat caveat) throws Refusal;
    }
}
