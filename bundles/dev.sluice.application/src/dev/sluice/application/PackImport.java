package dev.sluice.application;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.content.pack.ContentFault;
import dev.sluice.content.pack.DocumentFingerprint;
import dev.sluice.content.pack.Pack;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.V2Detail;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.exchange.PackContents;
import dev.sluice.project.DependencyGraph;
import dev.sluice.project.DocumentStore;
import dev.sluice.project.FileTransaction;
import dev.sluice.project.Project;
import dev.sluice.project.Provenance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What adding a pack would do to a project.
 *
 * @param provenance the project's, as it was when the pack was compared with it
 * @param items one for each of its documents but the folders
 * @param hints about the pack
 */
public record PackImport(
        Project project, Provenance provenance, List<Item> items, List<Document> folders, List<Diagnostic> hints) {
    private static final String VOLUME_GROUP = "volumeGroup";
    /** The documents that could not be told apart by name have the same one of these. */
    private record Namesake(DocumentType type, List<String> name) {

        static Namesake of(Document document) {
            return new Namesake(
                    document.type(),
                    document.name().isEmpty()
                            ? List.of(document.uuid())
                            : FOUND_BY_NAME.contains(document.type())
                                    ? List.of(document.name())
                                    : DocumentStore.pathOf(document));
        }
    }

    private static final Set<DocumentType> FOUND_BY_NAME =
            Set.of(DocumentType.XSLT, DocumentType.DICTIONARY, DocumentType.FEED);

    public enum State {
        NEW("new"),
        SAME("the same"),
        /** The project has it, and it differs. To take it overwrites the project's. */
        CHANGED("changed"),
        /** Another document of the project has its name. To take it gives two of that name. */
        CONFLICT("in conflict");

        private final String words;

        State(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }

        public boolean needsConsent() {
            return this == CHANGED || this == CONFLICT;
        }
    }

    /**
     * @param document as it would lie in the project
     * @param rival the project's document that it would replace, or whose name it has
     */
    public record Item(Document document, State state, Optional<Document> rival) {
        /** Only a new document is imported without the user's consent. */
        public boolean isTakenUnasked() {
            return state == State.NEW;
        }

        public String path() {
            return String.join("/", DocumentStore.pathOf(document));
        }
    }

    /** @throws Refusal if some of the pack could not be read, and so would be lost */
    public static PackImport of(Pack pack, Project project) throws Refusal {
        ContentFault.refuseAny(pack.faults());
        DocumentStore store = new DocumentStore(project);
        Set<String> arriving = pack.documents().stream().map(Document::uuid).collect(toSet());
        Map<Namesake, Document> staying = store.all().stream()
                .filter(own -> !arriving.contains(own.uuid()))
                .collect(toMap(Namesake::of, own -> own, (first, _) -> first));
        Provenance provenance = Provenance.in(project.ownFolder());
        Map<String, Document> exported = PackContents.counterpartsOf(pack, project, provenance);
        boolean lossy = pack.format() == PackFormat.V1;
        List<Item> items = new ArrayList<>();
        List<Document> folders = new ArrayList<>();
        for (Document incoming : pack.documents()) {
            Optional<Document> same = store.find(incoming.uuid());
            Document placed =
                    incoming.in(same.map(Document::folders).orElseGet(() -> foldersFor(incoming.folders(), store)));
            if (incoming.type().isFolder()) {
                Optional.of(placed)
                        .filter(_ -> same.isEmpty()
                                && store.folderAt(DocumentStore.pathOf(placed)).isEmpty())
                        .ifPresent(folders::add);
            } else if (Stream.concat(same.stream(), Stream.ofNullable(exported.get(incoming.uuid())))
                    .anyMatch(own -> saysTheSame(own, incoming, lossy))) {
                items.add(new Item(placed, State.SAME, same));
            } else if (same.isPresent()) {
                items.add(new Item(placed, State.CHANGED, same));
            } else {
                Optional<Document> namesake = Optional.ofNullable(staying.get(Namesake.of(placed)));
                items.add(new Item(placed, namesake.isPresent() ? State.CONFLICT : State.NEW, namesake));
            }
        }
        items.sort(Comparator.comparing((Item item) -> !item.state.needsConsent())
                .thenComparing(Item::state)
                .thenComparing(Item::path));
        return new PackImport(
                project,
                provenance,
                items,
                folders,
                new DependencyGraph(Snapshot.of(Stream.concat(project.documents().stream(), pack.documents().stream())
                                .toList()))
                        .hintsFor(pack));
    }

    /** Whether two documents could not be told apart by name. */
    static boolean clash(Document one, Document other) {
        return Namesake.of(one).equals(Namesake.of(other));
    }

    /** As in Stroom, a folder is matched by its UUID, or else by its name under the same parent. */
    private static List<DocumentRef> foldersFor(List<DocumentRef> incoming, DocumentStore store) {
        List<DocumentRef> placed = new ArrayList<>();
        for (DocumentRef folder : incoming) {
            Optional<Document> own = store.find(folder.uuid())
                    .or(() -> store.folderAt(Stream.concat(placed.stream(), Stream.of(folder))
                            .map(DocumentRef::name)
                            .toList()));
            own.ifPresent(known -> {
                placed.clear();
                placed.addAll(known.folders());
            });
            placed.add(own.map(Document::ref).orElse(folder));
        }
        return placed;
    }

    /** @param lossy whether the pack is V1, and so says nothing of what only V2 holds */
    private static boolean saysTheSame(Document own, Document incoming, boolean lossy) {
        Document arrived = withoutServersChoice(incoming, own);
        return lossy
                ? DocumentFingerprint.of(V2Detail.removedFrom(own))
                        .equals(DocumentFingerprint.of(V2Detail.removedFrom(arrived)))
                : own.tags().equals(arrived.tags())
                        && DocumentFingerprint.of(own).equals(DocumentFingerprint.of(arrived));
    }

    /** A server gives its default volume group to a feed that names none. */
    private static Document withoutServersChoice(Document incoming, Document own) {
        return own.field(VOLUME_GROUP).isEmpty()
                ? incoming.withMeta(incoming.meta().without(VOLUME_GROUP))
                : incoming;
    }

    /** Such as {@code 3 new, 1 changed}. */
    public String summary() {
        return Stream.of(State.values())
                .filter(state -> count(state) > 0)
                .map(state -> MessageText.number(count(state)) + " " + state.words)
                .collect(joining(", "));
    }

    long count(State state) {
        return items.stream().filter(item -> item.state == state).count();
    }

    /** @return how many documents were written */
    public int apply(Predicate<Item> taken) throws Refusal {
        List<Document> documents = items.stream()
                .filter(item -> item.state != State.SAME && taken.test(item))
                .map(Item::document)
                .toList();
        FileTransaction changes = project.changes();
        new DocumentStore(project)
                .put(Stream.concat(folders.stream(), documents.stream()).toList(), changes);
        for (Item item : items) {
            Optional<Document> replaced =
                    item.rival.filter(rival -> rival.uuid().equals(item.document.uuid()));
            if (item.state != State.SAME && taken.test(item)) {
                provenance.addImport(item.document, replaced, changes);
            } else if (item.state == State.SAME && replaced.isPresent()) {
                provenance.addImport(withoutServersChoice(item.document, replaced.get()), replaced, changes);
            }
        }
        changes.apply();
        return documents.size();
    }
}
