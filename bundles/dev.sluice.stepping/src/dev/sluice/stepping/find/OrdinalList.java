package dev.sluice.stepping.find;

import java.util.Arrays;

/** A rising list of records' ordinals, which one thread adds to while any may read it. */
final class OrdinalList {
    private volatile int[] values = new int[4];
    private volatile int size;

    /** Adds an ordinal, unless it is no greater than the last. */
    void add(int ordinal) {
        if (size > 0 && values[size - 1] >= ordinal) {
            return;
        }
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size] = ordinal;
        size++;
    }

    int size() {
        return size;
    }

    int get(int index) {
        return values[index];
    }

    /** How many are below an ordinal. */
    int countBelow(int ordinal) {
        int known = size;
        int found = Arrays.binarySearch(values, 0, known, ordinal);
        return found < 0 ? -found - 1 : found;
    }

    boolean contains(int ordinal) {
        int index = countBelow(ordinal);
        return index < size && values[index] == ordinal;
    }
}
