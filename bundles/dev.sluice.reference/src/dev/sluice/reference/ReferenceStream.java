package dev.sluice.reference;

import dev.sluice.core.stream.Data;
import java.io.File;
import java.time.Instant;

/** One stream of a reference feed, in force from its effective time until the next. */
public record ReferenceStream(String feed, Instant effectiveTime, Data data) {
    /** Without the file's folder. */
    public String brief() {
        return new File(data.label()).getName() + ", from " + effectiveTime;
    }

    @Override
    public String toString() {
        return data.label() + " (" + feed + ", from " + effectiveTime + ")";
    }
}
