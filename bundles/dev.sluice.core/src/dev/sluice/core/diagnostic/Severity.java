package dev.sluice.core.diagnostic;

import java.util.Optional;
import java.util.stream.Stream;

/** How much a diagnostic matters, least first. */
public enum Severity {
    /** Sluice's own advice. It never changes output, dropping or exit status. */
    HINT,
    INFO,
    WARN,
    ERROR,
    FATAL;

    /** Whether this severity drops records and fails a run. */
    public boolean isFault() {
        return isAtLeast(ERROR);
    }

    public boolean isAtLeast(Severity other) {
        return compareTo(other) >= 0;
    }

    public Severity max(Severity other) {
        return isAtLeast(other) ? this : other;
    }

    /** Reads one of the four severities that Stroom has, in any case. */
    public static Optional<Severity> ofStroomName(String name) {
        return Stream.of(INFO, WARN, ERROR, FATAL)
                .filter(severity -> severity.name().equalsIgnoreCase(name))
                .findFirst();
    }
}
