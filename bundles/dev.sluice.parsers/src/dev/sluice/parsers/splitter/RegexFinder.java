package dev.sluice.parsers.splitter;

import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.parsers.text.WatchedText;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** The {@code regex} expression. */
record RegexFinder(Pattern pattern, SourceLocation place) implements MatchFinder {
    record RegexMatch(TextSlice text, Matcher matcher) implements ExpressionMatch {
        @Override
        public int start() {
            return matcher.start();
        }

        @Override
        public int end() {
            return matcher.end();
        }

        @Override
        public boolean has(int number) {
            return number <= matcher.groupCount();
        }

        @Override
        public @Nullable TextSlice capture(int number) {
            if (!has(number)) {
                return null;
            }
            return matcher.start(number) < 0
                    ? TextSlice.EMPTY
                    : text.subSequence(matcher.start(number), matcher.end(number));
        }
    }

    @Override
    public @Nullable ExpressionMatch find(TextSlice text, Cancellation cancellation) {
        Matcher matcher = pattern.matcher(new WatchedText(text, cancellation, place));
        return matcher.find() ? new RegexMatch(text, matcher) : null;
    }

    /** Whether a match at the front was still possible when the text ran out. */
    boolean needsMoreThan(TextSlice text, Cancellation cancellation) {
        Matcher matcher = pattern.matcher(new WatchedText(text, cancellation, place));
        try {
            return !matcher.lookingAt() && matcher.hitEnd();
        } catch (StackOverflowError tooComplex) {
            return false;
        }
    }
}
