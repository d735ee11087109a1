package dev.sluice.application;

import static java.util.stream.Collectors.toSet;

import dev.sluice.content.ContentCodes;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.content.pipeline.PipelineLayer;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.language.DocumentAnalyser;
import dev.sluice.language.SampleFacts;
import dev.sluice.language.check.CheckCodes;
import dev.sluice.language.check.ProblemFinder;
import dev.sluice.language.check.SourceProblem;
import dev.sluice.parsers.ParserCodes;
import dev.sluice.pipeline.Engine;
import dev.sluice.pipeline.element.ElementCatalogue;
import dev.sluice.project.DependencyGraph;
import dev.sluice.project.NameUse;
import dev.sluice.syntax.MarkupScanner;
import dev.sluice.xslt.CompilationResult;
import dev.sluice.xslt.XsltEngine;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Loads all the code in a pack, as a server would, and finds what it names that is nowhere. */
final class PackedCode {

    private final List<Document> packed;
    private final Snapshot known;
    private final DocumentAnalyser analyser;
    private final DependencyGraph graph;
    private final XsltEngine xslt;
    private final Set<Diagnostic> faults = new LinkedHashSet<>();

    /** The lines that name a missing document. The compiler's complaint about one would only say the same again. */
    private final Set<SourceLocation> dangling = new HashSet<>();

    /** @param known the pack's documents, over the libraries */
    PackedCode(List<Document> packed, Snapshot known, DocumentAnalyser analyser, Engine engine) {
        this.packed = packed;
        this.known = known;
        xslt = engine.xslt();
        this.analyser = analyser;
        graph = analyser.referencesIn(known);
    }

    DependencyGraph references() {
        return graph;
    }

    List<Diagnostic> loadFaults(Cancellation cancellation) {
        packed.forEach(this::findMissing);
        Set<String> modules = modules();
        for (Document document : packed) {
            cancellation.check();
            if (document.type().equals(DocumentType.PIPELINE)) {
                loadPipeline(document, cancellation);
            } else if (document.type().equals(DocumentType.XSLT)) {
                if (!modules.contains(document.uuid())) {
                    compile(document, cancellation);
                }
            } else if (MarkupScanner.scannerFor(document.type()).isPresent()) {
                problemsIn(document, cancellation)
                        .filter(fault -> fault.severity() == Severity.FATAL)
                        .forEach(faults::add);
            }
        }
        return List.copyOf(faults);
    }

    /** The places where a stylesheet writes what its pipeline's schema is sure to refuse, though no test may reach them. */
    Stream<Diagnostic> refusedOutputOf(Document stylesheet, Cancellation cancellation) {
        return problemsIn(stylesheet, cancellation)
                .filter(fault -> fault.is(CheckCodes.OUTPUT_FORBIDDEN)
                        && fault.severity().isFault());
    }

    private Stream<Diagnostic> problemsIn(Document document, Cancellation cancellation) {
        return ProblemFinder.in(analyser.analyse(document, known, SampleFacts.NONE), cancellation).stream()
                .map(SourceProblem::diagnostic);
    }

    private void findMissing(Document user) {
        for (NameUse use : graph.namesIn(user)) {
            use.certain()
                    .filter(_ -> graph.targetsOf(use).isEmpty())
                    .ifPresent(name -> addMissing(user, use.type() + " " + MessageText.quote(name), use.place()));
        }
        user.imports().stream()
                .filter(imported -> user.type().equals(DocumentType.DICTIONARY)
                        && known.find(imported.uuid()).isEmpty())
                .forEach(imported -> addMissing(user, imported.toString(), user.place()));
    }

    private void addMissing(Document user, String used, SourceLocation place) {
        dangling.add(lineOf(place));
        faults.add(ContentCodes.PACK_DANGLING_REFERENCE
                .error(
                        user + " uses " + used
                                + ", which is in neither the project nor a library. Add it to the project; or, if"
                                + " the server has it, add the pack that holds it as a library, with --library or sluice library add.")
                .at(place));
    }

    /** A module may rely on what its importers declare, so it is compiled with them. Those that only import each other are not. */
    private Set<String> modules() {
        Set<String> imported =
                packed.stream().flatMap(this::importsOf).map(Document::uuid).collect(toSet());
        Deque<Document> waiting = packed.stream()
                .filter(document -> !imported.contains(document.uuid()))
                .flatMap(this::importsOf)
                .collect(Collectors.toCollection(ArrayDeque::new));
        Set<String> reached = new HashSet<>();
        while (!waiting.isEmpty()) {
            Document module = waiting.pop();
            if (reached.add(module.uuid())) {
                importsOf(module).forEach(waiting::add);
            }
        }
        return reached;
    }

    private Stream<Document> importsOf(Document user) {
        return graph.importsOf(user).stream();
    }

    /** A parent or a stylesheet that is nowhere may be one that only the server has, and gets a hint from the pack's checks. */
    private void loadPipeline(Document pipeline, Cancellation cancellation) {
        try {
            ElementCatalogue.assemble(pipeline, known);
        } catch (Refusal refusal) {
            refusal.reasons().stream()
                    .filter(reason -> !reason.code().equals(ContentCodes.DOCUMENT_MISSING))
                    .forEach(reason -> faults.add(reason.at(pipeline.place())));
        }
        Stream.concat(
                        PipelineLayer.of(pipeline).uses().stream().flatMap(used -> known.find(used.uuid()).stream()),
                        graph.namesIn(pipeline).stream()
                                .filter(use -> use instanceof NameUse.OfElement element && element.isExact())
                                .flatMap(use -> graph.targetsOf(use).stream()))
                .forEach(used -> {
                    if (used.type().equals(DocumentType.XSLT)) {
                        compile(used, cancellation);
                    } else if (used.type().equals(DocumentType.TEXT_CONVERTER)
                            && used.text().isBlank()) {
                        faults.add(ParserCodes.CONVERTER_INVALID
                                .fatal(used + " is empty.")
                                .at(used.place()));
                    }
                });
    }

    /** A filter passes its events through a blank stylesheet. */
    private void compile(Document stylesheet, Cancellation cancellation) {
        if (!stylesheet.text().isBlank()) {
            xslt.compile(stylesheet, known, cancellation).problems().stream()
                    .map(CompilationResult.Problem::diagnostic)
                    .filter(fault -> fault.severity().isFault()
                            && !(fault.place() instanceof SourceLocation place && dangling.contains(lineOf(place))))
                    .forEach(faults::add);
        }
    }

    private static SourceLocation lineOf(SourceLocation place) {
        return place.at(place.position().line(), 0);
    }
}
