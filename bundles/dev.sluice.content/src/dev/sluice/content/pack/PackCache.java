package dev.sluice.content.pack;

import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.FileStamp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Reads folders and zips, and reads again only the files that may have changed since. An unchanged document or pack comes back as
 * the same object. Any thread may use it.
 */
public final class PackCache {

    private record FolderReading(FolderTree tree, Pack pack) {}

    private record ZipReading(FileStamp stamp, Pack pack) {}

    /** Two threads may read one pack at once. Either's reading can be kept, since each holds the stamps of what it read. */
    private final Map<Path, FolderReading> folders = new ConcurrentHashMap<>();

    private final Map<Path, ZipReading> zips = new ConcurrentHashMap<>();

    /** Gives what {@link Pack#read(Path)} would. */
    public Pack read(Path folderOrZip) throws Refusal {
        try {
            return Files.isDirectory(folderOrZip) ? readFolder(folderOrZip) : readZip(folderOrZip);
        } catch (IOException e) {
            throw Pack.unreadable(folderOrZip, e);
        }
    }

    private Pack readFolder(Path folder) throws IOException, Refusal {
        Optional<FolderReading> last = Optional.ofNullable(folders.get(folder));
        try (FolderTree tree = new FolderTree(folder)) {
            if (last.isPresent() && tree.adoptUnchangedFiles(last.get().tree)) {
                return last.get().pack;
            }
            Pack pack = new PackReader(tree, last.map(FolderReading::pack).orElse(Pack.EMPTY)).read();
            folders.put(folder, new FolderReading(tree, pack));
            return pack;
        }
    }

    private Pack readZip(Path zip) throws IOException, Refusal {
        Optional<ZipReading> last = Optional.ofNullable(zips.get(zip));
        FileStamp stamp = FileStamp.of(zip);
        if (last.isPresent() && last.get().stamp.provesUnchanged(stamp)) {
            return last.get().pack;
        }
        try (ZipTree tree = new ZipTree(zip, zip)) {
            Pack pack = new PackReader(tree, last.map(ZipReading::pack).orElse(Pack.EMPTY)).read();
            zips.put(zip, new ZipReading(stamp, pack));
            return pack;
        }
    }
}
