package dev.sluice.core.diagnostic;

/**
 * A run of input records, counted from 1 in their part. Most often it is a single record.
 *
 * @param start where the first of them begins in the raw input
 */
public record RecordRange(long first, long last, Position start) {
    public static RecordRange single(long number, Position start) {
        return new RecordRange(number, number, start);
    }

    public boolean isSingle() {
        return first == last;
    }

    public long count() {
        return last - first + 1;
    }

    public RecordRange through(RecordRange later) {
        return new RecordRange(first, Math.max(last, later.last), start);
    }

    @Override
    public String toString() {
        return isSingle() ? "record " + first : "records " + first + " to " + last;
    }
}
