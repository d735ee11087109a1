package dev.sluice.reference;

import static java.util.Comparator.comparing;

import dev.sluice.core.io.CacheFile;
import dev.sluice.core.io.CacheFolder;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Sorts any number of entries in bounded memory, keeping duplicates in the order given. The store is a B-tree that
 * copies on write: filled in random order it would rewrite itself many times over, and filled in order it is written once.
 */
final class EntrySorter implements Closeable {
    private static final Comparator<ReferenceEntry> ORDER = comparing(ReferenceEntry::slot);

    /** A sorted batch on disk, and the next entry to be taken from it. */
    private static final class Run implements Closeable {
        private final int number;
        private final CacheFile file;
        private final DataInputStream in;
        private int left;
        private ReferenceEntry head;

        Run(int number, CacheFile file, int size) throws IOException {
            this.number = number;
            this.file = file;
            in = new DataInputStream(file.newInputStream());
            head = ReferenceEntry.readFrom(in);
            left = size - 1;
        }

        boolean advance() throws IOException {
            if (left-- == 0) {
                return false;
            }
            head = ReferenceEntry.readFrom(in);
            return true;
        }

        @Override
        public void close() {
            file.close();
        }
    }

    private final @Nullable CacheFolder spillTo;
    private final long mostMemory;
    private final List<ReferenceEntry> batch = new ArrayList<>();
    private final List<Run> runs = new ArrayList<>();
    private long memory;

    /** @param spillTo absent to sort in memory alone */
    EntrySorter(@Nullable CacheFolder spillTo, long mostMemory) {
        this.spillTo = spillTo;
        this.mostMemory = mostMemory;
    }

    void add(ReferenceEntry entry) throws IOException {
        batch.add(entry);
        memory += entry.memory();
        if (memory > mostMemory) {
            spill();
        }
    }

    private void spill() throws IOException {
        CacheFolder folder = spillTo;
        if (folder == null || batch.isEmpty()) {
            return;
        }
        batch.sort(ORDER);
        CacheFile file = CacheFile.scratchIn(folder);
        try (DataOutputStream out = new DataOutputStream(file.newOutputStream())) {
            for (ReferenceEntry entry : batch) {
                entry.writeTo(out);
            }
        } catch (IOException e) {
            file.close();
            throw e;
        }
        runs.add(new Run(runs.size(), file, batch.size()));
        batch.clear();
        memory = 0;
    }

    void drainTo(Consumer<ReferenceEntry> sink) throws IOException {
        if (runs.isEmpty()) {
            batch.sort(ORDER);
            batch.forEach(sink);
            return;
        }
        spill();
        Queue<Run> heads = new PriorityQueue<>(Comparator.<Run, ReferenceEntry>comparing(run -> run.head, ORDER)
                .thenComparingInt(run -> run.number));
        heads.addAll(runs);
        while (!heads.isEmpty()) {
            Run run = heads.remove();
            sink.accept(run.head);
            if (run.advance()) {
                heads.add(run);
            }
        }
    }

    @Override
    public void close() throws IOException {
        for (Run run : runs) {
            run.close();
        }
    }
}
