package dev.sluice.runner;

import dev.sluice.application.PackImport;
import dev.sluice.application.SampleActions;
import dev.sluice.content.Document;
import dev.sluice.content.pack.Pack;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.exchange.PackSource;
import dev.sluice.project.Project;
import dev.sluice.project.ProjectCodes;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description =
                "Adds a pack's documents to a project, or makes a sample of a zip of streams. It overwrites nothing unasked.")
final class ImportCommand extends AbstractCommand {
    @Parameters(paramLabel = "PACK", description = "A zip, a folder or a Git URL.")
    String pack = "";

    @Option(names = "--into", paramLabel = "PROJECT", required = true, description = "It is made if need be.")
    Path folder = Path.of("");

    @Mixin
    RepositoryFlags repository = new RepositoryFlags();

    @Option(names = "--preview", description = "List what is new, changed or in conflict, and change nothing.")
    boolean preview;

    @Option(
            names = "--overwrite",
            description = "Also take what is changed, and add what is in conflict beside its namesake.")
    boolean overwrite;

    @Option(names = "--only-new", description = "Leave out what is changed or in conflict.")
    boolean onlyNew;

    @Option(
            names = "--pipeline",
            paramLabel = "NAME",
            description = "For a zip of streams, the pipeline to run, if the project has several.")
    Optional<String> pipeline = Optional.empty();

    @Override
    void execute(CommandConsole console, LogPrinter report) throws Refusal {
        if (overwrite && onlyNew) {
            throw usage("Give --overwrite or --only-new, but not both.");
        }
        Project project = console.home().openOrBegin(folder);
        PackSource source = repository.sourceOf(pack, console.directory());
        if (source.isStreamZip()) {
            addStreams(Path.of(source.address()), project, console, report);
            return;
        }
        Pack read = source.read(cancellation);
        if (preview) {
            addDocuments(read, project, console, report);
        } else {
            console.home().changeOrBegin(folder, current -> addDocuments(read, current, console, report));
        }
    }

    private void addDocuments(Pack read, Project project, CommandConsole console, LogPrinter report) throws Refusal {
        PackImport plan = PackImport.of(read, project);
        plan.hints().forEach(report::report);
        plan.items().stream()
                .filter(item -> preview || item.state().needsConsent())
                .forEach(item -> console.say("%-12s%s (%s)"
                        .formatted(
                                item.state().words(),
                                item.path(),
                                item.document().type())));
        if (preview) {
            return;
        }
        if (!overwrite
                && !onlyNew
                && plan.items().stream().anyMatch(item -> item.state().needsConsent())) {
            throw new Refusal(ProjectCodes.NEEDS_CONSENT.fatal("Nothing was imported: the pack has " + plan.summary()
                    + ". " + ProjectCodes.NEEDS_CONSENT.advice()));
        }
        int written = plan.apply(item -> overwrite || item.isTakenUnasked());
        report.conclude("Imported " + MessageText.count(written, "document") + " into " + folder + ".");
    }

    private void addStreams(Path zip, Project project, CommandConsole console, LogPrinter report) throws Refusal {
        if (pipeline.isEmpty()) {
            SampleActions.checkTakesStreams(project, zip);
        }
        Document chosen = project.pipelineNamed(pipeline);
        console.say(
                preview
                        ? "It holds streams, and would be a sample of " + chosen + "."
                        : "Saved " + SampleActions.addStreams(project, zip, chosen, report) + ".");
    }
}
