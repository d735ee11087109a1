package dev.sluice.stepping.store;

import dev.sluice.xslt.state.StateSlot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The history of the state that the real run's records wrote, from which the state before any record can be looked up.
 * Any thread may read it.
 */
public final class StateHistory {
    /** @param by the ordinal of the record that wrote it */
    public record Entry(int by, String value) {}

    /** Each slot's entries, in order of their records. */
    private final Map<StateSlot, List<Entry>> slots = new LinkedHashMap<>();

    private final Set<StateSlot> headers = new LinkedHashSet<>();

    /**
     * Records a write. A later filter processes the batch again, so a write can come from an earlier record; it then
     * replaces the entries of the records after it.
     */
    public synchronized void add(StateSlot slot, int by, String value) {
        List<Entry> entries = slots.computeIfAbsent(slot, _ -> new ArrayList<>(1));
        while (!entries.isEmpty() && entries.getLast().by >= by) {
            entries.removeLast();
        }
        entries.add(new Entry(by, value));
        if (slot.kind() == StateSlot.Kind.HEADER) {
            headers.add(slot);
        }
    }

    /** @param partStart the ordinal of the first record of the same part, before which headers do not count */
    public synchronized Optional<Entry> before(int ordinal, int partStart, StateSlot slot) {
        List<Entry> entries = slots.getOrDefault(slot, List.of());
        int found = Collections.binarySearch(entries, new Entry(ordinal, ""), Comparator.comparingInt(Entry::by));
        int earlier = (found < 0 ? -found - 1 : found) - 1;
        return earlier < 0
                ? Optional.empty()
                : Optional.of(entries.get(earlier))
                        .filter(entry -> slot.kind() != StateSlot.Kind.HEADER || entry.by >= partStart);
    }

    public synchronized List<StateSlot> headers() {
        return List.copyOf(headers);
    }

    /** The first few slots, in the order in which they were first written. */
    public synchronized List<StateSlot> firstSlots(int most) {
        return slots.keySet().stream().limit(most).toList();
    }
}
