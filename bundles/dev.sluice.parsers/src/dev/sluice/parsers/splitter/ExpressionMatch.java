package dev.sluice.parsers.splitter;

import org.eclipse.jdt.annotation.Nullable;

/** What an expression found, in offsets from the front of the text as it saw it. */
interface ExpressionMatch {
    default int start() {
        return 0;
    }

    int end();

    /** @return null if the expression has no such capture */
    @Nullable
    TextSlice capture(int number);

    boolean has(int number);
}
