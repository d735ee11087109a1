package dev.sluice.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.Snapshot;
import dev.sluice.content.SnapshotCache;
import dev.sluice.content.SnapshotReads;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonSyntaxException;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.BoundedLog;
import dev.sluice.core.diagnostic.CoreCodes;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.io.CacheFolder;
import dev.sluice.core.io.Digest;
import dev.sluice.core.tape.MessageEvent;
import dev.sluice.core.tape.Tape;
import dev.sluice.core.tape.TapeCodec;
import java.io.Closeable;
import java.io.IOException;
import java.lang.ref.Cleaner;
import java.nio.channels.NonWritableChannelException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;

/** Keeps loaded streams on disk, so that an unchanged one is loaded once. Runs on any threads may share it. */
public final class ReferenceCache implements Closeable {

    private static final String ABOUT = "about";
    private static final String MESSAGES = "messages";
    private static final String DEPENDENCIES = "dependencies";
    private static final int PAGE_CACHE_MB = 48;
    private static final int MOST_KEPT_OPEN = 32;
    private static final Cleaner CLEANER = Cleaner.create();

    /** Runs a loader's pipeline. */
    @FunctionalInterface
    public interface Load {
        /** @return whether it reached the end of the data */
        boolean into(MapWriter writer, Snapshot documents, DiagnosticLog log) throws IOException;
    }

    private record Stored(ReferenceMaps maps, List<Diagnostic> messages) {}

    /** A load has not reached the end of its data, and so is not to be remembered. */
    private static final class IncompleteLoad extends Exception {
        private static final long serialVersionUID = 1;

        final transient List<Diagnostic> messages;

        IncompleteLoad(List<Diagnostic> messages) {
            this.messages = messages;
        }
    }

    private final CacheFolder folder;
    private final SnapshotCache<Stored> opened = new SnapshotCache<>(MOST_KEPT_OPEN);
    private final Queue<MVStore> stores = new ConcurrentLinkedQueue<>();

    public ReferenceCache(CacheFolder folder) {
        this.folder = folder;
    }

    /** @param key covers the data, and all else that the load depends on but for documents */
    public LoadedStream get(Digest key, Snapshot documents, Cancellation cancellation, Load load) {
        Path file = folder.fileFor(key, ".maps");
        try {
            Stored stored = opened.get(file.toString(), documents, cancellation, watched -> {
                Optional<Stored> kept = CacheFolder.isSound(file) ? open(file, watched) : Optional.empty();
                return kept.isPresent() ? kept.get() : load(file, watched, load);
            });
            return new LoadedStream(stored.maps, stored.messages, false);
        } catch (IncompleteLoad failed) {
            return LoadedStream.failedWith(failed.messages);
        }
    }

    private Stored load(Path file, Snapshot documents, Load load) throws IncompleteLoad {
        try {
            Path draft = folder.draft();
            try {
                fill(draft, documents, load);
                // It is opened first, as another load may publish under the same name.
                Stored stored = open(draft, documents).orElseThrow(() -> new NoSuchFileException(draft.toString()));
                CacheFolder.publish(draft, file);
                return stored;
            } finally {
                draft.toFile().delete();
            }
        } catch (IOException unwritable) {
            return loadInMemory(documents, load, folder.unwritable(unwritable));
        }
    }

    private void fill(Path draft, Snapshot documents, Load load) throws IOException, IncompleteLoad {
        SnapshotReads dependencies = new SnapshotReads();
        try (MVStore store = new MVStore.Builder().fileName(draft.toString()).open();
                MapWriter writer = MapWriter.onDisk(store, folder)) {
            List<Diagnostic> messages = run(load, writer, documents.watchedBy(dependencies)).messages;
            MVMap<String, byte[]> about = store.openMap(ABOUT);
            about.put(
                    MESSAGES,
                    TapeCodec.encode(messages.stream().map(MessageEvent::new).toList()));
            about.put(DEPENDENCIES, Json.compact(dependencies.toJson()).getBytes(UTF_8));
        } catch (MVStoreException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
        }
    }

    /** @param noDisk is the cause to give if there is no room in memory either */
    private static Stored loadInMemory(Snapshot documents, Load load, Diagnostic noDisk) throws IncompleteLoad {
        try (MapWriter writer = MapWriter.inMemory()) {
            return run(load, writer, documents);
        } catch (IncompleteLoad failed) {
            throw new IncompleteLoad(failed.messages.stream()
                    .map(message -> message.is(CoreCodes.OUT_OF_MEMORY) ? noDisk : message)
                    .toList());
        } catch (IOException | MVStoreException | OutOfMemoryError noRoom) {
            throw new IncompleteLoad(List.of(noDisk));
        }
    }

    private static Stored run(Load load, MapWriter writer, Snapshot documents) throws IOException, IncompleteLoad {
        BoundedLog log = new BoundedLog();
        if (!load.into(writer, documents, log)) {
            throw new IncompleteLoad(log.kept());
        }
        return new Stored(writer.finish(log), log.kept());
    }

    /** Empty if the file is missing or damaged, or was made from other documents. */
    private Optional<Stored> open(Path file, Snapshot documents) {
        stores.removeIf(MVStore::isClosed);
        try {
            MVStore store = new MVStore.Builder()
                    .fileName(file.toString())
                    .readOnly()
                    .cacheSize(PAGE_CACHE_MB)
                    .open();
            stores.add(store);
            ReferenceMaps maps = new ReferenceMaps(store, false);
            // A run on another thread may still be reading maps that this cache has let go of.
            Cleaner.Cleanable closing = CLEANER.register(maps, store::closeImmediately);
            MVMap<String, byte[]> about = store.openMap(ABOUT);
            if (!SnapshotReads.fromJson(Json.parse(about.get(DEPENDENCIES))).holdIn(documents)) {
                closing.clean();
                return Optional.empty();
            }
            Tape messages = new Tape();
            TapeCodec.decode(about.get(MESSAGES), messages);
            return Optional.of(new Stored(maps, messages.messages()));
        } catch (MVStoreException | NonWritableChannelException | JsonSyntaxException damaged) {
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        stores.forEach(MVStore::closeImmediately);
    }
}
