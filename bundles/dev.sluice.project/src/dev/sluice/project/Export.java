package dev.sluice.project;

import dev.sluice.content.Document;
import dev.sluice.content.Snapshot;
import dev.sluice.content.pack.Pack;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.PackWriter;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.pipeline.Engine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A pack that has been written, read back and tested.
 *
 * @param documents those in it, but the folders
 * @param hints about what a server will make of it
 * @param tests those of its pipelines, run against the zip
 */
public record Export(List<Document> documents, List<Diagnostic> hints, List<TestResult> tests) {
    /** @param chosen empty for all of the project's own documents; what they need is added */
    public static Export write(
            Project project,
            List<Document> chosen,
            Path zip,
            PackFormat format,
            Engine engine,
            Cancellation cancellation)
            throws Refusal {
        Needs needs = new Needs(project);
        List<Document> documents = chosen.isEmpty() ? project.content().documents() : needs.closureOf(chosen);
        if (documents.isEmpty()) {
            throw new Refusal(ProjectCodes.PROJECT_INVALID.fatal(
                    "The project " + project.name() + " has no documents to export."));
        }
        PackWriter writer = new PackWriter(documents, format);
        try {
            writer.writeZip(zip);
        } catch (IOException e) {
            throw new Refusal(FileFaults.unwritable(zip, e));
        }
        Project server = project.withContent(Pack.read(zip));
        List<TestResult> tests = new ArrayList<>();
        for (Path sample : documents.stream()
                .flatMap(document -> Samples.of(project, document).stream())
                .filter(Expected::isIn)
                .distinct()
                .sorted()
                .toList()) {
            tests.add(TestResult.of(sample, server, engine, cancellation));
        }
        Snapshot known = project.withContent(new Pack(documents, List.of())).snapshot();
        List<Diagnostic> hints = Stream.of(
                        new Pack(documents, chosen.isEmpty() ? project.content().hints() : List.of()).check(known),
                        needs.danglingIn(documents, known),
                        writer.loss().stream().toList())
                .flatMap(List::stream)
                .toList();
        return new Export(
                documents.stream()
                        .filter(document -> !document.type().isFolder())
                        .toList(),
                hints,
                tests);
    }

    /** What reading it back has shown, as a sentence. */
    public String verdict() {
        long failed = tests.stream().filter(test -> !test.passed()).count();
        return tests.isEmpty()
                ? "It has no tests."
                : failed == 0
                        ? "It passes " + Words.count(tests.size(), "test") + "."
                        : "It fails " + failed + " of " + Words.count(tests.size(), "test") + ".";
    }
}
