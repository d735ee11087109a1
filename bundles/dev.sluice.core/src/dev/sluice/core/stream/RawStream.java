package dev.sluice.core.stream;

import java.time.Instant;
import java.util.List;

/** What one run processes: the parts that a feed received together. */
public record RawStream(
        String feed, long id, String type, Instant createTime, Instant effectiveTime, List<Part> parts) {
    public static final String RAW_EVENTS = "Raw Events";

    public RawStream {
        parts = List.copyOf(parts);
    }

    /** @param number from 1 */
    public Part part(int number) {
        return parts.get(number - 1);
    }
}
