package dev.sluice.project;

import static java.util.stream.Collectors.toSet;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pack.Pack;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.PackWriter;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.core.io.AtomicFile;
import dev.sluice.pipeline.Engine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A pack that has been made, read back and tested.
 *
 * @param documents those in it, but the folders
 * @param faults the files that could not be read, and the code that does not load
 * @param hints about what a server will make of it
 * @param tests those of its pipelines, run against the zip
 * @param outcome whether it has taken the place of any earlier file
 */
public record Export(
        List<Document> documents,
        List<Diagnostic> faults,
        List<Diagnostic> hints,
        List<TestResult> tests,
        Outcome outcome) {

    public enum Outcome {
        WRITTEN,
        /** It would be written if the order said so. */
        UNPROVEN,
        UNREADABLE
    }

    /**
     * What to export.
     *
     * @param chosen empty for all of the project's own documents; what they need is added
     * @param evenIfUnproven whether to write it though its code or its tests fail. A file that cannot be read is never packed.
     */
    public record Order(List<Document> chosen, Path zip, PackFormat format, boolean evenIfUnproven) {}

    public static Export write(Project project, Order order, Engine engine, Cancellation cancellation) throws Refusal {
        new ProtectedFiles().add(project).addExpectedResults(project).check(order.zip);
        Pack pack = order.chosen.isEmpty() ? project.content() : partOf(project, order.chosen);
        if (pack.documents().isEmpty() && pack.omissions().isEmpty()) {
            throw new Refusal(ProjectCodes.PROJECT_INVALID.fatal(
                    "The project " + project.name() + " has no documents to export."));
        }
        List<Document> documents = pack.documents().stream()
                .filter(document -> !document.type().isFolder())
                .toList();
        List<Diagnostic> unreadable =
                pack.faults().stream().map(fault -> fault.at(Severity.ERROR)).toList();
        if (!unreadable.isEmpty()) {
            return new Export(documents, unreadable, List.of(), List.of(), Outcome.UNREADABLE);
        }
        Snapshot known = project.withContent(pack).snapshot();
        List<Diagnostic> faults = new ArrayList<>(PackedCode.faultsIn(pack.documents(), known, engine, cancellation));
        List<Path> tests = testsOf(project, order.chosen.isEmpty() ? Optional.empty() : Optional.of(documents));
        faults.addAll(TestResult.misspeltKeysBeside(tests, project));
        PackWriter writer = new PackWriter(pack.documents(), order.format);
        List<Diagnostic> hints = Stream.concat(pack.hintsIn(known).stream(), writer.loss().stream())
                .toList();
        try (AtomicFile zip = new AtomicFile(order.zip)) {
            zip.stream().write(writer.toZip());
            zip.finish();
            Project server = project.withContent(Pack.read(zip.draft(), order.zip));
            List<TestResult> results = tests.stream()
                    .map(test -> TestResult.of(test, server, engine, cancellation))
                    .toList();
            boolean written =
                    order.evenIfUnproven || faults.isEmpty() && results.stream().allMatch(TestResult::passed);
            if (written) {
                cancellation.check();
                zip.commit();
            }
            return new Export(documents, faults, hints, results, written ? Outcome.WRITTEN : Outcome.UNPROVEN);
        } catch (IOException e) {
            throw new Refusal(FileFaults.unwritable(order.zip, e));
        }
    }

    /** Some documents and all that they need, with the feeds of their samples and the folders that hold them. */
    private static Pack partOf(Project project, List<Document> chosen) {
        Snapshot all = project.snapshot();
        DependencyGraph graph = new DependencyGraph(all);
        Set<String> needed = graph.closureOf(chosen);
        List<Document> start = new ArrayList<>(chosen);
        for (Path sample : project.samples()) {
            JsonObject settings = Samples.readOrEmpty(sample);
            if (Samples.pipelinesOf(settings, all).anyMatch(pipeline -> needed.contains(pipeline.uuid()))) {
                Stream.concat(Stream.of(Samples.feedOf(settings)), Samples.referenceFeedsOf(settings).stream())
                        .forEach(feed -> start.addAll(all.named(DocumentType.FEED, feed)));
            }
        }
        Set<String> uuids = graph.closureOf(start);
        // What was left out, and cannot even be told by its UUID, may be needed too.
        return new Pack(
                project.content().documents().stream()
                        .filter(document -> uuids.contains(document.uuid()))
                        .toList(),
                List.of(),
                project.content().omissions().stream()
                        .filter(fault -> fault.uuid().isEmpty() || fault.concerns(uuids))
                        .toList());
    }

    /** A test is left out only if it plainly runs some other pipeline. */
    private static List<Path> testsOf(Project project, Optional<List<Document>> part) throws Refusal {
        Snapshot all = project.snapshot();
        Set<String> packed = part.orElse(List.of()).stream().map(Document::uuid).collect(toSet());
        return project.tests().stream()
                .filter(test -> {
                    List<Document> pipelines =
                            Samples.pipelinesOf(Samples.readOrEmpty(test), all).toList();
                    return part.isEmpty()
                            || pipelines.isEmpty()
                            || pipelines.stream().anyMatch(pipeline -> packed.contains(pipeline.uuid()));
                })
                .toList();
    }

    /** All that keeps it from being proven. */
    public List<Diagnostic> failures() {
        return Stream.concat(
                        faults.stream(),
                        tests.stream().filter(test -> !test.passed()).map(TestResult::failure))
                .toList();
    }

    /** What reading it back has shown, as a sentence. */
    public String verdict() {
        long failed = tests.stream().filter(test -> !test.passed()).count();
        if (!faults.isEmpty()) {
            return "It has " + Words.count(faults.size(), "fault") + ".";
        }
        return tests.isEmpty()
                ? "Its code loads, but it has no tests."
                : failed == 0
                        ? "It passes " + Words.count(tests.size(), "test") + "."
                        : "It fails " + failed + " of " + Words.count(tests.size(), "test") + ".";
    }
}
