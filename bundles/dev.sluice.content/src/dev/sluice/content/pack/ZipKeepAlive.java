package dev.sluice.content.pack;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Keeps the zip that was last read open for a moment. Opening a zip reads its whole directory, unless Java has it open
 * already, and a stream opens its zip for each of its parts.
 */
final class ZipKeepAlive {

    private static final Executor SOON = CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS);
    private static final AtomicReference<@Nullable ZipFile> LAST = new AtomicReference<>();

    private ZipKeepAlive() {}

    static void closeSoon(ZipFile zip) {
        close(LAST.getAndSet(zip));
        SOON.execute(() -> close(LAST.compareAndSet(zip, null) ? zip : null));
    }

    /** Java would otherwise take the old directory for that of a new zip with the same time. */
    static void closeNow() {
        close(LAST.getAndSet(null));
    }

    private static void close(@Nullable ZipFile zip) {
        try (zip) {
            // The body is empty, since the zip only has to be closed.
        } catch (IOException harmless) {
            // It was only read.
        }
    }
}
