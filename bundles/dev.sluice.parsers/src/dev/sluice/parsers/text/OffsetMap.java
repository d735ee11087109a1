package dev.sluice.parsers.text;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Leads from an offset in some edited text back to the same character before the edits. It keeps only recent ones. */
public final class OffsetMap {
    private static final int MOST_EDITS = 100_000;

    /** From each key on, an edited offset plus the value is the original offset. */
    private final NavigableMap<Long, Long> shifts = new TreeMap<>();

    /** Notes that the edited text, from one offset on, copies the original from another. */
    public void align(long edited, long original) {
        shifts.put(edited, original - edited);
        if (shifts.size() > MOST_EDITS) {
            shifts.pollFirstEntry();
        }
    }

    public long original(long edited) {
        Map.Entry<Long, Long> shift = shifts.floorEntry(edited);
        return shift == null ? edited : edited + shift.getValue();
    }

    /** Promises that no earlier offset will be asked for. */
    public void forgetBefore(long edited) {
        Long inForce = shifts.floorKey(edited);
        if (inForce != null) {
            shifts.headMap(inForce, false).clear();
        }
    }
}
