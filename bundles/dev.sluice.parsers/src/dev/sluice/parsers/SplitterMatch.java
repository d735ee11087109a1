package dev.sluice.parsers;

import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.SourceLocation;
import java.util.List;

/**
 * One match of a splitter's expression.
 *
 * @param tag {@code split}, {@code regex} or {@code all}
 * @param depth how many groups it is in
 * @param captures from {@code $0}
 * @param variables what its own actions stored or read, each named as a reference names it
 */
public record SplitterMatch(
        String tag, SourceLocation expression, int depth, List<Value> captures, List<Value> variables) {
    /** @param raw where its characters lie, as far as they are in the stretch that is being followed */
    public record Value(String name, String text, List<Range> raw) {}
}
