package dev.sluice.project;

import dev.sluice.content.json.JsonObject;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.diagnostic.Tally;
import dev.sluice.core.stream.Data;
import dev.sluice.core.stream.Part;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.Observer;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.StreamRun;
import dev.sluice.stepping.Plan;
import dev.sluice.stepping.Stepper;
import dev.sluice.stepping.index.RecordId;
import dev.sluice.xslt.date.StandardTime;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Stream;

/** Makes tests of samples, and of single records. */
public record TestRecorder(Project project, Engine engine, Cancellation cancellation) {
    /** Records what a sample now gives. A clock that was running is pinned first. */
    public void record(Path sample, Instant now) throws Refusal {
        JsonObject settings = Samples.read(sample);
        RunRequest request = Sample.read(sample, Edits.NONE).pinnedAt(now).toRequest(project, engine.trust());
        Changes changes = new Changes();
        if (settings.get("now").isEmpty()) {
            Samples.write(sample, settings.with("now", StandardTime.format(now)), changes);
        }
        expectedOf(request).writeTo(sample, changes);
        changes.apply();
    }

    /** Code that does not even start is no behaviour to pin. */
    private Expected expectedOf(RunRequest request) throws Refusal {
        Tally log = new Tally();
        Expected expected = Expected.of(request, engine, log, cancellation);
        List<Diagnostic> faults = log.kept().stream()
                .filter(message -> message.severity() == Severity.FATAL && message.part() == Diagnostic.NO_PART)
                .toList();
        if (!faults.isEmpty() && expected.output().length == 0) {
            throw new Refusal(faults);
        }
        return expected;
    }

    /**
     * Makes a new sample of one record, with its heading, headers, context and reference data. If the record alone gives
     * something else, as one does that depends on stored state, those before it are kept too.
     *
     * @return its folder
     */
    public Path recordOne(Path sample, RecordId id, Instant now) throws Refusal {
        RunRequest request = Sample.read(sample, Edits.NONE).pinnedAt(now).toRequest(project, engine.trust());
        try (ExecutorService background = Executors.newCachedThreadPool();
                Stepper stepper = new Stepper(engine, background)) {
            Plan plan = stepper.plan(request, cancellation);
            if (!plan.faults().isEmpty() || !plan.index().await(id, cancellation)) {
                throw new Refusal(
                        plan.faults().isEmpty()
                                ? List.of(ProjectCodes.USAGE.fatal("The sample has no record " + id + "."))
                                : plan.faults());
            }
            Part part = request.stream().part(id.part());
            String name = new File(part.data().label()).getName();
            Charset encoding = Charset.forName(
                    StreamRun.open(engine, request, request.assemble(), Observer.NONE, Log.DISCARD, cancellation)
                            .encoding());
            Function<String, Part> partOf =
                    text -> new Part(Data.of(name, text.getBytes(encoding)), part.headers(), part.context());
            List<Part> parts = List.of(partOf.apply(plan.index().cut(id, false, cancellation)));
            if (stepper.plan(request.withParts(parts), cancellation)
                            .step(RecordId.FIRST, cancellation)
                            .output()
                    != plan.step(id, cancellation).output()) {
                parts = Stream.concat(
                                request.stream().parts().stream().limit(id.part() - 1),
                                Stream.of(partOf.apply(plan.index().cut(id, true, cancellation))))
                        .toList();
            }
            Path folder = Samples.newFolder(
                    project,
                    sample.getFileName() + " record " + plan.index().nameOf(id).replace(",", ""));
            write(folder, Samples.read(sample), request.withParts(parts));
            return folder;
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable(sample, e));
        }
    }

    private void write(Path folder, JsonObject original, RunRequest request) throws Refusal {
        Changes changes = project.changes();
        Function<Data, String> copy = data -> Samples.bring(data, new File(data.label()).getName(), folder, changes);
        List<JsonObject> parts = request.stream().parts().stream()
                .map(part -> {
                    JsonObject entry = JsonObject.EMPTY
                            .with("input", copy.apply(part.data()))
                            .with("meta", Samples.jsonOf(part.headers().asMap()));
                    return part.context() instanceof Data context ? entry.with("context", copy.apply(context)) : entry;
                })
                .toList();
        JsonObject settings = original.without("inputZip")
                .without("meta")
                .with("parts", parts)
                .with("now", StandardTime.format(request.surroundings().clock().instant()));
        if (!request.references().isEmpty()) {
            settings = settings.with(
                    "references",
                    request.references().stream()
                            .map(RunRequest.Reference::stream)
                            .map(stream -> JsonObject.EMPTY
                                    .with("feed", stream.feed())
                                    .with(
                                            "input",
                                            Samples.bring(Path.of(stream.data().label()), folder, changes))
                                    .with("effectiveTime", StandardTime.format(stream.effectiveTime())))
                            .toList());
        }
        Samples.write(folder, settings, changes);
        expectedOf(request).writeTo(folder, changes);
        changes.apply();
    }
}
