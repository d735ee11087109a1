package dev.sluice.project;

import static java.util.stream.Collectors.toSet;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.PackWriter;
import dev.sluice.core.diagnostic.Refusal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a project's documents lie on disk. They are written in the layout that the content already has. */
public final class Shelves {
    private final Project project;
    private final PackFormat format;
    private final Path root;

    /** With the folders that V1 content only names. */
    private final Map<String, Document> byUuid = new LinkedHashMap<>();

    public Shelves(Project project) {
        this.project = project;
        List<Document> documents = project.content().documents();
        format = project.content().format();
        root = documents.stream()
                .filter(_ -> format == PackFormat.V2)
                .flatMap(document -> document.file(Document.NODE).stream())
                .map(node -> Path.of(node.location()).resolveSibling(""))
                .min(Comparator.comparingInt(Path::getNameCount))
                .orElse(project.contentFolder());
        for (Document document : documents) {
            for (int depth = 0; depth < document.folders().size(); depth++) {
                DocumentRef folder = document.folders().get(depth);
                byUuid.putIfAbsent(
                        folder.uuid(),
                        new Document(folder, document.folders().subList(0, depth), "", JsonObject.EMPTY, Map.of()));
            }
            byUuid.put(document.uuid(), document);
        }
    }

    /** Folders too. */
    public Collection<Document> all() {
        return byUuid.values();
    }

    public Optional<Document> find(String uuid) {
        return Optional.ofNullable(byUuid.get(uuid));
    }

    /** The names of its folders, and then its own. */
    public static List<String> pathOf(Document document) {
        return Stream.concat(document.folders().stream().map(DocumentRef::name), Stream.of(document.name()))
                .toList();
    }

    /** The names in a path such as {@code Feeds/Web}. */
    public static List<String> stepsOf(String path) {
        return Stream.of(path.split("/")).filter(step -> !step.isEmpty()).toList();
    }

    /** The folders on a path, which are new where the project has none of that name. */
    public List<DocumentRef> folders(List<String> path) {
        return IntStream.rangeClosed(1, path.size())
                .mapToObj(depth -> folderAt(path.subList(0, depth))
                        .orElseGet(() -> Blank.of(DocumentType.FOLDER, path.get(depth - 1), List.of()))
                        .ref())
                .toList();
    }

    public Optional<Document> folderAt(List<String> path) {
        return all().stream()
                .filter(folder -> folder.type().isFolder() && pathOf(folder).equals(path))
                .findFirst();
    }

    /** A document, and all that is in it at any depth. */
    public List<Document> withContent(Document document) {
        return all().stream()
                .filter(other -> other.uuid().equals(document.uuid())
                        || other.folders().stream()
                                .anyMatch(folder -> folder.uuid().equals(document.uuid())))
                .toList();
    }

    /** Writes documents in place of any with their UUIDs. */
    public void put(List<Document> documents, Changes changes) throws Refusal {
        remove(
                documents.stream()
                        .flatMap(document -> find(document.uuid()).stream())
                        .toList(),
                changes);
        Set<String> kept = all().stream()
                .filter(folder -> folder.type().isFolder()
                        && documents.stream().noneMatch(own -> own.uuid().equals(folder.uuid())))
                .map(folder -> folder.ref().stem() + Document.NODE)
                .collect(toSet());
        new PackWriter(documents, format).files().forEach((path, bytes) -> {
            Path file = root.resolve(path);
            if (!kept.contains(String.valueOf(file.getFileName())) || !Files.exists(file)) {
                changes.write(file, bytes);
            }
        });
    }

    void remove(List<Document> documents, Changes changes) throws Refusal {
        if (Files.isRegularFile(project.contentFolder())) {
            throw new Refusal(ProjectCodes.PROJECT_INVALID.fatal(
                    project.name() + " is a zip, and cannot be changed. Import it into a project."));
        }
        documents.stream()
                .flatMap(document -> byUuid.get(document.uuid()).files().values().stream())
                .map(file -> Path.of(file.location()))
                .forEach(changes::delete);
    }
}
