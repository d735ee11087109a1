package dev.sluice.project.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentFile;
import dev.sluice.core.Cancellation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.errors.RevWalkException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.AndTreeFilter;
import org.eclipse.jgit.treewalk.filter.PathFilter;
import org.eclipse.jgit.treewalk.filter.TreeFilter;

/** What a clone's repository knows about the files in it. It only reads, and a folder in no repository tells nothing. */
public record GitWorkTree(Path folder) {

    /** A loss is noticed soon, and a server's history may be very long. */
    private static final int MOST_COMMITS = 200;

    /**
     * A commit that removed a file.
     *
     * @param path from the top of the work tree
     */
    public record Deletion(String commit, String path) {}

    @FunctionalInterface
    private interface Question<T> {
        T ask(Repository repository, Path top) throws IOException;
    }

    private <T> T ask(Question<T> question, T otherwise) {
        if (!Files.isDirectory(folder) || !isInClone()) {
            return otherwise;
        }
        GitSettings.install();
        try (Repository repository = new FileRepositoryBuilder()
                .findGitDir(folder.toRealPath().toFile())
                .setMustExist(true)
                .build()) {
            return question.ask(repository, repository.getWorkTree().toPath().toRealPath());
        } catch (IOException | IllegalArgumentException | IllegalStateException | RevWalkException unreadable) {
            // The files are there to be used even if JGit cannot read the repository.
            return otherwise;
        }
    }

    /** Spares most commands the loading of JGit. */
    private boolean isInClone() {
        return Stream.iterate(folder.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
                .anyMatch(parent -> Files.exists(parent.resolve(Constants.DOT_GIT)));
    }

    private static String pathOf(Path file, Path top) throws IOException {
        return top.relativize(file.toRealPath()).toString().replace(File.separatorChar, '/');
    }

    /**
     * Those documents whose bodies differ from what Git has stored only in the carriage returns that a checkout adds.
     *
     * @return by UUID, each as it is stored
     */
    public Map<String, Document> converted(List<Document> documents) {
        List<Document> suspects = documents.stream()
                .filter(document -> !document.bodySuffix().isEmpty()
                        && document.body().text().contains("\r\n"))
                .toList();
        return suspects.isEmpty() ? Map.of() : ask((repository, top) -> converted(suspects, repository, top), Map.of());
    }

    private Map<String, Document> converted(List<Document> suspects, Repository repository, Path top)
            throws IOException {
        Map<String, Document> stored = new HashMap<>();
        DirCache index = repository.readDirCache();
        for (Document document : suspects) {
            DocumentFile body = document.body();
            DirCacheEntry entry = index.getEntry(pathOf(folder.getFileSystem().getPath(body.location()), top));
            byte[] bytes =
                    new String(body.bytes(), ISO_8859_1).replace("\r\n", "\n").getBytes(ISO_8859_1);
            try (ObjectInserter hashes = new ObjectInserter.Formatter()) {
                if (entry != null && entry.getObjectId().equals(hashes.idFor(Constants.OBJ_BLOB, bytes))) {
                    stored.put(document.uuid(), document.withBody(new DocumentFile(body.location(), bytes)));
                }
            }
        }
        return stored;
    }

    /** By UUID, whether each has changed since the commit that gave it its version. It leaves out those of which Git cannot tell. */
    public Map<String, Boolean> editedAmong(List<Document> documents, Cancellation cancellation) {
        return documents.isEmpty()
                ? Map.of()
                : ask((repository, _) -> VersionHistory.editedAmong(documents, repository, cancellation), Map.of());
    }

    /** The latest commit that removed a file of this name from the folder or from below it, if it is still gone. */
    public Optional<Deletion> deletionOf(String name) {
        return ask((repository, top) -> deletionOf(name, repository, top), Optional.empty());
    }

    private Optional<Deletion> deletionOf(String name, Repository repository, Path top) throws IOException {
        ObjectId head = repository.resolve(Constants.HEAD);
        if (head == null) {
            return Optional.empty();
        }
        String start = pathOf(folder, top);
        try (RevWalk commits = new RevWalk(repository);
                TreeWalk changes = new TreeWalk(repository)) {
            changes.setRecursive(true);
            changes.setFilter(
                    start.isEmpty()
                            ? TreeFilter.ANY_DIFF
                            : AndTreeFilter.create(PathFilter.create(start), TreeFilter.ANY_DIFF));
            commits.markStart(commits.parseCommit(head));
            RevCommit commit;
            for (int seen = 0; seen < MOST_COMMITS && (commit = commits.next()) != null; seen++) {
                if (commit.getParentCount() != 1) {
                    continue;
                }
                changes.reset(commits.parseCommit(commit.getParent(0)).getTree(), commit.getTree());
                while (changes.next()) {
                    if (changes.getNameString().equals(name)
                            && changes.getFileMode(1) == FileMode.MISSING
                            && !Files.exists(top.resolve(changes.getPathString()))) {
                        return Optional.of(new Deletion(commit.abbreviate(10).name(), changes.getPathString()));
                    }
                }
            }
        }
        return Optional.empty();
    }
}
