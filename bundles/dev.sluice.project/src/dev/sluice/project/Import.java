package dev.sluice.project;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.Snapshot;
import dev.sluice.content.pack.ContentFault;
import dev.sluice.content.pack.Pack;
import dev.sluice.content.pipeline.PipelineBody;
import dev.sluice.content.pipeline.PipelineXml;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.Words;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What adding a pack would do to a project.
 *
 * @param items one for each of its documents but the folders
 * @param hints about the pack
 */
public record Import(Project project, List<Item> items, List<Document> folders, List<Diagnostic> hints) {
    /** The documents that could not be told apart by name have the same one of these. */
    private record Namesake(DocumentType type, List<String> name) {

        static Namesake of(Document document) {
            return new Namesake(
                    document.type(),
                    FOUND_BY_NAME.contains(document.type()) ? List.of(document.name()) : Shelves.pathOf(document));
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
        public String path() {
            return String.join("/", Shelves.pathOf(document));
        }
    }

    /** @throws Refusal if some of the pack could not be read, and so would be lost */
    public static Import of(Pack pack, Project project) throws Refusal {
        ContentFault.refuseAny(pack.faults());
        Shelves shelves = new Shelves(project);
        Set<String> arriving = pack.documents().stream().map(Document::uuid).collect(toSet());
        Map<Namesake, Document> staying = shelves.all().stream()
                .filter(own -> !arriving.contains(own.uuid()))
                .collect(toMap(Namesake::of, own -> own, (first, _) -> first));
        List<Item> items = new ArrayList<>();
        List<Document> folders = new ArrayList<>();
        for (Document incoming : pack.documents()) {
            Optional<Document> same = shelves.find(incoming.uuid());
            Document placed =
                    incoming.in(same.map(Document::folders).orElseGet(() -> foldersFor(incoming.folders(), shelves)));
            if (incoming.type().isFolder()) {
                Optional.of(placed)
                        .filter(_ -> same.isEmpty()
                                && shelves.folderAt(Shelves.pathOf(placed)).isEmpty())
                        .ifPresent(folders::add);
            } else if (same.isPresent()) {
                items.add(new Item(
                        placed,
                        substanceOf(same.get()).equals(substanceOf(placed)) ? State.SAME : State.CHANGED,
                        same));
            } else {
                Optional<Document> namesake = Optional.ofNullable(staying.get(Namesake.of(placed)));
                items.add(new Item(placed, namesake.isPresent() ? State.CONFLICT : State.NEW, namesake));
            }
        }
        items.sort(Comparator.comparing((Item item) -> !item.state.needsConsent())
                .thenComparing(Item::state)
                .thenComparing(Item::path));
        return new Import(
                project,
                items,
                folders,
                pack.hintsIn(Snapshot.of(Stream.concat(project.documents().stream(), pack.documents().stream())
                        .toList())));
    }

    /** Whether two documents could not be told apart by name. */
    static boolean clash(Document one, Document other) {
        return Namesake.of(one).equals(Namesake.of(other));
    }

    /** As in Stroom, a folder is matched by its UUID, or else by its name under the same parent. */
    private static List<DocumentRef> foldersFor(List<DocumentRef> incoming, Shelves shelves) {
        List<DocumentRef> placed = new ArrayList<>();
        for (DocumentRef folder : incoming) {
            Optional<Document> own = shelves.find(folder.uuid())
                    .or(() -> shelves.folderAt(Stream.concat(placed.stream(), Stream.of(folder))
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

    /** What a document says, whichever layout it came in. */
    private static List<Object> substanceOf(Document document) {
        boolean pipeline = document.type().equals(DocumentType.PIPELINE);
        Map<String, Object> files = new TreeMap<>();
        document.files().forEach((suffix, file) -> files.put(suffix, ByteBuffer.wrap(file.bytes())));
        files.keySet()
                .removeAll(
                        pipeline
                                ? Set.of(Document.NODE, Document.META, ".json", ".xml")
                                : Set.of(Document.NODE, Document.META));
        return List.of(
                document.ref(),
                document.meta().without("version").without("embeddedIn").members(),
                files,
                pipeline ? PipelineXml.fromJson(PipelineBody.readOrEmpty(document)) : "");
    }

    /** Such as {@code 3 new, 1 changed}. */
    public String summary() {
        return Stream.of(State.values())
                .filter(state -> count(state) > 0)
                .map(state -> Words.number(count(state)) + " " + state.words)
                .collect(joining(", "));
    }

    public long count(State state) {
        return items.stream().filter(item -> item.state == state).count();
    }

    /** @return how many documents were written */
    public int apply(Predicate<Item> taken) throws Refusal {
        List<Document> documents = items.stream()
                .filter(item -> item.state != State.SAME && taken.test(item))
                .map(Item::document)
                .toList();
        Changes changes = project.changes();
        new Shelves(project)
                .put(Stream.concat(folders.stream(), documents.stream()).toList(), changes);
        changes.apply();
        return documents.size();
    }
}
