package dev.sluice.parsers.splitter;

import java.util.Comparator;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The beginnings of a pattern that are patterns themselves, once their open groups are closed. */
final class PatternStarts {
    private static final int DEEPEST_GROUP = 4;

    /** How many characters of the pattern match, and how many of the text they take. */
    record Reach(int pattern, int text) {}

    /** By length, the longest first. */
    private final SortedMap<Integer, Pattern> starts = new TreeMap<>(Comparator.reverseOrder());

    PatternStarts(Pattern whole) {
        String source = whole.pattern();
        for (int length = 1; length <= source.length(); length++) {
            boolean beforeQuantifier = length < source.length() && "*+?{".indexOf(source.charAt(length)) >= 0;
            // An empty alternative, or a group that has only just been opened, would match anything.
            boolean vacuous = source.substring(0, length).matches("(?s).*(?<!\\\\)(\\||\\((\\?(:|<?[=!]|<\\w+>))?)");
            for (int open = 0;
                    open <= DEEPEST_GROUP && !beforeQuantifier && !vacuous && !starts.containsKey(length);
                    open++) {
                try {
                    starts.put(length, Pattern.compile(source.substring(0, length) + ")".repeat(open), whole.flags()));
                } catch (PatternSyntaxException cutMidway) {
                    // It may need another bracket.
                }
            }
        }
    }

    Reach reachIn(CharSequence text) {
        try {
            for (Map.Entry<Integer, Pattern> start : starts.entrySet()) {
                Matcher matcher = start.getValue().matcher(text);
                if (matcher.lookingAt()) {
                    return new Reach(start.getKey(), matcher.end());
                }
            }
        } catch (StackOverflowError tooComplex) {
            // The run has logged this for the whole pattern.
        }
        return new Reach(0, 0);
    }
}
