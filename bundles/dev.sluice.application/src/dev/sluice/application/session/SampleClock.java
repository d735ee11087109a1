package dev.sluice.application.session;

import dev.sluice.core.stream.Part;
import dev.sluice.project.Sample;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/**
 * The time at which a sample's runs are pinned, since a running clock would make every record that reads it seem changed.
 * It is also the stream's creation time, from which a date takes a missing year, so it moves on when the data changes.
 * Any thread may use it.
 */
final class SampleClock {
    private Instant time = Instant.EPOCH;
    private List<String> dataVersions = List.of();

    Instant timeFor(Sample sample) {
        List<String> versions =
                sample.parts().stream().map(SampleClock::versionOf).toList();
        synchronized (this) {
            if (!versions.equals(dataVersions)) {
                dataVersions = versions;
                time = Instant.now().truncatedTo(ChronoUnit.MILLIS);
            }
            return time;
        }
    }

    /** Lets the time move on, though the data is the same. */
    synchronized void reset() {
        dataVersions = List.of();
    }

    private static String versionOf(Part part) {
        try {
            return part.data().version();
        } catch (IOException reportedWhenTheRunIsPlanned) {
            return "";
        }
    }
}
