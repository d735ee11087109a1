package dev.sluice.reference;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.WorkCancelled;
import dev.sluice.core.io.CacheRoot;
import dev.sluice.core.io.Digest;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs on several threads share one cache. */
class ReferenceCacheTest {

    @TempDir
    Path folder;

    @Test
    @Timeout(60)
    void aLoadHoldsUpNoOtherAndWaitingForItCanBeStopped() throws Exception {
        Snapshot documents = Snapshot.of(List.of());
        CountDownLatch begun = new CountDownLatch(1);
        AtomicBoolean released = new AtomicBoolean();
        try (ReferenceCache cache = new ReferenceCache(new CacheRoot(folder).folder(CacheRoot.Kind.REFERENCE))) {
            Thread slow = Thread.ofPlatform()
                    .daemon()
                    .start(() -> cache.get(new Digest().add("slow"), documents, Cancellation.NEVER, (_, _, _) -> {
                        begun.countDown();
                        Cancellation.NEVER.waitWhile(() -> !released.get());
                        return true;
                    }));
            begun.await();
            assertFalse(cache.get(new Digest().add("other"), documents, Cancellation.NEVER, (_, _, _) -> true)
                    .failed());
            assertThrows(
                    WorkCancelled.class,
                    () -> cache.get(new Digest().add("slow"), documents, () -> true, (_, _, _) -> true));
            released.set(true);
            assertFalse(cache.get(new Digest().add("slow"), documents, Cancellation.NEVER, (_, _, _) -> false)
                    .failed());
            slow.join();
        }
    }
}
