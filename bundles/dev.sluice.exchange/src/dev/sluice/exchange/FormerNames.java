package dev.sluice.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.LoaderSetting;
import dev.sluice.content.Snapshot;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pack.Pack;
import dev.sluice.content.pipeline.PipelineLayer;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.project.DependencyGraph;
import dev.sluice.project.NameUse;
import dev.sluice.project.ProjectCodes;
import dev.sluice.project.Provenance;
import dev.sluice.syntax.TextEdit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The names that a server may still have. By default its import keeps the name of a document that it knows, and it deletes
 * nothing. So a pack must not rely on a name that was given here, nor on one that a renamed or deleted document once had.
 */
final class FormerNames {
    private final Provenance provenance;
    private final Snapshot documents;
    private final DependencyGraph graph;

    /** By UUID, oldest first. A deleted document has an entry too. */
    private final Map<String, List<DocumentRef>> former = new TreeMap<>();

    /** For each document whose name a server may lack, or may have twice, the former name that is the cause. */
    private final Map<String, DocumentRef> doubts = new HashMap<>();

    FormerNames(Provenance provenance, Snapshot documents, DependencyGraph graph) {
        this.provenance = provenance;
        this.documents = documents;
        this.graph = graph;
        for (Provenance.Entry entry : provenance.entries()) {
            DocumentType type = entry.document().type();
            String uuid = entry.document().uuid();
            Optional<String> current = documents.find(uuid).map(Document::name);
            for (String name : entry.names()) {
                if (!current.equals(Optional.of(name))) {
                    DocumentRef old = new DocumentRef(type, uuid, name);
                    former.computeIfAbsent(uuid, _ -> new ArrayList<>()).add(old);
                    current.ifPresent(_ -> doubts.putIfAbsent(uuid, old));
                    documents.named(type, name).forEach(namesake -> doubts.putIfAbsent(namesake.uuid(), old));
                }
            }
        }
    }

    /** The names that a document has had before, oldest first. */
    List<String> of(Document document) {
        return former.getOrDefault(document.uuid(), List.of()).stream()
                .map(DocumentRef::name)
                .toList();
    }

    boolean isInDoubt(Document document) {
        return doubts.containsKey(document.uuid());
    }

    /** A stylesheet that finds by UUID each import and dictionary whose name is in doubt. Any other document is untouched. */
    Document pinned(Document user) {
        List<TextEdit> edits = new ArrayList<>();
        for (NameUse use : doubts.isEmpty() ? List.<NameUse>of() : graph.namesIn(user)) {
            if (use instanceof NameUse.Literal literal) {
                doubtfulTargetOf(literal)
                        .ifPresent(target -> edits.add(
                                new TextEdit(literal.range(), literal.spelling().apply(byUuid(target)))));
            }
        }
        // Writing its text back would replace each byte that is not UTF-8.
        boolean editable = !edits.isEmpty()
                && Arrays.equals(user.body().bytes(), user.text().getBytes(UTF_8));
        return editable ? user.withText(TextEdit.apply(user.sourceText(), edits)) : user;
    }

    private Optional<Document> doubtfulTargetOf(NameUse.Literal literal) {
        List<Document> targets = literal.targetsIn(documents);
        return targets.stream()
                .findFirst()
                .filter(target -> targets.size() == 1 && literal.mayName(target.name()) && isInDoubt(target));
    }

    /** Stroom ignores the name in an import, which is there for the reader. It keeps only what no URI parser would mind. */
    private static String byUuid(Document target) {
        return target.type().equals(DocumentType.XSLT)
                ? "uuid='" + target.uuid() + "', name='" + target.name().replaceAll("[^\\w .-]", "_") + "'"
                : target.uuid();
    }

    /** Whether a stylesheet names a renamed document. If the server takes that name, its own copy of the stylesheet loses it. */
    boolean namesRenamed(Document user, Set<String> among) {
        return !former.isEmpty()
                && graph.namesIn(user).stream()
                        .flatMap(use -> use instanceof NameUse.Literal literal
                                ? doubtfulTargetOf(literal).stream()
                                : Stream.empty())
                        .anyMatch(target -> among.contains(target.uuid()) && former.containsKey(target.uuid()));
    }

    /**
     * The places that rely on a name in doubt, and cannot be made to use a UUID.
     *
     * @param feeds gives those of a pipeline
     */
    List<Diagnostic> faultsIn(Document user, Function<Document, List<Document>> feeds) {
        if (doubts.isEmpty()) {
            return List.of();
        }
        List<Diagnostic> faults = new ArrayList<>();
        for (NameUse use : graph.namesIn(user)) {
            if (use instanceof NameUse.OfElement pattern) {
                Stream.of(
                                graph.targetsOf(use),
                                pattern.pattern().contains(NameUse.OfElement.PIPELINE)
                                        ? List.of(user)
                                        : List.<Document>of(),
                                pattern.isExact() ? List.<Document>of() : feeds.apply(user))
                        .flatMap(List::stream)
                        .forEach(named -> fault(
                                        user + " has the " + pattern.property() + " "
                                                + MessageText.quote(pattern.pattern()) + ", which goes by",
                                        named,
                                        use.place())
                                .ifPresent(faults::add));
            } else if (use instanceof NameUse.Computed) {
                graph.targetsOf(use)
                        .forEach(named -> fault(user + " works out a name as it runs, which may be", named, use.place())
                                .ifPresent(faults::add));
            }
        }
        if (user.type().equals(DocumentType.PIPELINE)) {
            PipelineLayer.of(user).references().added().stream()
                    .filter(reference -> !reference.loader().streamType().equals(LoaderSetting.CONTEXT))
                    .flatMap(reference ->
                            reference.loader().feedRef().flatMap(feed -> documents.find(feed.uuid())).stream())
                    // A feed that was made here may never have been exported. Its rename is only listed among the steps
                    // on
                    // the server.
                    .filter(feed -> former.containsKey(feed.uuid()) && !provenance.isHomeMade(feed))
                    .forEach(feed -> fault(user + " finds its reference streams by", feed, user.place())
                            .ifPresent(faults::add));
        }
        return faults;
    }

    private Optional<Diagnostic> fault(String reliance, Document named, SourceLocation place) {
        return Optional.ofNullable(doubts.get(named.uuid()))
                .map(old -> ProjectCodes.EXPORT_NEEDS_NEW_NAME
                        .error(reliance + " the name of " + named + ", but "
                                + (old.uuid().equals(named.uuid())
                                        ? "a server may still call it " + MessageText.quote(old.name())
                                                + ". Rename it there"
                                        : "a server may still have another of that name. Rename or delete that one there")
                                + ", and then delete " + provenance.fileOf(old) + ".")
                        .at(place));
    }

    /** A pack as a server may have it that keeps its old names. Empty if that could make no difference to its code. */
    Optional<Pack> asKeptBy(Pack pack) {
        if (pack.documents().stream().noneMatch(document -> isFoundByCode(document.type()) && isInDoubt(document))) {
            return Optional.empty();
        }
        Map<String, Document> kept = new LinkedHashMap<>();
        pack.documents().forEach(document -> kept.put(document.uuid(), document));
        former.values().stream()
                .map(List::getFirst)
                .filter(old -> isFoundByCode(old.type()))
                .forEach(old -> kept.put(
                        old.uuid(),
                        Optional.ofNullable(kept.get(old.uuid()))
                                .or(() -> documents.find(old.uuid()))
                                .orElse(Document.of(old, JsonObject.EMPTY))
                                .as(old)));
        return Optional.of(pack.with(List.copyOf(kept.values())));
    }

    private static boolean isFoundByCode(DocumentType type) {
        return type.equals(DocumentType.XSLT) || type.equals(DocumentType.DICTIONARY);
    }
}
