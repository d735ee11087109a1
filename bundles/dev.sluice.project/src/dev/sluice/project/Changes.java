package dev.sluice.project;

import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.AtomicFile;
import dev.sluice.core.stream.Data;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Files to write and to delete, as one act. All are first written under passing names, so a full disk or a read-only folder
 * changes nothing, and a crash leaves each file whole.
 */
public final class Changes {
    private final Map<Path, Data> writes = new LinkedHashMap<>();
    private final Set<Path> deletions = new LinkedHashSet<>();

    public void write(Path file, byte[] bytes) {
        copy(Data.of(file.toString(), bytes), file);
    }

    public void copy(Data data, Path file) {
        writes.put(file.toAbsolutePath().normalize(), data);
    }

    /** Unless it is also written. Its folder goes with it, if that is left empty. */
    public void delete(Path file) {
        deletions.add(file.toAbsolutePath().normalize());
    }

    boolean writes(Path file) {
        return writes.containsKey(file.toAbsolutePath().normalize());
    }

    public void apply() throws Refusal {
        Deque<Path> newFolders = new ArrayDeque<>();
        List<AtomicFile> drafts = new ArrayList<>();
        Path current = Path.of("");
        try {
            try {
                for (Map.Entry<Path, Data> write : writes.entrySet()) {
                    current = write.getKey();
                    makeFolder(current.getParent(), newFolders);
                    drafts.add(new AtomicFile(current));
                    try (InputStream in = write.getValue().open()) {
                        in.transferTo(drafts.getLast().stream());
                    }
                    drafts.getLast().finish();
                }
                for (AtomicFile draft : drafts) {
                    draft.commit();
                }
            } finally {
                for (AtomicFile draft : drafts) {
                    draft.close();
                }
                // Only those that a failure has left empty will go.
                newFolders.forEach(folder -> folder.toFile().delete());
            }
            deletions.removeAll(writes.keySet());
            for (Path file :
                    deletions.stream().sorted(Comparator.reverseOrder()).toList()) {
                current = file;
                Files.deleteIfExists(file);
                file.getParent().toFile().delete();
            }
        } catch (IOException e) {
            throw new Refusal(FileFaults.unwritable(current, e));
        }
    }

    private static void makeFolder(Path folder, Deque<Path> made) throws IOException {
        if (!Files.isDirectory(folder)) {
            makeFolder(folder.getParent(), made);
            made.push(Files.createDirectory(folder));
        }
    }
}
