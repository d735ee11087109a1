package dev.sluice.content.pack;

import dev.sluice.core.io.AtomicFile;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.TreeSet;

final class FolderTree implements FileTree {
    private final Path root;
    private final NavigableSet<String> files = new TreeSet<>();
    private final SortedSet<String> directories = new TreeSet<>();

    private final NavigableSet<String> links = new TreeSet<>();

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
