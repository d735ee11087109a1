package dev.sluice.project;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.io.FileMoves;
import dev.sluice.core.stream.ByteSource;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Files to write and to delete, as one act: after a failure or a kill, either all are changed or none is. It is refused if
 * what it was worked out from has changed meanwhile.
 */
public final class FileTransaction {

    /** Something that must still be true when the files are changed. */
    @FunctionalInterface
    interface Precondition {
        boolean holds() throws Refusal, IOException;
    }

    private record Write(Path file, ByteSource data) {}

    private record Requirement(Path file, Precondition precondition) {}

    private final Path locked;
    private final Path content;

    /** These go by the text of a path, since on Windows two paths that differ only in case are equal. */
    private final Map<String, Write> writes = new LinkedHashMap<>();

    private final Set<String> writtenInAnyCase = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Path> deletions = new LinkedHashMap<>();
    private final SortedMap<String, Path> emptied = new TreeMap<>(Comparator.reverseOrder());
    private final List<Requirement> requirements = new ArrayList<>();

    /**
     * @param locked the folder whose lock guards the files
     * @param content the only folder inside which folders may be removed
     */
    FileTransaction(Path locked, Path content) {
        this.locked = locked;
        this.content = absolute(content);
    }

    private static Path absolute(Path file) {
        return file.toAbsolutePath().normalize();
    }

    /** Writes a file, in place of any that is there. */
    public void write(Path file, ByteSource data) {
        writes.put(absolute(file).toString(), new Write(absolute(file), data));
        writtenInAnyCase.add(absolute(file).toString());
    }

    void write(Path file, byte[] bytes) {
        write(file, ByteSource.of(file.toString(), bytes));
    }

    /** Writes a file. The transaction is refused if it exists. */
    void create(Path file, ByteSource data) {
        require(file, () -> !Files.exists(file));
        write(file, data);
    }

    void create(Path file, byte[] bytes) {
        create(file, ByteSource.of(file.toString(), bytes));
    }

    /** Deletes a file, unless the transaction also writes it. */
    void delete(Path file) {
        deletions.put(absolute(file).toString(), absolute(file));
    }

    /** Removes a folder if the deletions leave it empty. */
    void deleteIfEmptied(Path folder) {
        emptied.put(absolute(folder).toString(), absolute(folder));
    }

    /** Whether a file of that name is written, in any case, since a project may be cloned to a disk that ignores case. */
    boolean writes(Path file) {
        return writtenInAnyCase.contains(absolute(file).toString());
    }

    /** @param file the one to name if it does not hold */
    void require(Path file, Precondition precondition) {
        requirements.add(new Requirement(file, precondition));
    }

    /** Reads a file, which must then stay as it is until the change is made. */
    SettingsFile read(Path file) throws Refusal {
        SettingsFile settings = SettingsFile.read(file, UnsavedFiles.NONE);
        require(
                file,
                () -> settings.json()
                        .equals(SettingsFile.read(file, UnsavedFiles.NONE).json()));
        return settings;
    }

    public void apply() throws Refusal {
        try (StoreLock _ = StoreLock.on(locked)) {
            TransactionJournal history = new TransactionJournal(locked, this::anchorOf);
            try {
                stage(history);
                checkRequirements();
                commit(history);
            } finally {
                clearUp();
            }
        }
    }

    private void stage(TransactionJournal history) throws Refusal {
        Path current = locked;
        try {
            for (Path file : deletions.values()) {
                current = file;
                if (!writes.containsKey(file.toString()) && Files.exists(file)) {
                    history.stageDeletion(file);
                }
            }
            for (Write write : writes.values()) {
                current = write.file;
                FileMoves.checkReplaceable(current);
                if (Files.isSymbolicLink(current)) {
                    throw new FileSystemException(current.toString(), null, "it is a symbolic link");
                }
                history.stageWrite(current, write.data);
            }
        } catch (IOException e) {
            throw new Refusal(FileFaults.unwritable(current, e));
        }
    }

    /** This comes last before the renames, so that even an editor which takes no lock has little time in which to be missed. */
    private void checkRequirements() throws Refusal {
        for (Requirement requirement : requirements) {
            try {
                if (!requirement.precondition.holds()) {
                    throw new Refusal(ProjectCodes.CHANGED_MEANWHILE
                            .fatal("Nothing was changed, since another program has just changed " + requirement.file
                                    + ". " + ProjectCodes.CHANGED_MEANWHILE.advice())
                            .at(SourceLocation.inFile(requirement.file.toString())));
                }
            } catch (IOException e) {
                throw new Refusal(FileFaults.unreadable(requirement.file, e));
            }
        }
    }

    private void commit(TransactionJournal history) throws Refusal {
        try {
            history.commit(emptied.values().stream()
                    .filter(folder -> folder.startsWith(content) && !folder.equals(content))
                    .toList());
        } catch (IOException e) {
            throw new Refusal(FileFaults.unwritable(
                    e instanceof FileSystemException inner && inner.getFile() != null ? inner.getFile() : locked, e));
        }
    }

    private void clearUp() throws Refusal {
        try {
            TransactionJournal.recover(locked);
        } catch (IOException e) {
            Diagnostic fault = FileFaults.unwritable(locked, e);
            throw new Refusal(fault.withMessage(
                    fault.message() + " The change is half made, and the next command on the project will undo it."));
        }
    }

    private Path anchorOf(Path file) {
        Path anchor = file.startsWith(content) ? content : file.getParent();
        while (!Files.isDirectory(anchor)) {
            anchor = anchor.getParent();
        }
        return anchor;
    }
}
