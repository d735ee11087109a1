package dev.sluice.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.Dependencies;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonSyntaxException;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.Tally;
import dev.sluice.core.io.CacheFolder;
import dev.sluice.core.io.Digest;
import dev.sluice.core.tape.Message;
import dev.sluice.core.tape.Tape;
import dev.sluice.core.tape.TapeCodec;
import java.io.Closeable;
import java.io.IOException;
import java.lang.ref.Cleaner;
import java.nio.channels.NonWritableChannelException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import org.eclipse.jdt.annotation.Nullable;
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
        boolean into(MapWriter writer, Snapshot documents, Log log) throws IOException;
    }

    private record Stored(ReferenceMaps maps, List<Diagnostic> messages, Dependencies dependencies) {}

    private final CacheFolder folder;
    /** The least lately used first. */
    private final SequencedMap<Path, Stored> opened = new LinkedHashMap<>();

    private final List<MVStore> stores = new ArrayList<>();
    private final List<Path> unpublished = new ArrayList<>();

    public ReferenceCache(CacheFolder folder) {
        this.folder = folder;
    }

    /** @param key covers the data, and all else that the load depends on but for documents */
    public synchronized Loaded get(Digest key, Snapshot documents, Load load) throws IOException {
        Path file = folder.fileFor(key, ".maps");
        Stored stored = opened.containsKey(file) ? opened.get(file) : CacheFolder.isSound(file) ? open(file) : null;
        if (stored == null || !stored.dependencies.holdIn(documents)) {
            Path draft = folder.draft();
            unpublished.add(draft);
            List<Diagnostic> messages = new ArrayList<>();
            if (!fill(draft, documents, load, messages)) {
                Files.delete(draft);
                return new Loaded(ReferenceMaps.none(), messages, true);
            }
            stored = open(CacheFolder.publish(draft, file) ? file : draft);
            if (stored == null) {
                throw new FileSystemException(file.toString(), null, "the loaded maps cannot be read back");
            }
        }
        opened.putLast(file, stored);
        if (opened.size() > MOST_KEPT_OPEN) {
            opened.pollFirstEntry();
        }
        return new Loaded(stored.maps, stored.messages, false);
    }

    private boolean fill(Path draft, Snapshot documents, Load load, List<Diagnostic> messages) throws IOException {
        Dependencies dependencies = new Dependencies();
        Tally tally = new Tally();
        try (MVStore store = new MVStore.Builder().fileName(draft.toString()).open();
                MapWriter writer = MapWriter.onDisk(store, folder)) {
            boolean complete = load.into(writer, documents.watchedBy(dependencies), tally);
            if (complete) {
                writer.finish(tally);
            }
            messages.addAll(tally.kept());
            MVMap<String, byte[]> about = store.openMap(ABOUT);
            about.put(
                    MESSAGES,
                    TapeCodec.encode(messages.stream().map(Message::new).toList()));
            about.put(DEPENDENCIES, Json.compact(dependencies.toJson()).getBytes(UTF_8));
            return complete;
        } catch (MVStoreException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** @return null if the file is missing or damaged */
    private @Nullable Stored open(Path file) {
        stores.removeIf(MVStore::isClosed);
        try {
            stores.add(new MVStore.Builder()
                    .fileName(file.toString())
                    .readOnly()
                    .cacheSize(PAGE_CACHE_MB)
                    .open());
            MVStore store = stores.getLast();
            ReferenceMaps maps = new ReferenceMaps(store, false);
            // A run on another thread may still be reading maps that this cache has let go of.
            CLEANER.register(maps, store::closeImmediately);
            MVMap<String, byte[]> about = store.openMap(ABOUT);
            Tape messages = new Tape();
            TapeCodec.decode(about.get(MESSAGES), messages);
            return new Stored(maps, messages.messages(), Dependencies.fromJson(Json.parse(about.get(DEPENDENCIES))));
        } catch (MVStoreException | NonWritableChannelException | JsonSyntaxException damaged) {
            return null;
        }
    }

    @Override
    public synchronized void close() throws IOException {
        stores.forEach(MVStore::closeImmediately);
        for (Path draft : unpublished) {
            Files.deleteIfExists(draft);
        }
    }
}
