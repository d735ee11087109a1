package dev.sluice.pipeline;

import dev.sluice.content.BuiltInLibrary;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.LoaderSetting;
import dev.sluice.content.Snapshot;
import dev.sluice.core.SpeculativeWork;
import dev.sluice.core.diagnostic.BoundedLog;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.Digest;
import dev.sluice.core.stream.ByteSource;
import dev.sluice.core.stream.RawStream;
import dev.sluice.pipeline.element.ElementCatalogue;
import dev.sluice.pipeline.run.OutputDestinations;
import dev.sluice.reference.LoadedStream;
import dev.sluice.reference.MapWriter;
import dev.sluice.reference.ReferenceSource;
import dev.sluice.reference.ReferenceStream;
import dev.sluice.xslt.state.StreamState;
import java.io.File;
import java.io.IOException;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Loads the reference and context data of one run, each stream by a run of its loader's pipeline. */
final class ReferenceLoader implements ReferenceSource {
    private static final int SMALLEST_CONTEXT = 11;

    private record Key(String pipeline, ReferenceStream stream) {
        /** Every lookup asks for it, and a path's is slow. */
        @Override
        public int hashCode() {
            return stream.effectiveTime().hashCode();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && stream == key.stream && pipeline.equals(key.pipeline);
        }
    }

    private final Engine engine;
    private final RunRequest request;
    private final StreamState state;
    private final Map<LoaderSetting, List<ReferenceStream>> streams =
            Collections.synchronizedMap(new IdentityHashMap<>());
    private final Map<Key, LoadedStream> loaded = new ConcurrentHashMap<>();
    private final Map<String, Optional<LoadedStream>> contexts = new ConcurrentHashMap<>();
    private volatile int contextPart;

    ReferenceLoader(Engine engine, RunRequest request, StreamState state) {
        this.engine = engine;
        this.request = request;
        this.state = state;
    }

    /** A reference file under the name of a Plan B store stands in for it. */
    private static boolean isPlanB(LoaderSetting loader) {
        DocumentRef pipeline = loader.pipeline();
        return pipeline != null && pipeline.type().name().equals("PlanB");
    }

    @Override
    public String feedOf(LoaderSetting loader) {
        DocumentRef feed = isPlanB(loader) ? loader.pipeline() : loader.feed();
        return feed == null
                ? "(none)"
                : request.documents().find(feed.uuid()).map(Document::name).orElse(feed.name());
    }

    @Override
    public List<ReferenceStream> streamsOf(LoaderSetting loader) {
        return streams.computeIfAbsent(
                loader,
                _ -> referencesOf(loader)
                        .filter(reference -> reference.type().equals(typeOf(loader)))
                        .map(RunRequest.Reference::stream)
                        .toList());
    }

    private Stream<RunRequest.Reference> referencesOf(LoaderSetting loader) {
        String feed = feedOf(loader);
        return request.references().stream()
                .filter(reference -> reference.stream().feed().equals(feed));
    }

    private static String typeOf(LoaderSetting loader) {
        return isPlanB(loader) ? LoaderSetting.REFERENCE : loader.streamType();
    }

    @Override
    public Optional<String> defectOf(LoaderSetting loader, Instant time) {
        // Of streams with one time the last counts, and each translation follows its raw data.
        List<RunRequest.Reference> begun = referencesOf(loader)
                .filter(reference -> !reference.stream().effectiveTime().isAfter(time))
                .sorted(Comparator.comparing(reference -> reference.stream().effectiveTime()))
                .toList();
        if (begun.isEmpty()) {
            return Optional.empty();
        }
        String wanted = typeOf(loader);
        RunRequest.Reference latest = begun.getLast();
        Optional<String> failure = begun.reversed().stream()
                .filter(reference -> wanted.equals(LoaderSetting.REFERENCE)
                        && reference.stream()
                                .effectiveTime()
                                .equals(latest.stream().effectiveTime()))
                .flatMap(reference -> reference.stream().defect().stream())
                .findFirst();
        if (failure.isPresent()
                || begun.stream().anyMatch(reference -> reference.type().equals(wanted))) {
            return failure;
        }
        return Optional.of(new File(latest.stream().data().label()).getName() + " is of the type " + latest.type()
                + (latest.type().startsWith("Raw ") && wanted.equals(LoaderSetting.REFERENCE)
                        ? ", and there is no pipeline named " + MessageText.quote(feedOf(loader)) + " to translate it."
                        : ", but the loader of " + feedOf(loader) + " reads the type " + wanted + "."));
    }

    private static String pipelineOf(LoaderSetting loader) {
        DocumentRef pipeline = loader.pipeline();
        return pipeline == null ? "" : isPlanB(loader) ? BuiltInLibrary.REFERENCE_LOADER.uuid() : pipeline.uuid();
    }

    @Override
    public LoadedStream load(LoaderSetting loader, ReferenceStream stream) {
        Key key = new Key(pipelineOf(loader), stream);
        return SpeculativeWork.once(loaded, key, () -> {
            // A loader's own lookups see the other streams, but not this one, which would never finish loading.
            List<RunRequest.Reference> others = request.references().stream()
                    .filter(reference -> !reference.stream().feed().equals(stream.feed()))
                    .toList();
            RunRequest outer = request.with(others);
            String type = typeOf(loader);
            try {
                return engine.referenceCache()
                        .get(
                                keyOf(outer, key.pipeline, stream, type),
                                request.documents(),
                                state.cancellation(),
                                (writer, watched, log) -> runLoader(
                                        outer.forData(
                                                watched,
                                                key.pipeline,
                                                stream.feed(),
                                                type,
                                                stream.effectiveTime(),
                                                stream.data()),
                                        writer,
                                        log));
            } catch (IOException e) {
                return failure(stream.data(), e);
            }
        });
    }

    /** All that a run of reference data depends on, but for documents. */
    static Digest keyOf(RunRequest request, String pipeline, ReferenceStream stream, String type) throws IOException {
        Digest key = new Digest()
                .add(pipeline)
                .add(type)
                .add(stream.toString())
                .add(stream.data().version())
                .add(request.environment().withoutClock());
        if (hasLoaders(request.documents(), pipeline)) {
            for (RunRequest.Reference other : request.references()) {
                key.add(other.stream().toString()).add(other.stream().data().version());
            }
        }
        return key;
    }

    private static boolean hasLoaders(Snapshot documents, String pipeline) {
        try {
            Optional<Document> document = documents.find(pipeline);
            return document.isPresent()
                    && ElementCatalogue.assemble(document.get(), documents).elements().stream()
                            .anyMatch(element -> !element.loaders().isEmpty());
        } catch (Refusal reportedByTheRun) {
            return false;
        }
    }

    @Override
    public Optional<LoadedStream> loadContext(LoaderSetting loader) {
        if (contextPart != state.part()) {
            SpeculativeWork.requireTurn();
            contexts.clear();
            contextPart = state.part();
        }
        ByteSource data = request.stream().part(contextPart).context();
        return data == null
                ? Optional.empty()
                : SpeculativeWork.once(contexts, pipelineOf(loader), () -> readContext(pipelineOf(loader), data));
    }

    private Optional<LoadedStream> readContext(String pipeline, ByteSource data) {
        try (MapWriter writer = MapWriter.forContext()) {
            if (data.size() < SMALLEST_CONTEXT) {
                return Optional.empty();
            }
            BoundedLog log = new BoundedLog();
            RawStream stream = request.stream();
            boolean complete = runLoader(
                    request.forData(
                            request.documents(),
                            pipeline,
                            stream.feed(),
                            LoaderSetting.CONTEXT,
                            stream.createTime(),
                            data),
                    writer,
                    log);
            return Optional.of(writer.finishStream(log, !complete));
        } catch (IOException e) {
            return Optional.of(failure(data, e));
        }
    }

    private boolean runLoader(RunRequest load, MapWriter writer, DiagnosticLog log) throws IOException {
        return new StreamRun(engine, load, OutputDestinations.DISCARD, writer, log, state.cancellation())
                .runAll(LinkObserver.NONE, 1)
                .complete();
    }

    private static LoadedStream failure(ByteSource data, IOException cause) {
        return LoadedStream.failedWith(List.of(FileFaults.unreadable(data.label(), cause)));
    }
}
