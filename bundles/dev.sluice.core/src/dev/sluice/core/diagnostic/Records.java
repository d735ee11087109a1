package dev.sluice.core.diagnostic;

/**
 * A run of input records, counted from 1 in their part. Most often it is a single record.
 *
 * @param start where the first of them begins in the raw input
 */
public record Records(long first, long last, Position start) {
    public static Records single(long number, Position start) {
        return new Records(number, number, start);
    }

    public boolean isSingle() {
        return first == last;
    }

    public long count() {
        return last - first + 1;
    }

    public Records through(Records later) {
        return new Records(first, Math.max(last, later.last), start);
    }

    @Override
    public String toString() {
        return isSingle() ? "record " + first : "records " + first + " to " + last;
    }
}
