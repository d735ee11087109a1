package dev.sluice.stepping.results;

import java.util.Arrays;

/** A rising list of records' ordinals, which one thread adds to while any may read it. */
public final class OrdinalList {
    private volatile int[] values = new int[4];
    private volatile int size;

    /** One that is not beyond the last is ignored. */
    public void add(int ordinal) {
        if (size > 0 && values[size - 1] >= ordinal) {
            return;
        }
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size] = ordinal;
        size++;
    }

    public int size() {
        return size;
    }

    public int get(int index) {
        return values[index];
    }

    /** How many are below an ordinal. */
    public int countBelow(int ordinal) {
        int known = size;
        int found = Arrays.binarySearch(values, 0, known, ordinal);
        return found < 0 ? -found - 1 : found;
    }

    public boolean contains(int ordinal) {
        int index = countBelow(ordinal);
        return index < size && values[index] == ordinal;
    }
}
