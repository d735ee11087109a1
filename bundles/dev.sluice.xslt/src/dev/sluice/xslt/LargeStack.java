package dev.sluice.xslt;

import dev.sluice.core.SpeculativeWork;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Runs work on a thread with a large stack. A thread's usual stack has no room for a template rule at each level of deeply
 * nested input, or for a long chain of imports.
 */
final class LargeStack {

    /** Input that is nested no deeper than this fits the usual stack. */
    static final int USUAL_DEPTH = 100;

    private static final long BYTES = 32 << 20;

    private LargeStack() {}

    /** Runs some work on such a thread, and waits for it. */
    static void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }

    /** Runs some work on such a thread, and gives its result. */
    static <T> T call(Supplier<T> work) {
        // The new thread would not know that the work is speculative.
        SpeculativeWork.requireTurn();
        try {
            return CompletableFuture.supplyAsync(
                            work,
                            Thread.ofPlatform()
                                    .name("Sluice deep work")
                                    .daemon()
                                    .stackSize(BYTES)::start)
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        }
    }
}
