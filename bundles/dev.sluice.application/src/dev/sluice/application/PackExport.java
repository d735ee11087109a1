package dev.sluice.application;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.content.pack.DocumentFingerprint;
import dev.sluice.content.pack.Pack;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.PackWriter;
import dev.sluice.content.pack.V2Detail;
import dev.sluice.core.Cancellation;
import dev.sluice.core.StroomVersion;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.io.AtomicFile;
import dev.sluice.exchange.AddedFilters;
import dev.sluice.exchange.PackContents;
import dev.sluice.exchange.ServerChecklist;
import dev.sluice.language.DocumentAnalyser;
import dev.sluice.pipeline.Engine;
import dev.sluice.project.Project;
import dev.sluice.project.ProjectCodes;
import dev.sluice.project.ProtectedFiles;
import dev.sluice.project.SampleStore;
import dev.sluice.testing.TestResult;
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
 * @param checklist what is left to do with it
 */
public record PackExport(
        List<Document> documents,
        List<Diagnostic> faults,
        List<Diagnostic> hints,
        List<TestResult> tests,
        Outcome outcome,
        ServerChecklist checklist) {
    private static final StroomVersion FIRST_WITH_V2 = StroomVersion.of(7, 11);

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
     * @param format empty for V1, unless that would lose something
     * @param evenIfUnproven whether to write it though its code or its tests fail. A file that cannot be read is never packed.
     */
    public record Order(
            List<Document> chosen,
            Path zip,
            Optional<PackFormat> format,
            AddedFilters filters,
            boolean evenIfUnproven) {
        public Order of(List<Document> others) {
            return new Order(others, zip, format, filters, evenIfUnproven);
        }

        public Order forced() {
            return new Order(chosen, zip, format, filters, true);
        }
    }

    public static PackExport write(Project project, Order order, Engine engine, Cancellation cancellation)
            throws Refusal {
        new ProtectedFiles().add(project).addExpectedResults(project).check(order.zip);
        DocumentAnalyser analyser = new DocumentAnalyser(engine.xslt());
        Snapshot whole = project.snapshot();
        PackContents contents = new PackContents(project, analyser.referencesIn(whole), order.chosen);
        Pack chosen = contents.chosen();
        if (chosen.documents().isEmpty() && chosen.omissions().isEmpty()) {
            throw new Refusal(ProjectCodes.PROJECT_INVALID.fatal(
                    "The project " + project.name() + " has no documents to export."));
        }
        List<Diagnostic> unreadable =
                chosen.faults().stream().map(fault -> fault.at(Severity.ERROR)).toList();
        if (!unreadable.isEmpty()) {
            return new PackExport(
                    List.of(), unreadable, List.of(), List.of(), Outcome.UNREADABLE, ServerChecklist.NONE);
        }
        List<Document> leaving = contents.leaving(order.filters, cancellation);
        List<Document> documents =
                leaving.stream().filter(document -> !document.type().isFolder()).toList();
        // The analyser keeps its index for the same snapshot, and its parsed stylesheets for a part of it.
        Snapshot known =
                order.chosen.isEmpty() ? whole : project.withContent(chosen).snapshot();
        PackedCode code = new PackedCode(chosen.documents(), known, analyser, engine);
        List<Diagnostic> hints = new ArrayList<>(code.references().hintsFor(chosen));
        PackFormat format = formatOf(leaving, order, project.stroomVersion(), hints::add);
        PackWriter writer = new PackWriter(leaving, format);
        writer.loss().ifPresent(hints::add);

        List<Path> tests = testsOf(project, order.chosen.isEmpty() ? Optional.empty() : Optional.of(documents));
        List<Diagnostic> faults = faultsIn(project, chosen, leaving, code, engine, cancellation);
        faults.addAll(contents.namingFaults());
        faults.addAll(TestResult.misspeltKeysBeside(tests, project));
        try (AtomicFile zip = new AtomicFile(order.zip)) {
            zip.stream().write(writer.toZip());
            zip.finish();
            Pack written = Pack.read(zip.draft(), order.zip);
            List<TestResult> results = run(tests, project.withContent(written), engine, cancellation);
            if (faults.isEmpty() && results.stream().allMatch(TestResult::passed)) {
                contents.underOldNames(written)
                        .ifPresent(kept -> faults.addAll(
                                faultsUnderOldNames(project.withContent(kept), tests, analyser, engine, cancellation)));
            }
            boolean kept =
                    order.evenIfUnproven || faults.isEmpty() && results.stream().allMatch(TestResult::passed);
            if (kept) {
                cancellation.check();
                zip.commit();
            }
            return new PackExport(
                    documents,
                    faults,
                    hints,
                    results,
                    kept ? Outcome.WRITTEN : Outcome.UNPROVEN,
                    contents.checklistFor(documents, format));
        } catch (IOException e) {
            throw new Refusal(FileFaults.unwritable(order.zip, e));
        }
    }

    /** What can be found in the code without running a test. */
    private static List<Diagnostic> faultsIn(
            Project project,
            Pack chosen,
            List<Document> leaving,
            PackedCode code,
            Engine engine,
            Cancellation cancellation) {
        List<Diagnostic> faults = new ArrayList<>();
        if (project.stroomVersion().isEmpty()) {
            VersionDependence.in(chosen.documents(), code.references(), engine, cancellation)
                    .forEach(call -> faults.add(
                            call.withMessage(call.message() + " " + call.code().advice())));
        }
        faults.addAll(code.loadFaults(cancellation));
        // A stylesheet that is as the server gave it can do no new harm there.
        leaving.stream()
                .filter(document ->
                        document.type().equals(DocumentType.XSLT) && DocumentFingerprint.isVersionDerived(document))
                .flatMap(document -> code.references().documents().find(document.uuid()).stream())
                .flatMap(stylesheet -> code.refusedOutputOf(stylesheet, cancellation))
                .forEach(faults::add);

        return faults;
    }

    /** @param log is told why, if V2 is chosen unasked */
    private static PackFormat formatOf(
            List<Document> documents, Order order, Optional<StroomVersion> server, DiagnosticLog log) throws Refusal {
        Optional<StroomVersion> old = server.filter(version -> version.isBefore(FIRST_WITH_V2));
        if (old.isPresent() && order.format.equals(Optional.of(PackFormat.V2))) {
            throw new Refusal(ProjectCodes.USAGE.fatal("Stroom " + old.get() + " cannot import a V2 pack, which needs "
                    + FIRST_WITH_V2 + ". Export V1, or name a later version."));
        }
        List<V2Detail> details = V2Detail.in(documents);
        if (order.format.isPresent() || old.isPresent() || details.isEmpty()) {
            return order.format.orElse(PackFormat.V1);
        }
        log.report(ProjectCodes.EXPORT_NEEDS_V2.info(
                "The pack is V2, and needs Stroom " + FIRST_WITH_V2 + " or later, since V1 would lose "
                        + details.stream().map(V2Detail::words).collect(joining(", and ")) + "."));
        return PackFormat.V2;
    }

    private static List<TestResult> run(List<Path> tests, Project server, Engine engine, Cancellation cancellation) {
        return tests.stream()
                .map(test -> TestResult.of(test, server, engine, cancellation))
                .toList();
    }

    /** The proof again, on a server whose import has kept the names that it had. */
    private static List<Diagnostic> faultsUnderOldNames(
            Project server, List<Path> tests, DocumentAnalyser analyser, Engine engine, Cancellation cancellation) {
        return Stream.concat(
                        new PackedCode(server.content().documents(), server.snapshot(), analyser, engine)
                                .loadFaults(cancellation).stream(),
                        run(tests, server, engine, cancellation).stream()
                                .filter(test -> !test.passed())
                                .map(TestResult::failure))
                .map(fault -> ProjectCodes.EXPORT_NEEDS_NEW_NAME
                        .error("The pack fails on a server that keeps the old names. " + fault.message())
                        .at(fault.place()))
                .toList();
    }

    /** A test is left out only if it plainly runs some other pipeline. */
    private static List<Path> testsOf(Project project, Optional<List<Document>> part) throws Refusal {
        Snapshot all = project.snapshot();
        Set<String> packed = part.orElse(List.of()).stream().map(Document::uuid).collect(toSet());
        return project.tests().stream()
                .filter(test -> {
                    List<Document> pipelines = SampleStore.pipelinesOf(SampleStore.readOrEmpty(test), all)
                            .toList();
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
            return "It has " + MessageText.count(faults.size(), "fault") + ".";
        }
        return tests.isEmpty()
                ? "Its code loads, but it has no tests."
                : failed == 0
                        ? "It passes " + MessageText.count(tests.size(), "test") + "."
                        : "It fails " + failed + " of " + MessageText.count(tests.size(), "test") + ".";
    }
}
