package dev.sluice.application.session;

import dev.sluice.application.background.WorkScheduler;
import java.time.Duration;

/** Calls back after a short wait, so that a session can report the progress of runs that do not report it themselves. */
final class ProgressTicker {
    private static final Duration INTERVAL = Duration.ofMillis(150);

    private final WorkScheduler scheduler;
    private final Runnable tick;
    private boolean pending;

    ProgressTicker(WorkScheduler scheduler, Runnable tick) {
        this.scheduler = scheduler;
        this.tick = tick;
    }

    /** Asks for one tick, unless one is already due. */
    void request() {
        if (!pending) {
            pending = true;
            scheduler.after(INTERVAL, () -> {
                pending = false;
                tick.run();
            });
        }
    }
}
