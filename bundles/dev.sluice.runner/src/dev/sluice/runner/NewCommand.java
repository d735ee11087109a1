package dev.sluice.runner;

import dev.sluice.application.AuthoringActions;
import dev.sluice.authoring.DraftTranslation;
import dev.sluice.authoring.RecognisedLog;
import dev.sluice.authoring.TrialResult;
import dev.sluice.authoring.choice.DateOrder;
import dev.sluice.authoring.choice.FieldRole;
import dev.sluice.authoring.choice.MappingChoices;
import dev.sluice.authoring.choice.TimeChoices;
import dev.sluice.authoring.fault.AuthoringCodes;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.pipeline.Engine;
import dev.sluice.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
                    "A table, JSON, XML, or any text whose lines carry a timestamp. It may be gzipped, a folder or a zip of rotated logs, or streams downloaded from Stroom.")
    Path log = Path.of("");

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "What to call its documents. The default comes from the log's name.")
    Optional<String> name = Optional.empty();

    @Option(names = "--dry-run", description = "Says what is understood of the log, and writes nothing.")
    boolean dryRun;

    @Mixin
    ReadingFlags reading = new ReadingFlags();

    @Option(
            names = "--role",
            paramLabel = "FIELD=ROLE",
            description =
                    "What a field stands for: time, date, ampm, zone, user, account, host, client, server, type, action, result, "
                            + "error, url, method, version, status, agent, referrer or size; or data, for none. It can be repeated.")
    Map<String, FieldRole> roles = new LinkedHashMap<>();

    @Option(
            names = "--success",
            paramLabel = "VALUE",
            description = "A result of a logon that means success, besides those that plainly do. It can be repeated.")
    List<String> successes = new ArrayList<>();

    @Option(
            names = "--time-pattern",
            paramLabel = "PATTERN",
            description = "A pattern of stroom:format-date, for times whose form is not recognised.")
    Optional<String> pattern = Optional.empty();

    @Option(
            names = "--date-order",
            paramLabel = "day|month|year",
            description = "Which comes first, where the dates leave that open.")
    Optional<DateOrder> order = Optional.empty();

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description =
                    "That of times which name none, or one that could mean several, such as Europe/London. The default is UTC.")
    Optional<String> zone = Optional.empty();

    @Mixin
    LibraryFlags libraries = new LibraryFlags();

    @Override
    void execute(CommandConsole console, LogPrinter report) throws Refusal {
        TimeChoices time = new TimeChoices(
                order, zone.isPresent() ? Optional.of(TimeChoices.zoneNamed(zone.get())) : Optional.empty(), pattern);
        Project project = libraries.addTo(console.home().openOrBegin(folder));
        try (Engine engine = new Engine(TrustGrants.NONE, console.cache(), RunCommand.USUAL_THREADS)) {
            RecognisedLog recognised =
                    RecognisedLog.of(log, reading.choices().withTimePattern(pattern), engine, cancellation);
            DraftTranslation translation = new DraftTranslation(
                    recognised,
                    name.orElse(recognised.suggestedName()),
                    new MappingChoices(roles, time, successes),
                    project);
            TrialResult trial = translation.tryOut(Long.MAX_VALUE, engine, cancellation);
            String outcome = dryRun
                    ? "Nothing has been written."
                    : "The sample is " + AuthoringActions.addTranslation(project, translation) + ".";
            translation.assumptions().stream().map(AuthoringCodes.ASSUMED::hint).forEach(report::report);
            trial.hints().forEach(report::report);
            trial.warning().ifPresent(report::report);
            DraftReport.linesOf(translation, trial).forEach(console::say);
            console.say(trial.words() + " " + outcome);
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable(log, e));
        }
    }
}
