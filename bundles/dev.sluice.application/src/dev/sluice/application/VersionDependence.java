package dev.sluice.application;

import static java.util.stream.Collectors.toSet;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.pipeline.Engine;
import dev.sluice.project.DependencyGraph;
import dev.sluice.project.NameUse;
import java.util.List;
import java.util.Set;

/**
 * Finds where a pack's results depend on the server's version, so that an export can ask for one that is not named.
 *
 */
final class VersionDependence {
    private VersionDependence() {}

    /**
     * An ERROR at each such place in the stylesheets that the pack holds or uses, those of libraries included. They are listed
     * whether or not a version is named, and even in a stylesheet that does not compile without one.
     *
     * @param graph that of the pack's documents, over the libraries
     */
    static List<Diagnostic> in(List<Document> packed, DependencyGraph graph, Engine engine, Cancellation cancellation) {
        Snapshot known = graph.documents();
        List<Document> needed = graph.closureOf(packed).stream()
                .sorted()
                .flatMap(uuid -> known.find(uuid).stream())
                .toList();
        Set<String> imported = needed.stream()
                .flatMap(user -> graph.namesIn(user).stream())
                .filter(use -> use instanceof NameUse.Literal literal && !literal.conditional())
                .flatMap(use -> graph.targetsOf(use).stream())
                .map(Document::uuid)
                .collect(toSet());
        // A module is read with those that import it, since it may rely on what they declare.
        return needed.stream()
                .filter(document -> document.type().equals(DocumentType.XSLT)
                        && !document.text().isBlank()
                        && !imported.contains(document.uuid()))
                .flatMap(main -> engine.xslt().compile(main, known, cancellation).versionedCalls().stream())
                .distinct()
                .toList();
    }
}
