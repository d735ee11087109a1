package dev.sluice.runner;

import dev.sluice.application.ProjectCheck;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.pipeline.Engine;
import dev.sluice.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description =
                "Checks a project or pack without running it. A project's samples are parsed, to find fields that they never have.")
final class CheckCommand extends AbstractCommand {
    @Parameters(paramLabel = "PATH", description = "A project, or a folder or zip of Stroom content.")
    Path path = Path.of("");

    @Mixin
    LibraryFlags libraries = new LibraryFlags();

    @Mixin
    VersionFlag version = new VersionFlag();

    @Override
    void execute(CommandConsole console, LogPrinter report) throws Refusal {
        Project project = version.applyTo(libraries.open(path, console));
        report.nameDocumentsOf(project.snapshot());
        try (Engine engine = new Engine(TrustGrants.NONE, console.cache())) {
            List<Diagnostic> found = ProjectCheck.withSamples(project, engine, cancellation);
            found.forEach(report::report);
            long errors = found.stream()
                    .filter(problem -> problem.severity().isFault())
                    .count();
            long warnings = found.stream()
                    .filter(problem -> problem.severity() == Severity.WARN)
                    .count();
            report.conclude(MessageText.count(errors, "error") + ", " + MessageText.count(warnings, "warning") + " and "
                    + MessageText.count(found.size() - errors - warnings, "hint") + ".");
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable("a sample", e));
        }
    }
}
