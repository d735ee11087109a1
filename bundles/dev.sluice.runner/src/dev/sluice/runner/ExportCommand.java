package dev.sluice.runner;

import dev.sluice.application.PackExport;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.exchange.AddedFilters;
import dev.sluice.pipeline.Engine;
import dev.sluice.project.DocumentStore;
import dev.sluice.project.Project;
import dev.sluice.project.ProjectCodes;
import dev.sluice.project.ProtectedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description =
                "Writes a project's documents as a pack that Stroom imports, if all its code loads and it passes the tests.")
final class ExportCommand extends AbstractCommand {
    @Parameters(paramLabel = "PROJECT", description = "A project, or a folder or zip of Stroom content.")
    Path project = Path.of("");

    @Option(
            names = "--output",
            paramLabel = "ZIP",
            required = true,
            description = "The pack to write. An earlier one is replaced only once the new one is proven.")
    Path output = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "v1|v2",
            description =
                    "v1 suits Stroom 7.0 to 7.13, and v2 needs 7.11. The default is v1, unless that would lose tags, elements' names or embedding.")
    Optional<PackFormat> format = Optional.empty();

    @Option(
            names = "--filters",
            paramLabel = "new|all|none",
            description =
                    "The pipelines to give a processor filter, switched off, if they have a feed and no filter. The default is new: those made in Sluice.")
    AddedFilters filters = AddedFilters.NEW;

    @Option(
            names = "--pipeline",
            paramLabel = "NAME",
            description = "Export only this pipeline, and all that it needs. Repeatable.")
    List<String> pipelines = new ArrayList<>();

    @Option(
            names = "--document",
            paramLabel = "NAME",
            description = "Likewise for any document, or a folder. Repeatable.")
    List<String> documents = new ArrayList<>();

    @Option(
            names = "--force",
            description = "Write the pack even if its code or its tests fail. The status is still 1.")
    boolean force;

    @Mixin
    VersionFlag version = new VersionFlag();

    @Mixin
    TrustFlags trust = new TrustFlags();

    @Mixin
    LibraryFlags libraries = new LibraryFlags();

    @Override
    void execute(CommandConsole console, LogPrinter report) throws Refusal {
        Project opened = version.applyTo(libraries.open(project, console));
        report.nameDocumentsOf(opened.snapshot());
        opened.hints().forEach(report::report);
        new ProtectedFiles().add(console.home()).check(output);
        List<Document> chosen = new ArrayList<>();
        for (String name : Stream.concat(
                        pipelines.stream().map(pipeline -> DocumentType.PIPELINE + ":" + pipeline), documents.stream())
                .toList()) {
            chosen.addAll(new DocumentStore(opened).withContent(new DocumentStore(opened).named(name)));
        }
        try (Engine engine = new Engine(trust.granted(), console.cache())) {
            PackExport export = PackExport.write(
                    opened, new PackExport.Order(chosen, output, format, filters, force), engine, cancellation);
            export.hints().forEach(report::report);
            export.failures().forEach(report::report);
            if (export.outcome() == PackExport.Outcome.WRITTEN) {
                report.conclude(
                        "Exported " + MessageText.count(export.documents().size(), "document") + " to " + output + ". "
                                + export.verdict());
                export.checklist().lines().forEach(isStandardOutput(console) ? report::conclude : console::say);
            } else {
                report.report(ProjectCodes.OUTPUT_KEPT.info(
                        "The pack was not written to " + output + ". " + export.verdict()));
            }
        } catch (IOException e) {
            throw new Refusal(FileFaults.unwritable("the cache", e));
        }
    }

    /** Text after a piped zip would spoil it. */
    private boolean isStandardOutput(CommandConsole console) throws IOException {
        Optional<Path> standard = console.outputFile().filter(Files::exists);
        return standard.isPresent() && Files.isSameFile(standard.get(), output);
    }
}
