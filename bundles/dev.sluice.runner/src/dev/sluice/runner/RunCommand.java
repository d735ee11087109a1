package dev.sluice.runner;

import dev.sluice.content.Document;
import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.Trust;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Hints;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.Observer;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.run.Run;
import dev.sluice.pipeline.run.Totals;
import dev.sluice.project.Edits;
import dev.sluice.project.Project;
import dev.sluice.project.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description =
                "Runs a sample, or what the flags describe. Flags override the sample. The output goes to standard"
                        + " output, and the log to standard error.")
final class RunCommand extends Subcommand {
    @Parameters(
            paramLabel = "SAMPLE",
            arity = "0..1",
            description = "A sample's folder, or a project that has only one.")
    Optional<Path> sample = Optional.empty();

    @Option(names = "--output", paramLabel = "FILE", description = "Write here, and not to standard output.")
    Optional<Path> output = Optional.empty();

    @Option(
            names = "--output-dir",
            paramLabel = "DIR",
            description = "Write each of the pipeline's outputs to a file of its own, such as 001-streamAppender.out.")
    Optional<Path> outputFolder = Optional.empty();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The most threads to use. The result never depends on it; this version uses one.")
    int threads = 1;

    @Option(names = "--allow-network", description = "Let stylesheets open connections and resolve host names.")
    boolean allowNetwork;

    @Option(
            names = "--allow-files",
            paramLabel = "DIR",
            description = "Let stylesheets read the files under a folder. Repeatable.")
    List<Path> allowedFolders = new ArrayList<>();

    @Mixin
    StreamFlags stream = new StreamFlags();

    @Mixin
    ContentFlags content = new ContentFlags();

    @Mixin
    AdHocFlags adHoc = new AdHocFlags();

    @Override
    void execute(Console console, Report report) throws Refusal {
        if (threads < 1) {
            throw usage("--threads must be at least 1.");
        }
        if (output.isPresent() && outputFolder.isPresent()) {
            throw usage("Give --output or --output-dir, but not both.");
        }
        Trust trust = new Trust(allowNetwork, allowedFolders);
        try (Spool spool = new Spool(console);
                Engine engine = new Engine(trust, console.cache())) {
            Hints hints = new Hints();
            RunRequest request = request(console, spool, trust, hints);
            report.nameDocumentsOf(request.documents());
            try (Destination destination = Destination.of(output, outputFolder, console)) {
                Totals totals = engine.run(request, destination, new Progress(report), report, Cancellation.NEVER);
                destination.commit();
                hints.all().forEach(report::report);
                report.conclude(Words.count(totals.read(), "record") + " read, " + Words.number(totals.written())
                        + " written, " + Words.number(totals.dropped()) + " dropped.");
            }
        } catch (IOException e) {
            throw new Refusal(FileFaults.unwritable(
                    output.or(() -> outputFolder).map(Path::toString).orElse("the output"), e));
        }
    }

    private RunRequest request(Console console, Spool spool, Trust trust, Log hints) throws Refusal {
        Sample settings = stream.toSample(content.pipeline, console, spool);
        Optional<Project> project = Optional.empty();
        if (sample.isPresent()) {
            Optional<Path> projectFolder = Project.enclosing(sample.get());
            project = projectFolder.isPresent() ? Optional.of(Project.open(projectFolder.get())) : Optional.empty();
            settings =
                    Sample.read(sampleFolder(sample.get(), project), Edits.NONE).overriddenBy(settings);
        }
        settings.hints().forEach(hints::report);
        ContentFlags.Content found = content.read(project, console, hints);
        List<Document> documents = new ArrayList<>(found.all());
        Document pipeline;
        if (adHoc.isUsed() || found.own().isEmpty()) {
            if (!content.packs.isEmpty()) {
                throw usage(
                        "--content gives a pipeline document, so the flags that make a pipeline from files cannot be"
                                + " used with it.");
            }
            pipeline = adHoc.build(settings, documents);
        } else {
            pipeline = settings.pipelineIn(found.own(), Snapshot.of(documents));
        }
        pipeline = content.withProperties(pipeline, documents);
        return settings.toRequest(pipeline, found.own(), Snapshot.of(documents), trust);
    }

    private static Path sampleFolder(Path given, Optional<Project> project) throws Refusal {
        if (given.endsWith(Sample.FILE)) {
            return given.resolveSibling("");
        }
        if (!Files.isRegularFile(given.resolve(Project.FILE))) {
            if (Files.isRegularFile(given)) {
                throw usage(given + " is a file, and a sample is a folder with a " + Sample.FILE
                        + ". To run a file, give it with --input.");
            }
            return given;
        }
        List<Path> samples = project.map(Project::samples).orElse(List.of());
        if (samples.size() != 1) {
            throw usage(
                    samples.isEmpty()
                            ? "The project has no sample."
                            : "The project has several samples. Name one: "
                                    + Words.choices(
                                            samples.stream().map(Path::toString).toList(), 10) + ".");
        }
        return samples.getFirst();
    }

    /** Lets the report watch the count of records. */
    private record Progress(Report report) implements Observer {
        @Override
        public void attach(Run run) {
            report.showProgress(run.totals()::parsed);
        }
    }
}
