package dev.sluice.parsers.splitter;

import dev.sluice.core.Cancellation;
import dev.sluice.parsers.ParseCrash;
import dev.sluice.parsers.SplitterCodes;
import org.eclipse.jdt.annotation.Nullable;

/** The {@code split} expression. */
record SplitFinder(
        String delimiter,
        @Nullable String escape,
        @Nullable String containerStart,
        @Nullable String containerEnd) implements MatchFinder {
    @Override
    public SplitMatch find(TextSlice text, Cancellation cancellation) {
        boolean inside = false;
        int at = 0;
        char first = delimiter.isEmpty() ? 0 : delimiter.charAt(0);
        boolean plain = escape == null && containerStart == null && !delimiter.isEmpty();
        while (at < text.length()) {
            if (plain && text.charAt(at) != first) {
                at++;
                continue;
            }
            if (!inside && text.hasAt(at, delimiter)) {
                return new SplitMatch(this, text, at, at + delimiter.length(), false);
            }
            String marker = inside ? containerEnd : containerStart;
            String escaping = escape;
            if (escaping != null && text.hasAt(at, escaping)) {
                at += escaping.length() + 1;
            } else if (marker != null && text.hasAt(at, marker)) {
                if (isEndless()) {
                    throw new ParseCrash(
                            SplitterCodes.ENDLESS_MATCH, "Both container markers of a split are empty.", null);
                }
                at += marker.length();
                inside = !inside;
            } else {
                at++;
            }
        }
        return new SplitMatch(this, text, text.length(), text.length(), inside);
    }

    private boolean isEndless() {
        return "".equals(containerStart) && "".equals(containerEnd);
    }

    boolean hasContainers() {
        return containerStart != null && containerEnd != null;
    }
}
