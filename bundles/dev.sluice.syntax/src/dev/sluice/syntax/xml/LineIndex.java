package dev.sluice.syntax.xml;

import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.Position;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The lines of a text, counted from 1. */
public final class LineIndex {
    private final String text;
    private final int[] starts;

    LineIndex(String text) {
        this.text = text;
        IntStream.Builder found = IntStream.builder().add(0);
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) == '\n' || text.charAt(at) == '\r' && !text.startsWith("\n", at + 1)) {
                found.add(at + 1);
            }
        }
        starts = found.build().toArray();
    }

    public int lineAt(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found < 0 ? -found - 1 : found + 1;
    }

    public Position positionOf(int offset) {
        return new Position(lineAt(offset), offset - starts[lineAt(offset) - 1] + 1);
    }

    /** The range of a line, without its line end. A line that does not exist gives the nearest. */
    public Range rangeOf(int line) {
        int index = Math.clamp(line - 1, 0, starts.length - 1);
        int end = index + 1 < starts.length ? starts[index + 1] - 1 : text.length();
        return new Range(starts[index], end > starts[index] && text.charAt(end - 1) == '\r' ? end - 1 : end);
    }

    public Range lineRangeAt(int offset) {
        return rangeOf(lineAt(offset));
    }

    /** The white space with which an offset's line starts. */
    public String indentAt(int offset) {
        String line = lineRangeAt(offset).of(text);
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    /** The line end that the text uses first. */
    public String delimiter() {
        return starts.length > 1 ? text.substring(rangeOf(1).end(), starts[1]) : "\n";
    }

    /** A line end, and the indentation of an offset's line. */
    public String breakAt(int offset) {
        return delimiter() + indentAt(offset);
    }

    /** Extends a range to whole lines, if nothing else is on those lines. */
    public Range withLines(Range range) {
        Range first = lineRangeAt(range.start());
        int last = lineAt(range.end());
        return last < starts.length
                        && text.substring(first.start(), range.start()).isBlank()
                        && text.substring(range.end(), starts[last]).isBlank()
                ? new Range(first.start(), starts[last])
                : range;
    }
}
