package dev.sluice.project.git;

import static java.util.stream.Collectors.groupingBy;

import dev.sluice.content.Document;
import dev.sluice.content.json.Json;
import dev.sluice.content.json.JsonObject;
import dev.sluice.content.json.JsonSyntaxException;
import dev.sluice.content.pack.MetaFile;
import dev.sluice.core.Cancellation;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jgit.errors.LargeObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevSort;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.AndTreeFilter;
import org.eclipse.jgit.treewalk.filter.PathFilterGroup;
import org.eclipse.jgit.treewalk.filter.PathSuffixFilter;
import org.eclipse.jgit.treewalk.filter.TreeFilter;

/** Finds in Git whether documents have changed since the commit that gave each its version, as a server's push does. */
final class VersionHistory {
    private final ObjectReader objects;

    /** By the version that each has now. */
    private final Map<String, List<Document>> documents;

    private final Map<String, Boolean> edited = new HashMap<>();

    private VersionHistory(ObjectReader objects, List<Document> documents) {
        this.objects = objects;
        this.documents = documents.stream()
                .collect(groupingBy(document -> MetaFile.versionOf(document).orElse("")));
    }

    /** By UUID. It leaves out those of which the history does not tell. */
    static Map<String, Boolean> editedAmong(List<Document> documents, Repository repository, Cancellation cancellation)
            throws IOException {
        ObjectId head = repository.resolve(Constants.HEAD);
        if (head == null) {
            return Map.of();
        }
        try (RevWalk commits = new RevWalk(repository)) {
            VersionHistory history = new VersionHistory(commits.getObjectReader(), documents);
            commits.markStart(commits.parseCommit(head));
            commits.sort(RevSort.TOPO);
            commits.sort(RevSort.REVERSE, true);
            for (RevCommit commit : commits) {
                cancellation.check();
                if (commit.getParentCount() <= 1 && history.edited.size() < documents.size()) {
                    history.read(commit);
                }
            }
            return history.edited;
        }
    }

    private void read(RevCommit commit) throws IOException {
        Map<String, Document> versioned = versionedIn(commit);
        if (versioned.isEmpty()) {
            return;
        }
        Map<String, ObjectId> blobs = blobsOf(
                versioned.entrySet().stream()
                        .flatMap(stem -> suffixesOf(stem.getValue()).map(suffix -> stem.getKey() + suffix))
                        .toList(),
                commit);
        // A shallow clone's first commit may hide earlier edits.
        boolean shallow = objects.getShallowCommits().contains(commit);
        try (ObjectInserter ids = new ObjectInserter.Formatter()) {
            versioned.forEach((stem, document) -> edited.put(
                    document.uuid(),
                    shallow
                            || suffixesOf(document)
                                    .anyMatch(suffix -> !Optional.ofNullable(blobs.get(stem + suffix))
                                            .equals(document.file(suffix)
                                                    .map(file -> ids.idFor(Constants.OBJ_BLOB, file.bytes()))))));
        }
    }

    /** The documents that a commit is the first to hold under their versions, by the paths of their files less the endings. */
    private Map<String, Document> versionedIn(RevCommit commit) throws IOException {
        Map<String, Document> versioned = new HashMap<>();
        try (TreeWalk files = new TreeWalk(objects)) {
            files.setRecursive(true);
            files.addTree(commit.getTree());
            for (RevCommit parent : commit.getParents()) {
                files.addTree(parent.getTree());
            }
            files.setFilter(AndTreeFilter.create(
                    commit.getParentCount() == 0 ? TreeFilter.ALL : TreeFilter.ANY_DIFF,
                    PathSuffixFilter.create(Document.META)));
            while (files.next()) {
                JsonObject meta = metaOf(files.getObjectId(0));
                for (Document document :
                        documents.getOrDefault(meta.string(Document.VERSION).orElse(""), List.of())) {
                    if (meta.string("uuid").equals(Optional.of(document.uuid()))
                            && !edited.containsKey(document.uuid())) {
                        String path = files.getPathString();
                        versioned.put(path.substring(0, path.length() - Document.META.length()), document);
                    }
                }
            }
        }
        return versioned;
    }

    private JsonObject metaOf(ObjectId blob) throws IOException {
        try {
            return blob.equals(ObjectId.zeroId())
                    ? JsonObject.EMPTY
                    : Json.parse(objects.open(blob).getBytes());
        } catch (JsonSyntaxException | LargeObjectException noDocument) {
            return JsonObject.EMPTY;
        }
    }

    /** The {@code .node} only places a document, which is no change to it. */
    private static Stream<String> suffixesOf(Document document) {
        return Stream.concat(document.files().keySet().stream(), document.type().bodySuffixes().stream())
                .filter(suffix -> !suffix.equals(Document.NODE));
    }

    private Map<String, ObjectId> blobsOf(List<String> paths, RevCommit commit) throws IOException {
        Map<String, ObjectId> blobs = new HashMap<>();
        try (TreeWalk files = new TreeWalk(objects)) {
            files.setRecursive(true);
            files.addTree(commit.getTree());
            files.setFilter(PathFilterGroup.createFromStrings(paths));
            while (files.next()) {
                blobs.put(files.getPathString(), files.getObjectId(0));
            }
        }
        return blobs;
    }
}
