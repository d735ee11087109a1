package dev.sluice.content.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SizeLimits;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Files that are on no disk, such as those of a Git commit. Each is read only if it is a document's. */
public final class ListedTree implements FileTree {

    /** Opens one file. */
    @FunctionalInterface
    public interface Source {
        InputStream open() throws IOException;
    }

    private final String name;
    private final NavigableMap<String, Source> files;
    private final NavigableMap<String, Source> links;
    private final SortedSet<String> directories = new TreeSet<>();
    private long bytesRead;

    private ListedTree(String name, Map<String, Source> files, Map<String, Source> links) {
        this.name = name;
        this.files = new TreeMap<>(files);
        this.links = new TreeMap<>(links);
        files.keySet()
                .forEach(file -> Stream.iterate(FileTree.parentOf(file), path -> !path.isEmpty(), FileTree::parentOf)
                        .forEach(directories::add));
    }

    /**
     * @param name what messages are to call the tree
     * @param links each gives the path of its target
     */
    public static Pack readPack(String name, Map<String, Source> files, Map<String, Source> links)
            throws IOException, Refusal {
        try (FileTree tree = new ListedTree(name, files, links)) {
            return new PackReader(tree, Pack.EMPTY).read();
        }
    }

    @Override
    public NavigableSet<String> files() {
        return files.navigableKeySet();
    }

    @Override
    public SortedSet<String> directories() {
        return directories;
    }

    @Override
    public NavigableSet<String> links() {
        return links.navigableKeySet();
    }

    @Override
    public boolean leadsToFolder(String link) {
        try {
            Path target = Path.of(link)
                    .resolveSibling(new String(read(link, links), UTF_8))
                    .normalize();
            return directories.contains(target.toString().replace(File.separatorChar, '/'));
        } catch (IOException | InvalidPathException leadsNowhere) {
            return false;
        }
    }

    @Override
    public byte[] read(String file) throws IOException {
        return read(file, files);
    }

    private byte[] read(String file, Map<String, Source> sources) throws IOException {
        try (InputStream in = sources.get(file).open()) {
            byte[] bytes = in.readNBytes(SizeLimits.ZIPPED_FILE_MEGABYTES << 20);
            bytesRead += bytes.length;
            if (in.read() >= 0) {
                throw ZipEntryReader.overLimit(MessageText.quote(file), SizeLimits.ZIPPED_FILE_MEGABYTES);
            } else if (bytesRead > SizeLimits.ZIPPED_PACK_MEGABYTES << 20) {
                throw ZipEntryReader.overLimit("it", SizeLimits.ZIPPED_PACK_MEGABYTES);
            }
            return bytes;
        }
    }

    @Override
    public String locationOf(String file) {
        return file.isEmpty() ? name : name + "!/" + file;
    }

    @Override
    public void close() {
        // Nothing stays open between reads.
    }
}
