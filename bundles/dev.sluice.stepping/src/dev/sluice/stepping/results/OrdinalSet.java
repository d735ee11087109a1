package dev.sluice.stepping.results;

import java.util.BitSet;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A set of records' ordinals, which may be added in any order. It is a bit set in pages, so it is small whether it has
 * a few records of a million or all of them.
 */
final class OrdinalSet {
    private static final int PAGE = 1024;

    /** By the first ordinal that each could hold. */
    private final NavigableMap<Integer, BitSet> pages = new TreeMap<>();

    private int size;

    void add(int ordinal) {
        BitSet page = pages.computeIfAbsent(ordinal - ordinal % PAGE, _ -> new BitSet(PAGE));
        if (!page.get(ordinal % PAGE)) {
            page.set(ordinal % PAGE);
            size++;
        }
    }

    boolean contains(int ordinal) {
        BitSet page = pages.get(ordinal - ordinal % PAGE);
        return page != null && page.get(ordinal % PAGE);
    }

    int size() {
        return size;
    }

    /** In rising order. */
    IntStream stream() {
        return pages.entrySet().stream()
                .flatMapToInt(page -> page.getValue().stream().map(bit -> page.getKey() + bit));
    }
}
