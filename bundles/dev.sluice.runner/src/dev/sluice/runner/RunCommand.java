package dev.sluice.runner;

import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.HintCollector;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.LinkObserver;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.run.RunContext;
import dev.sluice.pipeline.run.RunTotals;
import dev.sluice.project.ProjectCodes;
import dev.sluice.stepping.trace.SampleProfile;
import dev.sluice.testing.LoadFaults;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description =
                "Runs a sample, or what the flags describe. Flags override the sample. The output goes to standard"
                        + " output, and the log to standard error.")
final class RunCommand extends AbstractCommand {
    static final int USUAL_THREADS = Math.min(Runtime.getRuntime().availableProcessors(), 4);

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
            description =
                    "How many batches to transform at once. The result never depends on it. Default: the cores, up to 4.")
    int threads = USUAL_THREADS;

    @Option(
            names = "--profile",
            description =
                    "Then run it again, traced, and print the time per element, template and regex on standard error.")
    boolean profile;

    @Mixin
    RunFlags flags = new RunFlags();

    @Override
    void execute(CommandConsole console, LogPrinter report) throws Refusal {
        if (threads < 1) {
            throw usage("--threads must be at least 1.");
        }
        if (output.isPresent() && outputFolder.isPresent()) {
            throw usage("Give --output or --output-dir, but not both.");
        }

        try (InputSpool spool = new InputSpool(console);
                Engine engine = new Engine(flags.trust(), console.cache(), threads)) {
            HintCollector hints = new HintCollector();
            RunRequest request = flags.request(console, spool, hints);
            report.nameDocumentsOf(request.documents());
            try (OutputDestination destination = OutputDestination.of(output, outputFolder, flags.inputs(), console)) {
                ProfiledRun profiling = new ProfiledRun();
                LinkObserver observer = profile
                        ? LinkObserver.of(new Progress(report), profiling.observerOf(request))
                        : new Progress(report);
                LoadFaults loadFaults = new LoadFaults(report);
                RunTotals totals = engine.run(request, destination, observer, loadFaults, cancellation);
                destination.finish();
                if (loadFaults.all().isEmpty()) {
                    if (output.isPresent()) {
                        flags.inputs().check(output.get());
                    }
                    destination.commit();
                } else {
                    output.or(() -> outputFolder)
                            .ifPresent(kept -> report.report(ProjectCodes.OUTPUT_KEPT.info(
                                    "Nothing was written to " + kept + ", since some code or input did not load.")));
                }
                hints.all().forEach(report::report);
                report.conclude(
                        MessageText.count(totals.read(), "record") + " read, " + MessageText.number(totals.written())
                                + " written, " + MessageText.number(totals.dropped()) + " dropped.");
                if (profile) {
                    print(profiling.trace(engine, request, report, cancellation), request, console, report);
                }
            }
        } catch (IOException e) {
            throw new Refusal(FileFaults.unwritable(
                    output.or(() -> outputFolder).map(Path::toString).orElse("the output"), e));
        }
    }

    private void print(SampleProfile costs, RunRequest request, CommandConsole console, LogPrinter report) {
        if (logFormat == Format.JSON) {
            ProfiledRun.log(costs, report);
        } else {
            console.printer(console.err())
                    .append(ProfiledRun.textOf(costs, request.documents()))
                    .flush();
        }
    }

    /** Lets the report watch the count of records. */
    private record Progress(LogPrinter report) implements LinkObserver {
        @Override
        public void attach(RunContext run) {
            report.showProgress(run.totals()::parsed);
        }
    }
}
