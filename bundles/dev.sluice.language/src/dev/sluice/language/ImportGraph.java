package dev.sluice.language;

import static java.util.Comparator.comparing;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.language.program.ModuleSet;
import dev.sluice.project.DependencyGraph;
import dev.sluice.syntax.xslt.ParsedStylesheet;
import dev.sluice.xslt.CompilationResult;
import dev.sluice.xslt.XsltEngine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Which stylesheets of one snapshot take in which. It is worked out once for all their analyses, so that checking them all
 * takes time in proportion to their number. Any thread may use it.
 */
final class ImportGraph {

    /**
     * @param importers those that name each stylesheet directly
     * @param tops for each, those above it that nothing else leads to. Of a cycle that nothing imports, that is any one.
     */
    private record Links(
            Map<ParsedStylesheet, List<ParsedStylesheet>> importers,
            Map<ParsedStylesheet, List<ParsedStylesheet>> tops) {}

    private final DependencyGraph references;
    private final Function<Document, ParsedStylesheet> parser;
    private final Map<String, ParsedStylesheet> stylesheets = new ConcurrentHashMap<>();
    private final Map<List<ParsedStylesheet>, ModuleSet> moduleSets = new ConcurrentHashMap<>();
    private final Map<ParsedStylesheet, List<CompilationResult.Problem>> problems = new ConcurrentHashMap<>();
    private @Nullable Links links;

    ImportGraph(Snapshot documents, Function<Document, ParsedStylesheet> parser) {
        this.parser = parser;
        references = new DependencyGraph(documents, this::stylesheetOf);
    }

    DependencyGraph references() {
        return references;
    }

    Snapshot documents() {
        return references.documents();
    }

    /** The first text that it is given for a document stands for that document from then on. */
    ParsedStylesheet stylesheetOf(Document document) {
        return stylesheets.computeIfAbsent(document.uuid(), _ -> parser.apply(document));
    }

    Optional<ParsedStylesheet> imported(String href) {
        return XsltEngine.candidatesFor(href, documents()).stream().findFirst().map(this::stylesheetOf);
    }

    private List<ParsedStylesheet> importsOf(ParsedStylesheet stylesheet) {
        return references.importsOf(stylesheet.document()).stream()
                .map(this::stylesheetOf)
                .toList();
    }

    Set<ParsedStylesheet> programOf(ParsedStylesheet main) {
        return addProgramOf(main, new LinkedHashSet<>());
    }

    /** @param programs holds the whole program of each stylesheet that it holds */
    Set<ParsedStylesheet> addProgramOf(ParsedStylesheet main, Set<ParsedStylesheet> programs) {
        return addReached(main, this::importsOf, programs);
    }

    /** In order of UUID. */
    List<ParsedStylesheet> importersOf(ParsedStylesheet module) {
        Map<ParsedStylesheet, List<ParsedStylesheet>> importers = links().importers;
        return addReached(module, stylesheet -> importers.getOrDefault(stylesheet, List.of()), new LinkedHashSet<>())
                .stream()
                .skip(1)
                .sorted(comparing(stylesheet -> stylesheet.document().uuid()))
                .toList();
    }

    /** Those that take it in and that nothing takes in; or, if there are none, itself. */
    List<ParsedStylesheet> mainsOf(ParsedStylesheet module) {
        List<ParsedStylesheet> mains = topsOf(module).stream()
                .filter(top -> !links().importers.containsKey(top))
                .toList();
        return mains.isEmpty() ? List.of(module) : mains;
    }

    ModuleSet compiledWith(ParsedStylesheet module) {
        return moduleSets.computeIfAbsent(
                topsOf(module),
                tops -> new ModuleSet(tops.stream()
                        .flatMap(top -> programOf(top).stream())
                        .distinct()
                        .toList()));
    }

    /** No lock is held while it compiles, as that may never end. */
    List<CompilationResult.Problem> problemsOf(ParsedStylesheet main, XsltEngine xslt, Cancellation cancellation) {
        if (!problems.containsKey(main)) {
            problems.put(
                    main,
                    xslt.compile(main.document(), documents(), cancellation).problems());
        }
        return problems.get(main);
    }

    private List<ParsedStylesheet> topsOf(ParsedStylesheet module) {
        return module.document().type().equals(DocumentType.XSLT)
                ? links().tops.getOrDefault(module, List.of(module))
                : List.of(module);
    }

    private synchronized Links links() {
        Links known = links;
        if (known == null) {
            known = link(documents().all(DocumentType.XSLT).stream()
                    .map(this::stylesheetOf)
                    .toList());
            links = known;
        }
        return known;
    }

    private Links link(List<ParsedStylesheet> all) {
        Map<ParsedStylesheet, List<ParsedStylesheet>> importers = new HashMap<>();
        for (ParsedStylesheet stylesheet : all) {
            importsOf(stylesheet).stream()
                    .filter(module -> module != stylesheet)
                    .forEach(module -> importers
                            .computeIfAbsent(module, _ -> new ArrayList<>())
                            .add(stylesheet));
        }
        Map<ParsedStylesheet, List<ParsedStylesheet>> tops = new HashMap<>();
        for (ParsedStylesheet top :
                all.stream().sorted(comparing(importers::containsKey)).toList()) {
            if (!tops.containsKey(top)) {
                programOf(top)
                        .forEach(module -> tops.computeIfAbsent(module, _ -> new ArrayList<>())
                                .add(top));
            }
        }
        return new Links(importers, tops);
    }

    /** The start, and then the nearest first. */
    private static Set<ParsedStylesheet> addReached(
            ParsedStylesheet start,
            Function<ParsedStylesheet, List<ParsedStylesheet>> neighbours,
            Set<ParsedStylesheet> reached) {
        for (Queue<ParsedStylesheet> waiting = new ArrayDeque<>(List.of(start)); !waiting.isEmpty(); waiting.remove()) {
            if (reached.add(waiting.element())) {
                waiting.addAll(neighbours.apply(waiting.element()));
            }
        }
        return reached;
    }
}
