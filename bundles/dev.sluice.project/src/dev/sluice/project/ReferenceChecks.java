package dev.sluice.project;

import static java.util.stream.Collectors.toSet;

import dev.sluice.content.ContentCodes;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.content.pack.Pack;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the references of a pack that lead nowhere, or to more than one document. */
final class ReferenceChecks {
    private ReferenceChecks() {}

    /**
     * These, after the hints about the pack's own files.
     *
     * @param graph of all that its references may lead to
     */
    static List<Diagnostic> hintsFor(Pack pack, DependencyGraph graph) {
        return Stream.of(
                        pack.allHints().stream(),
                        pack.documents().stream().flatMap(user -> danglingIn(user, graph.documents())),
                        namesakesIn(pack.documents(), graph))
                .flatMap(Function.identity())
                .toList();
    }

    private static Stream<Diagnostic> danglingIn(Document user, Snapshot documents) {
        return DependencyGraph.referencesOf(user)
                .distinct()
                .filter(used -> documents.find(used.uuid()).isEmpty())
                .map(used -> ContentCodes.PACK_DANGLING_REFERENCE
                        .hint(user + " uses " + used + ", which is not here.")
                        .at(user.place()));
    }

    /** A feed is always found by its name. The stylesheets are read only if something else shares one. */
    private static Stream<Diagnostic> namesakesIn(List<Document> own, DependencyGraph graph) {
        Map<DocumentRef, Document> shared = new LinkedHashMap<>();
        for (DocumentType type : List.of(DocumentType.FEED, DocumentType.XSLT, DocumentType.DICTIONARY)) {
            own.stream()
                    .filter(document -> document.type().equals(type)
                            && graph.documents().named(type, document.name()).size() > 1)
                    .forEach(document -> shared.putIfAbsent(new DocumentRef(type, "", document.name()), document));
        }
        Set<DocumentRef> sought = own.stream()
                .filter(_ -> !shared.isEmpty())
                .flatMap(user -> graph.namesIn(user).stream())
                .flatMap(use -> use instanceof NameUse.Literal literal
                        ? Stream.of(new DocumentRef(literal.type(), "", literal.name()))
                        : Stream.<DocumentRef>empty())
                .collect(toSet());
        return shared.entrySet().stream()
                .filter(name -> name.getKey().type().equals(DocumentType.FEED) || sought.contains(name.getKey()))
                .map(Map.Entry::getValue)
                .map(document -> ContentCodes.PACK_DUPLICATE_NAME
                        .hint(graph.documents()
                                        .named(document.type(), document.name())
                                        .size() + " " + document.type() + " documents are named "
                                + MessageText.quote(document.name()) + ".")
                        .at(document.place()));
    }
}
