package dev.sluice.content.pack;

import dev.sluice.content.DocumentFile;
import dev.sluice.core.io.AtomicFile;
import dev.sluice.core.io.FileStamp;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.TreeSet;

/** A folder on disk. It keeps each file that it has loaded, with its stamp, for the next reading of the same folder. */
final class FolderTree implements FileTree {

    private record LoadedFile(FileStamp stamp, DocumentFile content) {}

    private final Path root;
    private final NavigableSet<String> files = new TreeSet<>();
    private final SortedSet<String> directories = new TreeSet<>();

    private final NavigableSet<String> links = new TreeSet<>();
    private final Map<String, LoadedFile> loaded = new HashMap<>();

    FolderTree(Path root) throws IOException {
        this.root = root;
        list("");
    }

    private void list(String directory) throws IOException {
        try (DirectoryStream<Path> children = Files.newDirectoryStream(root.resolve(directory))) {
            for (Path child : children) {
                String name = child.getFileName().toString();
                String path = FileTree.join(directory, name);
                if (name.equals(".git") || name.startsWith(AtomicFile.PREFIX)) {
                    continue;
                }
                // A link in someone else's pack could name any file of the user's, so none is followed.
                if (Files.isRegularFile(child, LinkOption.NOFOLLOW_LINKS)) {
                    files.add(path);
                } else if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
                    directories.add(path);
                    list(path);
                } else {
                    links.add(path);
                }
            }
        }
    }

    /**
     * Takes over the files of an earlier tree whose stamps prove them unchanged.
     *
     * @return whether nothing at all can have changed
     */
    boolean adoptUnchangedFiles(FolderTree earlier) throws IOException {
        for (Map.Entry<String, LoadedFile> file : earlier.loaded.entrySet()) {
            if (files.contains(file.getKey())
                    && file.getValue().stamp.provesUnchanged(FileStamp.of(root.resolve(file.getKey())))) {
                loaded.put(file.getKey(), file.getValue());
            }
        }
        // The target of a link may have changed, and has no stamp here.
        return loaded.size() == earlier.loaded.size()
                && files.equals(earlier.files)
                && directories.equals(earlier.directories)
                && links.isEmpty()
                && earlier.links.isEmpty();
    }

    @Override
    public DocumentFile load(String file) throws IOException {
        LoadedFile known = loaded.get(file);
        if (known == null) {
            known = new LoadedFile(FileStamp.of(root.resolve(file)), FileTree.super.load(file));
            loaded.put(file, known);
        }
        return known.content;
    }

    @Override
    public NavigableSet<String> files() {
        return files;
    }

    @Override
    public SortedSet<String> directories() {
        return directories;
    }

    @Override
    public NavigableSet<String> links() {
        return links;
    }

    @Override
    public boolean leadsToFolder(String link) {
        return Files.isDirectory(root.resolve(link));
    }

    @Override
    public byte[] read(String file) throws IOException {
        return Files.readAllBytes(root.resolve(file));
    }

    @Override
    public String locationOf(String file) {
        return root.resolve(file).toString();
    }

    @Override
    public void close() {
        // Nothing stays open between reads.
    }
}
