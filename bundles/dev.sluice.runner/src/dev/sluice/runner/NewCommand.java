package dev.sluice.runner;

import dev.sluice.application.AuthoringActions;
import dev.sluice.authoring.DraftTranslation;
import dev.sluice.authoring.RecognisedLog;
import dev.sluice.authoring.fault.AuthoringCodes;
import dev.sluice.authoring.mapping.DateOrder;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.Engine;
import dev.sluice.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Makes a translation of a log, with one sample, that already gives valid events.")
final class NewCommand extends AbstractCommand {
    @Parameters(paramLabel = "DIR", description = "The project to make, or one to add to.")
    Path folder = Path.of("");

    @Option(
            names = "--from",
            paramLabel = "LOG",
            required = true,
            description =
                    "A table, JSON, XML, or any text whose lines carry a timestamp; or a zip of such streams, downloaded from Stroom.")
    Path log = Path.of("");

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "What to call its documents. The default comes from the log's name.")
    Optional<String> name = Optional.empty();

    @Option(
            names = "--date-order",
            paramLabel = "day|month|year",
            description = "Which comes first, where the dates leave that open.")
    Optional<DateOrder> order = Optional.empty();

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "That of times which name none, such as Europe/London. The default is UTC.")
    Optional<ZoneId> zone = Optional.empty();

    @Mixin
    LibraryFlags libraries = new LibraryFlags();

    @Override
    void execute(CommandConsole console, LogPrinter report) throws Refusal {
        Project project = libraries.addTo(console.home().openOrBegin(folder));
        try (Engine engine = new Engine(TrustGrants.NONE, console.cache())) {
            RecognisedLog recognised = RecognisedLog.of(log, engine, cancellation);
            DraftTranslation translation = DraftTranslation.of(
                    recognised,
                    new DraftTranslation.Choices(name.orElse(recognised.suggestedName()), order, zone),
                    project);
            DraftTranslation.Trial trial = translation.tryOut(project, Long.MAX_VALUE, engine, cancellation);
            Path sample = AuthoringActions.addTranslation(project, translation);
            translation.assumptions().stream().map(AuthoringCodes.ASSUMED::hint).forEach(report::report);
            trial.firstFault()
                    .ifPresent(fault -> report.report(AuthoringCodes.INCOMPLETE
                            .warning(trial.words() + " The first fault is: " + fault.message())
                            .inPart(fault.part())
                            .about(fault.records())));
            console.say(recognised.description());
            if (!translation.mapping().isEmpty()) {
                console.say("It takes " + translation.mapping() + ".");
            }
            console.say(trial.words() + " The sample is " + sample + ".");
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable(log, e));
        }
    }
}
