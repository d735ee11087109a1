package dev.sluice.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;

/** Times what the user waits for, on the UI thread, and prints the figures as the rows of a Markdown table. */
final class Stopwatch {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private Stopwatch() {}

    /** From an action until the control has been painted with its result, in milliseconds. */
    static double untilPainted(Runnable action, BooleanSupplier shown, Control control) {
        long[] painted = {0};
        Listener listener = _ -> painted[0] = painted[0] == 0 && shown.getAsBoolean() ? System.nanoTime() : painted[0];
        control.addListener(SWT.Paint, listener);
        long start = System.nanoTime();
        action.run();
        longestBlockUntil(() -> painted[0] != 0);
        control.removeListener(SWT.Paint, listener);
        return (painted[0] - start) / 1e6;
    }

    /** From an action until something is so, in milliseconds. */
    static double until(Runnable action, BooleanSupplier done) {
        long start = System.nanoTime();
        action.run();
        longestBlockUntil(done);
        return (System.nanoTime() - start) / 1e6;
    }

    /** Runs the event loop, and gives the longest that one event took, in milliseconds. */
    static double longestBlockUntil(BooleanSupplier done) {
        Display display = Display.getCurrent();
        Instant deadline = Instant.now().plus(PATIENCE);
        Runnable wake = () -> {};
        long longest = 0;
        while (!done.getAsBoolean()) {
            assertTrue(Instant.now().isBefore(deadline), "The workbench never got there");
            long start = System.nanoTime();
            boolean busy = display.readAndDispatch();
            longest = Math.max(longest, System.nanoTime() - start);
            if (!busy) {
                display.timerExec(10, wake);
                display.sleep();
            }
        }
        return longest / 1e6;
    }

    static void rest(int millis) {
        Instant end = Instant.now().plusMillis(millis);
        longestBlockUntil(() -> Instant.now().isAfter(end));
    }

    static double percentile(List<Double> times, int percent) {
        return times.stream().sorted().toList().get(Math.ceilDiv(times.size() * percent, 100) - 1);
    }

    static void print(String measure, double millis) {
        System.out.printf(Locale.ENGLISH, "| %s | %,.0f ms |%n", measure, millis);
    }

    static void printSpread(String measure, List<Double> times) {
        print(measure + ": median", percentile(times, 50));
        print(measure + ": worst", percentile(times, 100));
    }
}
