package dev.sluice.runner;

import dev.sluice.core.Trust;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.pipeline.Engine;
import dev.sluice.project.Project;
import dev.sluice.scaffold.Intake;
import dev.sluice.scaffold.ReferenceFeed;
import dev.sluice.scaffold.mapping.Field;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "reference",
        description = "Makes a reference feed of a CSV or JSON file, and gives a pipeline a loader for it.")
final class ReferenceCommand extends Subcommand {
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

    @Override
    void execute(Console console, Report report) throws Refusal {
        Project project = console.home().open(folder);
        try (Engine engine = new Engine(Trust.NONE, console.cache())) {
            Intake intake = Intake.of(file, engine, cancellation);
            Field keyField = key.isPresent() ? fieldOf(key.get(), intake) : ReferenceFeed.suggestedKey(intake);
            ReferenceFeed feed = ReferenceFeed.of(
                    intake,
                    map.orElse(ReferenceFeed.suggestedMap(intake)),
                    keyField,
                    value.isPresent()
                            ? Optional.of(fieldOf(value.get(), intake))
                            : ReferenceFeed.suggestedValue(intake, keyField),
                    project);
            feed.addTo(project, project.pipelineNamed(pipeline));
            console.say(intake.description());
            console.say("Its key is " + Words.quote(keyField.label()) + ". Use it so: " + feed.usage());
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable(file, e));
        }
    }

    private static Field fieldOf(String label, Intake intake) throws Refusal {
        return intake.fields().stream()
                .filter(field -> field.label().equals(label))
                .findFirst()
                .orElseThrow(() -> usage("There is no field " + Words.quote(label) + ". The file has "
                        + Words.choices(
                                intake.fields().stream()
                                        .map(field -> Words.quote(field.label()))
                                        .toList(),
                                20) + "."));
    }
}
