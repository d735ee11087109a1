package dev.sluice.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.LoaderSetting;
import dev.sluice.content.SnapshotReads;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonSyntaxException;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.BoundedLog;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.io.CacheFile;
import dev.sluice.core.io.CacheFolder;
import dev.sluice.core.io.CacheRoot;
import dev.sluice.core.io.Digest;
import dev.sluice.core.stream.ByteSource;
import dev.sluice.core.tape.MessageEvent;
import dev.sluice.core.tape.TapeCodec;
import dev.sluice.reference.ReferenceStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Runs raw reference streams through their own pipelines, as a server has before any lookup, and keeps the results. */
final class ReferenceTranslator {
    private final Engine engine;
    private final RunRequest request;
    private final Cancellation cancellation;
    private final CacheFolder folder;

    /** @param version the name under which it is cached, which follows from all that went into it */
    private record Translated(String label, CacheFile file, String version) implements ByteSource {
        @Override
        public InputStream open() {
            return file.newInputStream();
        }

        @Override
        public long size() {
            return file.size();
        }
    }

    ReferenceTranslator(Engine engine, RunRequest request, Cancellation cancellation) {
        this.engine = engine;
        this.request = request;
        this.cancellation = cancellation;
        folder = engine.cache(CacheRoot.Kind.TRANSLATED);
    }

    RunRequest translate(DiagnosticLog log) {
        List<RunRequest.Reference> done = new ArrayList<>();
        for (RunRequest.Reference reference : request.references()) {
            ReferenceStream raw = reference.stream();
            String pipeline = reference.translation();
            if (pipeline == null) {
                done.add(reference);
                continue;
            }
            BoundedLog messages = new BoundedLog();
            Optional<ByteSource> output = outputOf(request.with(done), pipeline, raw, messages);
            messages.kept().forEach(log::report);
            Optional<String> defect = defectOf(raw, output.isPresent(), messages.kept());
            done.add(new RunRequest.Reference(
                    new ReferenceStream(raw.feed(), raw.effectiveTime(), raw.data(), defect), reference.type(), null));
            output.ifPresent(data -> done.add(new RunRequest.Reference(
                    new ReferenceStream(raw.feed(), raw.effectiveTime(), data), LoaderSetting.REFERENCE, null)));
        }
        return request.with(done);
    }

    /** A server makes no stream of an empty output. */
    private Optional<ByteSource> outputOf(RunRequest earlier, String pipeline, ReferenceStream raw, DiagnosticLog log) {
        try {
            ByteSource data = translate(earlier, pipeline, raw, log);
            return data.size() > 0 ? Optional.of(data) : Optional.empty();
        } catch (IOException e) {
            log.report(FileFaults.unreadable(raw.data().label(), e));
            return Optional.empty();
        }
    }

    private static Optional<String> defectOf(ReferenceStream raw, boolean gaveOutput, List<Diagnostic> messages) {
        String subject = "The translation of " + new File(raw.data().label()).getName() + " by the pipeline "
                + MessageText.quote(raw.feed());
        return messages.stream()
                .filter(message -> message.severity().isFault())
                .max(Comparator.comparing(Diagnostic::severity))
                .map(fault -> subject
                        + (gaveOutput ? " failed in part: " : " failed: ")
                        + (fault.place() == null ? "" : fault.place() + ": ")
                        + MessageText.sentence(fault.message()))
                .or(() -> gaveOutput ? Optional.empty() : Optional.of(subject + " gave no output."));
    }

    /** The file of dependencies says which documents count; the digests of those name the output and its messages. */
    private ByteSource translate(RunRequest outer, String pipeline, ReferenceStream raw, DiagnosticLog log)
            throws IOException {
        String key = ReferenceLoader.keyOf(outer, pipeline, raw, RunRequest.Reference.RAW)
                .toHex();
        Path record = folder.fileFor(new Digest().add(key), ".json");
        String label = raw.data().label() + " as translated";
        Optional<SnapshotReads> known = read(record).filter(dependencies -> dependencies.holdIn(request.documents()));
        Optional<byte[]> logged = known.flatMap(found -> bytesOf(fileFor(key, found, ".log")));
        if (logged.isPresent()) {
            Path kept = fileFor(key, known.orElseThrow(), ".xml");
            Optional<CacheFile> file = CacheFile.open(folder, kept);
            if (file.isPresent()) {
                TapeCodec.decode(logged.get(), event -> log.report(((MessageEvent) event).diagnostic()));
                return new Translated(label, file.get(), kept.toString());
            }
        }
        SnapshotReads dependencies = new SnapshotReads();
        BoundedLog messages = new BoundedLog();
        CacheFile draft = CacheFile.draftIn(folder);
        boolean complete;
        try (OutputStream out = draft.newOutputStream();
                JoinedOutputs outputs = new JoinedOutputs(out)) {
            RunRequest run = outer.forData(
                    request.documents().watchedBy(dependencies),
                    pipeline,
                    raw.feed(),
                    RunRequest.Reference.RAW,
                    raw.effectiveTime(),
                    raw.data());
            complete = new StreamRun(engine, run, outputs, null, messages, cancellation)
                    .runAll(LinkObserver.NONE, 1)
                    .complete();
            outputs.finish();
        } catch (IOException | RuntimeException e) {
            draft.close();
            throw e;
        }
        messages.kept().forEach(log::report);
        Path output = fileFor(key, dependencies, ".xml");
        // What has cut it short, such as a lack of memory, may not happen again.
        if (!complete) {
            draft.unlink();
            return new Translated(label, draft, output + " to " + draft.size());
        }
        draft.publishAs(output);
        folder.publish(
                TapeCodec.encode(messages.kept().stream().map(MessageEvent::new).toList()),
                fileFor(key, dependencies, ".log"));
        folder.publish(Json.compact(dependencies.toJson()).getBytes(UTF_8), record);
        return new Translated(label, draft, output.toString());
    }

    private Path fileFor(String key, SnapshotReads dependencies, String suffix) {
        return folder.fileFor(new Digest().add(key).add(Json.compact(dependencies.toJson())), suffix);
    }

    private static Optional<SnapshotReads> read(Path record) {
        Optional<byte[]> json = bytesOf(record);
        try {
            return json.isPresent() ? Optional.of(SnapshotReads.fromJson(Json.parse(json.get()))) : Optional.empty();
        } catch (JsonSyntaxException damaged) {
            return Optional.empty();
        }
    }

    private static Optional<byte[]> bytesOf(Path file) {
        try {
            return CacheFolder.isSound(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
        } catch (IOException justDeleted) {
            return Optional.empty();
        }
    }
}
