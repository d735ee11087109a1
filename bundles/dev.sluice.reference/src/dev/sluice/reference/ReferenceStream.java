package dev.sluice.reference;

import dev.sluice.core.stream.Data;
import java.time.Instant;

/** One stream of a reference feed, in force from its effective time until the next. */
public record ReferenceStream(String feed, Instant effectiveTime, Data data) {
    @Override
    public String toString() {
        return data.label() + " (" + feed + ", from " + effectiveTime + ")";
    }
}
