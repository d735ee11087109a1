package dev.sluice.runner;

import dev.sluice.content.pack.PackFormat;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.project.Project;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes a project's documents as a pack that Stroom imports.")
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "PROJECT", description = "A project, or a folder or zip of Stroom content.")
    Path project = Path.of("");

    @Option(
            names = "--output",
            paramLabel = "ZIP",
            required = true,
            description = "The pack to write. It is replaced only once the new one is whole.")
    Path output = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "v1|v2",
            description = "v1, the default, suits Stroom 7.0 to 7.13. v2 loses no detail, and needs 7.11.")
    PackFormat format = PackFormat.V1;

    @Mixin
    LibraryFlags libraries = new LibraryFlags();

    @Override
    void execute(Console console, Report report) throws Refusal {
        Project opened = libraries.open(project);
        report.nameDocumentsOf(opened.snapshot());
        opened.hints().forEach(report::report);
        opened.export(output, format).forEach(report::report);
        long documents = opened.content().documents().stream()
                .filter(document -> !document.type().isFolder())
                .count();
        report.conclude("Exported " + Words.count(documents, "document") + " to " + output + ".");
    }
}
