package dev.sluice.core.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Renames files in one step, allowing for Windows. */
public final class FileMoves {

    /** The pauses double, and so come to about two and a half seconds. */
    private static final int ATTEMPTS = 9;

    private static final Duration FIRST_PAUSE = Duration.ofMillis(10);

    private FileMoves() {}

    /**
     * Gives a file another name, in place of any file that has it. Windows refuses that while either file is open, as each
     * often is for a moment to a virus scanner, an indexer or another Sluice. So there it is tried again for a while.
     */
    public static void replace(Path source, Path target) throws IOException {
        boolean windows = target.getFileSystem().getSeparator().equals("\\");
        for (int attempt = 1; ; attempt++) {
            try {
                Files.move(source, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
                return;
            } catch (NoSuchFileException | AtomicMoveNotSupportedException lasting) {
                throw lasting;
            } catch (FileSystemException refused) {
                if (!windows) {
                    throw refused;
                } else if (attempt == ATTEMPTS) {
                    throw new FileSystemException(
                            (source.toString().contains(AtomicFile.PREFIX) ? target : source).toString(),
                            null,
                            "another program has it open, or it is protected");
                }
                LockSupport.parkNanos(FIRST_PAUSE.toNanos() << (attempt - 1));
            }
        }
    }

    /** Gives a file that is about to replace another the same permissions. */
    public static void inheritPermissions(Path successor, Path target) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (view != null && Files.exists(target)) {
            Files.setPosixFilePermissions(successor, view.readAttributes().permissions());
        }
    }

    /** Renaming another file over one that is read-only would get round that, so it is refused beforehand. */
    public static void checkReplaceable(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
    }
}
