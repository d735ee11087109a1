package dev.sluice.pipeline;

import dev.sluice.core.Cancellation;
import dev.sluice.core.Trust;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.io.CacheFolder;
import dev.sluice.core.io.Caches;
import dev.sluice.pipeline.run.Compiled;
import dev.sluice.pipeline.run.Outputs;
import dev.sluice.pipeline.run.Totals;
import dev.sluice.reference.ReferenceCache;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/** What is worth keeping between runs: compiled code and loaded reference data. Runs on any threads may share one. */
public final class Engine implements Closeable {
    private final Trust trust;
    private final Caches caches;
    private final int threads;
    private final Compiled compiled;
    private final ReferenceCache referenceCache;

    /** Its runs each use one thread. */
    public Engine(Trust trust, Path cacheFolder) {
        this(trust, cacheFolder, 1);
    }

    /** @param threads how many batches a whole run may transform at once */
    public Engine(Trust trust, Path cacheFolder, int threads) {
        this.threads = threads;
        this.trust = trust;
        caches = new Caches(cacheFolder);
        compiled = new Compiled(trust);
        referenceCache = new ReferenceCache(cache(Caches.Kind.REFERENCE));
    }

    private Engine(Engine shared, Trust trust) {
        this.trust = trust;
        threads = shared.threads;
        caches = shared.caches;
        compiled = trust.folders().equals(shared.trust.folders()) ? shared.compiled : new Compiled(trust);
        referenceCache = shared.referenceCache;
    }

    /**
     * This engine under other grants. The two share their reference data, so only the first is to be closed. They share
     * compiled code too if they may read the same folders, since a static parameter can hold a file's text.
     */
    public Engine with(Trust other) {
        return new Engine(this, other);
    }

    /**
     * Processes a whole stream. Bad data and bad content are logged, never thrown.
     *
     * @throws IOException if an output cannot be written
     */
    public Totals run(RunRequest request, Outputs outputs, Log log, Cancellation cancellation) throws IOException {
        return run(request, outputs, Observer.NONE, log, cancellation);
    }

    public Totals run(RunRequest request, Outputs outputs, Observer observer, Log log, Cancellation cancellation)
            throws IOException {
        RunRequest translated = translateReferences(request, log, cancellation);
        return new StreamRun(this, translated, outputs, null, log, cancellation)
                .runAll(observer, threads)
                .totals();
    }

    /** The same request, with each raw reference stream replaced by what its own pipeline makes of it. */
    public RunRequest translateReferences(RunRequest request, Log log, Cancellation cancellation) {
        return new ReferenceTranslator(this, request, cancellation).translate(log);
    }

    public Trust trust() {
        return trust;
    }

    public Compiled compiled() {
        return compiled;
    }

    public CacheFolder cache(Caches.Kind kind) {
        return caches.folder(kind);
    }

    ReferenceCache referenceCache() {
        return referenceCache;
    }

    @Override
    public void close() throws IOException {
        referenceCache.close();
    }
}
