package dev.sluice.application.background;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Real background threads, with the test's own thread as the foreground. That runs only while the test waits. */
public final class TestScheduler implements WorkScheduler, AutoCloseable {

    /** It only keeps a broken test from hanging. */
    private static final Duration TIMEOUT = Duration.ofMinutes(2);

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
    private final List<Throwable> bugs = new CopyOnWriteArrayList<>();

    @Override
    public Executor background() {
        return threads;
    }

    @Override
    public Executor foreground() {
        return events::add;
    }

    @Override
    public void logBug(String workName, Throwable bug) {
        bugs.add(bug);
    }

    /** Gives the bugs that were logged, which then no longer fail the test. */
    List<Throwable> takeBugs() {
        List<Throwable> taken = List.copyOf(bugs);
        bugs.clear();
        return taken;
    }

    /** Runs the foreground's events until a condition holds. */
    public void runUntil(String awaited, BooleanSupplier condition) {
        Instant deadline = Instant.now().plus(TIMEOUT);
        while (!condition.getAsBoolean()) {
            if (Instant.now().isAfter(deadline)) {
                fail("Gave up waiting for " + awaited);
            }
            Runnable event = assertDoesNotThrow(() -> events.poll(10, TimeUnit.MILLISECONDS));
            if (event != null) {
                event.run();
            }
        }
    }

    /** Fails if any work does not end, or a bug was logged. */
    @Override
    public void close() {
        threads.shutdown();
        runUntil("the background to end", threads::isTerminated);
        assertEquals(List.of(), bugs);
    }
}
