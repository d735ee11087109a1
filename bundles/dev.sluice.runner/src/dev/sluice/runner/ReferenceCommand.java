package dev.sluice.runner;

import dev.sluice.application.AuthoringActions;
import dev.sluice.authoring.RecognisedLog;
import dev.sluice.authoring.ReferenceFeed;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.Engine;
import dev.sluice.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "reference",
        description = "Makes a reference feed of a CSV or JSON file, and gives a pipeline a loader for it.")
final class ReferenceCommand extends AbstractCommand {
    @Parameters(paramLabel = "PROJECT")
    Path folder = Path.of("");

    @Option(names = "--from", paramLabel = "FILE", required = true, description = "The table.")
    Path file = Path.of("");

    @Option(names = "--map", paramLabel = "NAME", description = "The map's name. The default comes from the file's.")
    Optional<String> map = Optional.empty();

    @Option(names = "--key", paramLabel = "FIELD", description = "The default is the first whose values all differ.")
    Optional<String> key = Optional.empty();

    @Option(names = "--value", paramLabel = "FIELD", description = "The default is all the other fields.")
    Optional<String> value = Optional.empty();

    @Option(
            names = "--pipeline",
            paramLabel = "NAME",
            description = "The pipeline that makes the lookups, if the project has several.")
    Optional<String> pipeline = Optional.empty();

    @Mixin
    ReadingFlags reading = new ReadingFlags();

    @Override
    void execute(CommandConsole console, LogPrinter report) throws Refusal {
        Project project = console.home().open(folder);
        try (Engine engine = new Engine(TrustGrants.NONE, console.cache())) {
            RecognisedLog recognised = RecognisedLog.of(file, reading.choices(), engine, cancellation);
            ReferenceFeed feed = new ReferenceFeed(
                    recognised,
                    new ReferenceFeed.Choices(map, key, value.map(List::of)),
                    project,
                    engine,
                    cancellation);
            AuthoringActions.addLookup(project, feed, project.pipelineNamed(pipeline));
            feed.warnings().forEach(report::report);
            console.say(recognised.description());
            console.say("Its key is " + MessageText.quote(feed.key()) + ". Use it so: " + feed.usage());
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable(file, e));
        }
    }
}
