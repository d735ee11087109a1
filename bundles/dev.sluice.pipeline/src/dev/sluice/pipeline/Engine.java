package dev.sluice.pipeline;

import dev.sluice.core.Cancellation;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.io.CacheFolder;
import dev.sluice.core.io.CacheRoot;
import dev.sluice.pipeline.model.Pipeline;
import dev.sluice.pipeline.run.OutputDestinations;
import dev.sluice.pipeline.run.RunTotals;
import dev.sluice.pipeline.stage.CompilationCache;
import dev.sluice.reference.ReferenceCache;
import dev.sluice.xslt.XsltEngine;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/** What is worth keeping between runs: compiled code and loaded reference data. Runs on any threads may share one. */
public final class Engine implements Closeable {
    private final TrustGrants trust;
    private final CacheRoot caches;
    private final int threads;
    private final CompilationCache compiled;
    private final ReferenceCache referenceCache;

    /** Its runs each use one thread. */
    public Engine(TrustGrants trust, Path cacheFolder) {
        this(trust, cacheFolder, 1);
    }

    /** @param threads how many batches a whole run may transform at once */
    public Engine(TrustGrants trust, Path cacheFolder, int threads) {
        this.threads = threads;
        this.trust = trust;
        caches = new CacheRoot(cacheFolder);
        compiled = new CompilationCache(trust);
        referenceCache = new ReferenceCache(cache(CacheRoot.Kind.REFERENCE));
    }

    private Engine(Engine shared, TrustGrants trust) {
        this.trust = trust;
        threads = shared.threads;
        caches = shared.caches;
        compiled = trust.folders().equals(shared.trust.folders()) ? shared.compiled : new CompilationCache(trust);
        referenceCache = shared.referenceCache;
    }

    /**
     * This engine under other grants. The two share their reference data, so only the first is to be closed. They share
     * compiled code too if they may read the same folders, since a static parameter can hold a file's text.
     */
    public Engine with(TrustGrants other) {
        return new Engine(this, other);
    }

    /**
     * Processes a whole stream. Bad data and bad content are logged, never thrown.
     *
     * @throws IOException if an output cannot be written
     */
    public RunTotals run(RunRequest request, OutputDestinations outputs, DiagnosticLog log, Cancellation cancellation)
            throws IOException {
        return run(request, outputs, LinkObserver.NONE, log, cancellation);
    }

    public RunTotals run(
            RunRequest request,
            OutputDestinations outputs,
            LinkObserver observer,
            DiagnosticLog log,
            Cancellation cancellation)
            throws IOException {
        RunRequest translated = translateReferences(request, log, cancellation);
        return new StreamRun(this, translated, outputs, null, log, cancellation)
                .runAll(observer, threads)
                .totals();
    }

    /** Makes a pipeline's stages, for a caller that drives them itself. Its raw references must already be translated. */
    public OpenPipeline open(
            RunRequest request,
            Pipeline pipeline,
            LinkObserver observer,
            DiagnosticLog log,
            Cancellation cancellation) {
        return new StreamRun(this, request, OutputDestinations.DISCARD, null, log, cancellation)
                .open(pipeline, observer);
    }

    /** The same request, with each raw reference stream replaced by what its own pipeline makes of it. */
    public RunRequest translateReferences(RunRequest request, DiagnosticLog log, Cancellation cancellation) {
        return new ReferenceTranslator(this, request, cancellation).translate(log);
    }

    public TrustGrants trust() {
        return trust;
    }

    public XsltEngine xslt() {
        return compiled.xslt();
    }

    CompilationCache compiled() {
        return compiled;
    }

    public CacheFolder cache(CacheRoot.Kind kind) {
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
