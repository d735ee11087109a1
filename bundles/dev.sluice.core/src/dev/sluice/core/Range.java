package dev.sluice.core;

/** Offsets into a text, from the start up to but not including the end. */
public record Range(int start, int end) {
    public static Range at(int offset) {
        return new Range(offset, offset);
    }

    public int length() {
        return end - start;
    }

    /** Whether a caret is inside it, or at either end. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    public boolean holds(Range other) {
        return start <= other.start && other.end <= end;
    }

    public Range through(Range later) {
        return new Range(start, Math.max(end, later.end));
    }

    public String of(String text) {
        return text.substring(start, end);
    }
}
