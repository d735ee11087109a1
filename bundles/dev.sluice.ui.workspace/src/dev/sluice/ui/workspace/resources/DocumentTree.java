package dev.sluice.ui.workspace.resources;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IPath;

/**
 * A project's documents laid out as files, each in its folders, under its name and with its body's ending. Of those that would
 * share a path, even in another case, all but one are numbered. It is immutable.
 */
final class DocumentTree {

    static final DocumentTree EMPTY = new DocumentTree(Map.of(), Set.of(IPath.EMPTY));

    /** @param modified differs whenever the document does, since that is all by which the platform tells a change */
    record Entry(IPath path, Document document, long modified) {
        byte[] bytes() {
            return document.mainFile().bytes();
        }
    }

    private final Map<String, Entry> byUuid;
    private final Map<IPath, Entry> byPath = new HashMap<>();
    private final Map<IPath, List<String>> childrenByFolder = new HashMap<>();

    private DocumentTree(Map<String, Entry> byUuid, Set<IPath> folders) {
        this.byUuid = byUuid;
        byUuid.values().forEach(entry -> byPath.put(entry.path, entry));
        folders.forEach(folder -> childrenByFolder.put(folder, new ArrayList<>()));
        Stream.concat(folders.stream(), byPath.keySet().stream())
                .filter(path -> !path.isEmpty())
                .forEach(
                        path -> childrenByFolder.get(path.removeLastSegments(1)).add(path.lastSegment()));
    }

    /**
     * The tree of the same project after a change.
     *
     * @param formerPaths by UUID, so that a new namesake takes no document's path away
     */
    DocumentTree next(List<Document> documents, Map<String, IPath> formerPaths) {
        DocumentPaths paths = new DocumentPaths(documents, formerPaths);
        Map<String, Entry> entries = new HashMap<>();
        for (Document document : documents) {
            paths.fileOf(document).ifPresent(path -> entries.put(document.uuid(), entryFor(document, path)));
        }
        return new DocumentTree(entries, paths.folders());
    }

    /** The same tree, in which one document has been written. */
    DocumentTree with(Entry written, Document document) {
        Map<String, Entry> entries = new HashMap<>(byUuid);
        entries.put(document.uuid(), entryFor(document, written.path));
        return new DocumentTree(entries, childrenByFolder.keySet());
    }

    private Entry entryFor(Document document, IPath path) {
        Optional<Entry> earlier = find(document.uuid());
        if (earlier.isPresent() && earlier.get().document.equals(document)) {
            return new Entry(path, document, earlier.get().modified);
        }
        long modified = earlier.map(Entry::modified).orElse(0L) + 1;
        for (DocumentFile file : document.files().values()) {
            modified = Math.max(modified, LinkedStore.lastChangeOf(Path.of(file.location())));
        }
        return new Entry(path, document, modified);
    }

    Optional<Entry> find(String uuid) {
        return Optional.ofNullable(byUuid.get(uuid));
    }

    Optional<Entry> fileAt(IPath path) {
        return Optional.ofNullable(byPath.get(path));
    }

    /** The names in a folder. It is empty if there is no such folder. */
    Optional<List<String>> childrenOf(IPath folder) {
        return Optional.ofNullable(childrenByFolder.get(folder));
    }

    /** By UUID. */
    Map<String, IPath> paths() {
        Map<String, IPath> paths = new HashMap<>();
        byUuid.forEach((uuid, entry) -> paths.put(uuid, entry.path));
        return paths;
    }
}
