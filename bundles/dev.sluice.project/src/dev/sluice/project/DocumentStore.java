package dev.sluice.project;

import static java.util.stream.Collectors.toSet;

import dev.sluice.content.ContentCodes;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentFile;
import dev.sluice.content.DocumentRef;
import dev.sluice.content.DocumentType;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.pack.ContentFault;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.PackWriter;
import dev.sluice.content.pack.V2Detail;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.stream.ByteSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a project's documents lie on disk. They are written in the layout that the content already has. */
public final class DocumentStore {

    private final Project project;
    private final PackFormat format;
    private final Path root;

    /** With the folders that V1 content only names. */
    private final Map<String, Document> byUuid = new LinkedHashMap<>();

    private final Map<List<String>, Document> foldersByPath = new HashMap<>();

    public DocumentStore(Project project) {
        this.project = project;
        List<Document> documents = project.content().documents();
        format = project.content().format();
        root = documents.stream()
                .filter(_ -> format == PackFormat.V2)
                .flatMap(document -> document.file(Document.NODE).stream())
                .map(node -> pathOf(node).resolveSibling(""))
                .min(Comparator.comparingInt(node -> node.toAbsolutePath().getNameCount()))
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
        all().stream()
                .filter(folder -> folder.type().isFolder())
                .forEach(folder -> foldersByPath.putIfAbsent(pathOf(folder), folder));
    }

    private Path pathOf(DocumentFile file) {
        return project.folder().getFileSystem().getPath(file.location());
    }

    /** All documents, including the folders. */
    public Collection<Document> all() {
        return byUuid.values();
    }

    public Optional<Document> find(String uuid) {
        return Optional.ofNullable(byUuid.get(uuid));
    }

    /** @param name its UUID, its name, or its path; after its type and a colon if that is not enough */
    public Document named(String name) throws Refusal {
        List<Document> found = all().stream()
                .filter(document -> Stream.of(document.uuid(), document.label(), String.join("/", pathOf(document)))
                        .anyMatch(own -> name.equals(own) || name.equals(document.type() + ":" + own)))
                .toList();
        if (found.size() != 1) {
            throw new Refusal(ProjectCodes.USAGE.fatal(
                    found.isEmpty()
                            ? "The project has no document named " + MessageText.quote(name) + "."
                            : "Several documents are named " + MessageText.quote(name) + ". Give "
                                    + MessageText.choices(
                                            found.stream()
                                                    .map(document -> document.type() + ":" + document.uuid())
                                                    .toList(),
                                            10)
                                    + "."));
        }
        return found.getFirst();
    }

    /** The names of its folders, and then its own label. */
    public static List<String> pathOf(Document document) {
        return Stream.concat(document.folders().stream().map(DocumentRef::name), Stream.of(document.label()))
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
                        .orElseGet(() -> NewDocuments.of(DocumentType.FOLDER, path.get(depth - 1), List.of()))
                        .ref())
                .toList();
    }

    public Optional<Document> folderAt(List<String> path) {
        return Optional.ofNullable(foldersByPath.get(path));
    }

    /** A document, and all that is in it at any depth. */
    public List<Document> withContent(Document document) {
        return all().stream()
                .filter(other -> other.uuid().equals(document.uuid())
                        || other.folders().stream()
                                .anyMatch(folder -> folder.uuid().equals(document.uuid())))
                .toList();
    }

    /** @throws Refusal if any file of these documents, or of the folders that hold them, could not be read */
    public void checkWhole(Collection<Document> documents) throws Refusal {
        Set<String> uuids = documents.stream()
                .flatMap(document -> Stream.concat(Stream.of(document.ref()), document.folders().stream()))
                .map(DocumentRef::uuid)
                .collect(toSet());
        ContentFault.refuseAny(project.content().faults().stream()
                .filter(fault -> fault.concerns(uuids))
                .toList());
    }

    /** Writes documents in place of any with their UUIDs. Only the files that differ are touched. */
    public void put(List<Document> documents, FileTransaction changes) throws Refusal {
        checkChangeable();
        checkWhole(documents);
        List<Document> replaced = documents.stream()
                .flatMap(document -> find(document.uuid()).stream())
                .toList();
        Map<String, DocumentFile> old = filesOf(replaced);
        Set<String> oldInAnyCase = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        oldInAnyCase.addAll(old.keySet());
        Set<String> given = documents.stream().map(Document::uuid).collect(toSet());
        Set<String> otherFolders = all().stream()
                .filter(folder -> folder.type().isFolder() && !given.contains(folder.uuid()))
                .map(folder -> folder.ref().stem() + Document.NODE)
                .collect(toSet());
        for (Map.Entry<String, byte[]> packed :
                new PackWriter(documents, format, this::isKeptWhole).files().entrySet()) {
            Path file = root.resolve(packed.getKey());
            DocumentFile was = old.remove(keyOf(file));
            if (was == null && !oldInAnyCase.contains(keyOf(file)) && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                if (!otherFolders.contains(String.valueOf(file.getFileName()))) {
                    throw new Refusal(ContentCodes.DOCUMENT_UNREADABLE
                            .fatal(
                                    file
                                            + " is in the way, and belongs to no document that can be read. Mend it or delete it.")
                            .at(SourceLocation.inFile(file.toString())));
                }
            } else if (was == null || !Arrays.equals(was.bytes(), packed.getValue())) {
                changes.write(file, packed.getValue());
            }
        }
        old.values().forEach(file -> changes.delete(pathOf(file)));
        replaced.forEach(document -> vacate(document, changes));
        carryOtherFiles(documents, changes);
    }

    /** A document that is here already is never converted, and one that arrives is converted only if that loses nothing. */
    private boolean isKeptWhole(Document document) {
        return find(document.uuid())
                        .filter(old -> old.bodySuffix().equals(document.bodySuffix()))
                        .isPresent()
                || format == PackFormat.V1 && !V2Detail.in(List.of(document)).isEmpty();
    }

    public void remove(List<Document> documents, FileTransaction changes) throws Refusal {
        checkChangeable();
        filesOf(documents).values().forEach(file -> changes.delete(pathOf(file)));
        documents.forEach(document -> vacate(document, changes));
    }

    private void checkChangeable() throws Refusal {
        if (project.isZip()) {
            throw new Refusal(ProjectCodes.PROJECT_INVALID.fatal(
                    project.name() + " is a zip, and cannot be changed. Import it into a project."));
        }
    }

    private Map<String, DocumentFile> filesOf(List<Document> documents) {
        Map<String, DocumentFile> files = new LinkedHashMap<>();
        documents.forEach(document -> document.files().values().forEach(file -> files.put(keyOf(pathOf(file)), file)));
        return files;
    }

    private static String keyOf(Path file) {
        return file.toAbsolutePath().normalize().toString();
    }

    /** Only the directories that stand for a document's folders, or hold its assets, may go with it. */
    private void vacate(Document document, FileTransaction changes) {
        document.files().forEach((suffix, file) -> {
            Path directory = pathOf(file).toAbsolutePath().normalize().getParent();
            long levels = document.folders().size()
                    + suffix.chars().filter(c -> c == '/').count();
            for (; levels > 0 && directory != null; levels--, directory = directory.getParent()) {
                changes.deleteIfEmptied(directory);
            }
        });
        directoryOf(document).ifPresent(changes::deleteIfEmptied);
    }

    /** Where a V2 folder's content now lies. */
    private Optional<Path> directoryOf(Document folder) {
        return folder.file(Document.NODE)
                .filter(_ -> format == PackFormat.V2 && folder.type().isFolder())
                .map(node -> pathOf(node).resolveSibling(folder.ref().stem()));
    }

    /** A README or a {@code .DS_Store} would otherwise keep a folder's old directory alive, and Stroom's import stops at that. */
    private void carryOtherFiles(List<Document> documents, FileTransaction changes) throws Refusal {
        Set<String> read = filesOf(List.copyOf(all())).keySet();
        for (Document folder : documents) {
            Optional<Path> from = find(folder.uuid()).flatMap(this::directoryOf).filter(Files::isDirectory);
            Path to = Stream.concat(folder.folders().stream(), Stream.of(folder.ref()))
                    .map(DocumentRef::stem)
                    .reduce(root, Path::resolve, (_, last) -> last);
            if (from.isEmpty() || keyOf(from.get()).equals(keyOf(to))) {
                continue;
            }
            try (Stream<Path> inside = Files.walk(from.get())) {
                for (Path path : inside.toList()) {
                    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                        changes.deleteIfEmptied(path);
                    } else if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS) && !read.contains(keyOf(path))) {
                        changes.write(to.resolve(from.get().relativize(path)), ByteSource.of(path));
                        changes.delete(path);
                    }
                }
            } catch (IOException e) {
                throw new Refusal(FileFaults.unreadable(from.get(), e));
            }
        }
    }
}
