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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
                        // A shallow clone's first commit may hide earlier edits.
                        edited.put(
                                document.uuid(),
                                objects.getShallowCommits().contains(commit)
                                        || differs(document, files.getPathString(), commit));
                    }
                }
            }
        }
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
    private boolean differs(Document document, String meta, RevCommit commit) throws IOException {
        String stem = meta.substring(0, meta.length() - Document.META.length());
        Set<String> suffixes = new HashSet<>(document.files().keySet());
        suffixes.addAll(document.type().bodySuffixes());
        suffixes.remove(Document.NODE);
        try (ObjectInserter.Formatter ids = new ObjectInserter.Formatter()) {
            for (String suffix : suffixes) {
                try (TreeWalk committed = TreeWalk.forPath(objects, stem + suffix, commit.getTree())) {
                    Optional<ObjectId> then = Optional.ofNullable(committed).map(file -> file.getObjectId(0));
                    if (!then.equals(document.file(suffix).map(file -> ids.idFor(Constants.OBJ_BLOB, file.bytes())))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }
}
