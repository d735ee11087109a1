package dev.sluice.application;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.language.DocumentAnalyser;
import dev.sluice.language.SampleFacts;
import dev.sluice.language.check.ProblemFinder;
import dev.sluice.language.snippet.TeamSnippets;
import dev.sluice.pipeline.AuxiliaryRun;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.RunRequest;
import dev.sluice.pipeline.element.ElementCatalogue;
import dev.sluice.pipeline.run.PipelineCodes;
import dev.sluice.project.Project;
import dev.sluice.project.Provenance;
import dev.sluice.project.Sample;
import dev.sluice.project.UnsavedFiles;
import dev.sluice.syntax.MarkupScanner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds what is wrong in a project, without running it. */
public final class ProjectCheck {
    private ProjectCheck() {}

    /** Checks a project as it is saved. Its samples are parsed from end to end, to find the fields that they never have. */
    public static List<Diagnostic> withSamples(Project project, Engine engine, Cancellation cancellation)
            throws Refusal, IOException {
        SampleFacts evidence =
                new ParsedFacts(engine, requestsOf(project, UnsavedFiles.NONE, DiagnosticLog.DISCARD), cancellation);
        return of(project, UnsavedFiles.NONE, new DocumentAnalyser(engine.xslt()), evidence, cancellation);
    }

    /** The worst first, and then by place. */
    public static List<Diagnostic> of(
            Project project,
            UnsavedFiles edits,
            DocumentAnalyser analyser,
            SampleFacts evidence,
            Cancellation cancellation) {
        Project edited = project.with(edits);
        Snapshot documents = edited.snapshot();
        List<Diagnostic> found = new ArrayList<>(project.hints());
        edited.content().faults().forEach(fault -> found.add(fault.at(Severity.ERROR)));
        found.addAll(analyser.referencesIn(documents).hintsFor(edited.content()));
        TeamSnippets.in(project.ownFolder(), found::add);
        try {
            Provenance.in(project.ownFolder());
        } catch (Refusal unreadable) {
            found.addAll(unreadable.reasons());
        }
        for (Document document : edited.content().documents()) {
            cancellation.check();
            if (document.type().equals(DocumentType.PIPELINE)) {
                try {
                    ElementCatalogue.assemble(document, documents).hints().forEach(found::add);
                } catch (Refusal refusal) {
                    refusal.reasons().forEach(reason -> found.add(reason.at(document.place())));
                }
            } else if (MarkupScanner.scannerFor(document.type()).isPresent()) {
                ProblemFinder.in(analyser.analyse(document, documents, evidence), cancellation)
                        .forEach(problem -> found.add(problem.diagnostic()));
            }
        }
        // A sample that cannot run for a file which is already listed adds nothing.
        Set<String> listed = found.stream().map(Diagnostic::message).collect(toSet());
        requestsOf(edited, edits, fault -> {
            if (!listed.contains(fault.message()) || fault.severity() == Severity.HINT) {
                found.add(fault);
            }
        });
        return found.stream().sorted(comparing(Diagnostic::severity).reversed()).toList();
    }

    /** The runs of those samples that are sound, and of their context and raw reference data. */
    private static List<RunRequest> requestsOf(Project project, UnsavedFiles edits, DiagnosticLog log) {
        List<RunRequest> requests = new ArrayList<>();
        for (Path folder : project.samples()) {
            try {
                Sample sample = Sample.read(folder, edits);
                sample.hints().forEach(log::report);
                RunRequest request = sample.toRequest(project, TrustGrants.NONE);
                request.assemble();
                requests.add(request);
                AuxiliaryRun.allOf(request).forEach(side -> requests.add(side.request()));
            } catch (Refusal refusal) {
                refusal.reasons().stream()
                        .filter(reason -> !reason.is(PipelineCodes.PIPELINE_REFUSED))
                        .forEach(reason -> log.report(
                                reason.place() == null
                                        ? reason.at(SourceLocation.inFile(
                                                folder.resolve(Sample.FILE).toString()))
                                        : reason));
            }
        }
        return requests;
    }
}
