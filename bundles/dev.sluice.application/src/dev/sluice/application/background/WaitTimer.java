package dev.sluice.application.background;

import java.time.Instant;
import java.util.Optional;

/** How long a view has been waiting for background work, through any number of restarts. */
public final class WaitTimer {

    private Optional<Instant> since = Optional.empty();

    public void note(boolean waiting) {
        since = waiting ? since.or(() -> Optional.of(Instant.now())) : Optional.empty();
    }

    /** Whether it needs explaining. */
    public boolean isLong() {
        return since.filter(start -> start.plus(SupersedingTask.QUIET_PERIOD).isBefore(Instant.now()))
                .isPresent();
    }
}
