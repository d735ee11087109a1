package dev.sluice.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.Dependencies;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonSyntaxException;
import dev.sluice.content.pipeline.Loader;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.Tally;
import dev.sluice.core.io.CacheFolder;
import dev.sluice.core.io.Digest;
import dev.sluice.core.stream.Data;
import dev.sluice.core.tape.Message;
import dev.sluice.core.tape.TapeCodec;
import dev.sluice.reference.ReferenceStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs raw reference streams through their own pipelines, as a server has before any lookup, and keeps the results. */
final class ReferenceTranslator {
    private final Engine engine;
    private final RunRequest request;
    private final Cancellation cancellation;
    private final CacheFolder folder;

    /** A cached file, whose version is its name since using it changes its time. */
    private record Translated(String label, Path file) implements Data {
        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(file);
        }

        @Override
        public long size() throws IOException {
            return Files.size(file);
        }

        @Override
        public String version() {
            return file.toString();
        }
    }

    ReferenceTranslator(Engine engine, RunRequest request, Cancellation cancellation) {
        this.engine = engine;
        this.request = request;
        this.cancellation = cancellation;
        folder = engine.cache("translated");
    }

    RunRequest translate(Log log) {
        List<RunRequest.Reference> done = new ArrayList<>();
        for (RunRequest.Reference reference : request.references()) {
            ReferenceStream raw = reference.stream();
            String pipeline = reference.translation();
            RunRequest earlier = request.with(done);
            done.add(new RunRequest.Reference(raw, reference.type(), null));
            try {
                Data data = pipeline == null ? null : translate(earlier, pipeline, raw, log);
                if (data != null && data.size() > 0) {
                    done.add(new RunRequest.Reference(
                            new ReferenceStream(raw.feed(), raw.effectiveTime(), data), Loader.REFERENCE, null));
                }
            } catch (IOException e) {
                log.report(FileFaults.unreadable(raw.data().label(), e));
            }
        }
        return request.with(done);
    }

    /** The file of dependencies says which documents count; the digests of those name the output and its messages. */
    private Data translate(RunRequest outer, String pipeline, ReferenceStream raw, Log log) throws IOException {
        String key = ReferenceLoader.keyOf(outer, pipeline, raw, RunRequest.Reference.RAW)
                .toHex();
        Path record = folder.fileFor(new Digest().add(key), ".json");
        String label = raw.data().label() + " as translated";
        Optional<Dependencies> known = read(record).filter(dependencies -> dependencies.holdIn(request.documents()));
        if (known.isPresent()
                && CacheFolder.isSound(fileFor(key, known.get(), ".xml"))
                && CacheFolder.isSound(fileFor(key, known.get(), ".log"))) {
            TapeCodec.decode(
                    Files.readAllBytes(fileFor(key, known.get(), ".log")),
                    event -> log.report(((Message) event).diagnostic()));
            return new Translated(label, fileFor(key, known.get(), ".xml"));
        }
        Dependencies dependencies = new Dependencies();
        Tally messages = new Tally();
        Path draft = folder.draft();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft));
                JoinedOutputs outputs = new JoinedOutputs(out)) {
            RunRequest run = outer.forData(
                    request.documents().watchedBy(dependencies),
                    pipeline,
                    raw.feed(),
                    RunRequest.Reference.RAW,
                    raw.effectiveTime(),
                    raw.data());
            new StreamRun(engine, run, outputs, null, messages, cancellation).runAll(Observer.NONE, 1);
            outputs.finish();
        }
        messages.kept().forEach(log::report);
        Path output = fileFor(key, dependencies, ".xml");
        if (!CacheFolder.publish(draft, output)) {
            draft.toFile().deleteOnExit();
            return new Translated(label, draft);
        }
        folder.publish(
                TapeCodec.encode(messages.kept().stream().map(Message::new).toList()),
                fileFor(key, dependencies, ".log"));
        folder.publish(Json.compact(dependencies.toJson()).getBytes(UTF_8), record);
        return new Translated(label, output);
    }

    private Path fileFor(String key, Dependencies dependencies, String suffix) {
        return folder.fileFor(new Digest().add(key).add(Json.compact(dependencies.toJson())), suffix);
    }

    private static Optional<Dependencies> read(Path record) {
        try {
            return CacheFolder.isSound(record)
                    ? Optional.of(Dependencies.fromJson(Json.parse(Files.readAllBytes(record))))
                    : Optional.empty();
        } catch (IOException | JsonSyntaxException missingOrDamaged) {
            return Optional.empty();
        }
    }
}
