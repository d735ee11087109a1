package dev.sluice.runner;

import dev.sluice.application.SampleActions;
import dev.sluice.core.diagnostic.Refusal;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "sample", description = "Makes a sample of a log, for a pipeline that the project already has.")
final class SampleCommand extends AbstractCommand {
    @Parameters(paramLabel = "PROJECT")
    Path folder = Path.of("");

    @Option(
            names = "--from",
            paramLabel = "LOG",
            required = true,
            description = "Or a zip of streams downloaded from Stroom. It is copied, unless it is over 20 MB.")
    Path log = Path.of("");

    @Option(names = "--pipeline", paramLabel = "NAME", description = "The pipeline to run, if the project has several.")
    Optional<String> pipeline = Optional.empty();

    @Override
    void execute(CommandConsole console, LogPrinter report) throws Refusal {
        console.home()
                .change(
                        folder,
                        project -> console.say("Saved "
                                + SampleActions.addLog(project, log, project.pipelineNamed(pipeline), report) + "."));
    }
}
