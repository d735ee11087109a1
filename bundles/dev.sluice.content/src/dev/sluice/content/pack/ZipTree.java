package dev.sluice.content.pack;

import dev.sluice.core.diagnostic.SizeLimits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

final class ZipTree implements FileTree {
    private final Path path;
    private final ZipFile zip;
    private final NavigableMap<String, ZipEntry> entries = new TreeMap<>();
    private final SortedSet<String> directories = new TreeSet<>();
    private long unpacked;

    ZipTree(Path file, Path name) throws IOException {
        path = name;
        zip = new ZipFile(file.toFile());
        zip.stream().forEach(this::add);
    }

    private void add(ZipEntry entry) {
        // Some Windows archivers write backslashes.
        String name = entry.getName().replace('\\', '/');
        List<String> steps =
                Stream.of(name.split("/")).filter(step -> !step.equals(".")).toList();
        if (name.startsWith("/")
                || name.contains("\0")
                || steps.contains("..")
                || steps.contains(".git")
                || steps.isEmpty()) {
            return;
        }
        String file = String.join("/", steps);
        if (!name.endsWith("/")) {
            entries.put(file, entry);
        }
        for (String directory = name.endsWith("/") ? file : FileTree.parentOf(file);
                !directory.isEmpty();
                directory = FileTree.parentOf(directory)) {
            directories.add(directory);
        }
    }

    @Override
    public NavigableSet<String> files() {
        return entries.navigableKeySet();
    }

    @Override
    public SortedSet<String> directories() {
        return directories;
    }

    @Override
    public byte[] read(String file) throws IOException {
        byte[] bytes = ZipEntryReader.read(zip, entries.get(file), SizeLimits.ZIPPED_FILE_MEGABYTES);
        unpacked += bytes.length;
        if (unpacked > SizeLimits.ZIPPED_PACK_MEGABYTES << 20) {
            throw ZipEntryReader.overLimit("it", SizeLimits.ZIPPED_PACK_MEGABYTES);
        }
        return bytes;
    }

    @Override
    public String locationOf(String file) {
        return file.isEmpty() ? path.toString() : path + "!/" + file;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
