package dev.sluice.parsers.text;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.SourceLocation;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Text for a regular expression that might backtrack for ever. Reading its characters checks for cancellation. */
@NonNullByDefault({})
public final class WatchedText implements CharSequence {

    private final CharSequence text;
    private final Cancellation cancellation;
    private final @NonNull SourceLocation pattern;
    private short reads;

    /** @param pattern where the regular expression is written */
    public WatchedText(CharSequence text, Cancellation cancellation, @NonNull SourceLocation pattern) {
        this.text = text;
        this.cancellation = cancellation;
        this.pattern = pattern;
    }

    @Override
    public char charAt(int index) {
        if (++reads == 0) {
            cancellation.check(pattern);
        }
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
