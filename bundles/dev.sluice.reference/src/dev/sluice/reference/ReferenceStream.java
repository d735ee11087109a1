package dev.sluice.reference;

import dev.sluice.core.stream.ByteSource;
import java.io.File;
import java.time.Instant;
import java.util.Optional;

/**
 * One stream of a reference feed, in force from its effective time until the next.
 *
 * @param defect for raw data, a sentence on why its translation is missing or is not whole
 */
public record ReferenceStream(String feed, Instant effectiveTime, ByteSource data, Optional<String> defect) {

    public ReferenceStream(String feed, Instant effectiveTime, ByteSource data) {
        this(feed, effectiveTime, data, Optional.empty());
    }
    /** A short description, without the file's folder. */
    public String brief() {
        return new File(data.label()).getName() + ", from " + effectiveTime;
    }

    @Override
    public String toString() {
        return data.label() + " (" + feed + ", from " + effectiveTime + ")";
    }
}
