package dev.sluice.core.diagnostic;

/** A line and a column, both from 1, or 0 where unknown. */
public record Position(int line, int column) {
    public static final Position UNKNOWN = new Position(0, 0);
    public static final Position START = new Position(1, 1);

    /** Accepts the -1 by which parsers say "unknown". */
    public static Position of(int line, int column) {
        return line < 1 ? UNKNOWN : new Position(line, Math.max(column, 0));
    }

    public boolean isKnown() {
        return line > 0;
    }

    @Override
    public String toString() {
        return column > 0 ? line + ":" + column : Integer.toString(line);
    }
}
