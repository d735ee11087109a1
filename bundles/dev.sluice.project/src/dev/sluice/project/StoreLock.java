package dev.sluice.project;

import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.AtomicFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;

/**
 * The right to change the files under a folder, among all threads and processes. A thread may take it again while it holds it.
 * Whoever takes it first undoes any change that a killed process left half made.
 *
 * <p>It is a file in the folder, so that every user and every copy of Sluice sees it, and that file is there only while it is
 * held. Readers therefore take it only if they see that someone else has.
 */
final class StoreLock implements AutoCloseable {

    private static final String FILE = AtomicFile.PREFIX + "lock";

    /** The system's locks belong to a whole process, so its threads take turns by these. */
    private static final Map<Path, ReentrantLock> TURNS = new ConcurrentHashMap<>();

    @FunctionalInterface
    interface Work<T> {
        T run() throws Refusal;
    }

    /** What to do on release, the last first. */
    private final Deque<Closeable> release = new ArrayDeque<>();

    private StoreLock() {}

    /** Waits for the lock. A folder that is missing is made, and is removed again if it stays empty. */
    static StoreLock on(Path folder) throws Refusal {
        StoreLock lock = new StoreLock();
        boolean taken = false;
        try {
            lock.take(folder.toAbsolutePath().normalize());
            taken = true;
            return lock;
        } catch (IOException e) {
            throw new Refusal(FileFaults.unwritable(folder, e));
        } finally {
            if (!taken) {
                lock.close();
            }
        }
    }

    /** Does work under the lock, or without it if the folder is not one that can be written. */
    static <T> T holding(Path folder, Work<T> work) throws Refusal {
        if (!canLock(folder)) {
            TransactionJournal.checkNoneIsOpen(folder);
            return work.run();
        }
        try (StoreLock _ = on(folder)) {
            return work.run();
        }
    }

    static boolean canLock(Path folder) {
        return Files.isDirectory(folder) && Files.isWritable(folder);
    }

    /** Reads files as they are between changes. Taking the lock alters its folder's time, which shows that one has come and gone. */
    static <T> T reading(Path folder, Work<T> work) throws Refusal {
        Optional<FileTime> before = quietSince(folder);
        if (before.isPresent()) {
            try {
                T result = work.run();
                if (before.equals(quietSince(folder))) {
                    return result;
                }
            } catch (Refusal refusal) {
                if (before.equals(quietSince(folder))) {
                    throw refusal;
                }
            }
        }
        return holding(folder, work);
    }

    private static Optional<FileTime> quietSince(Path folder) {
        try {
            return Optional.of(Files.getLastModifiedTime(folder.toAbsolutePath()))
                    .filter(_ -> !Files.exists(folder.resolve(FILE)) && !TransactionJournal.isIn(folder));
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    private void take(Path folder) throws IOException {
        makeFolder(folder);
        ReentrantLock turn = TURNS.computeIfAbsent(folder.toRealPath(), _ -> new ReentrantLock());
        turn.lock();
        release.push(turn::unlock);
        if (turn.getHoldCount() == 1) {
            Path file = folder.resolve(FILE);
            while (!lockFile(file)) {
                Files.createDirectories(folder);
            }
            release.push(() -> Files.deleteIfExists(file));
            TransactionJournal.recover(folder);
        }
    }

    private void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            makeFolder(folder.getParent());
            Files.createDirectories(folder);
            release.push(() -> Files.delete(folder));
        }
    }

    /** False if the last holder deleted the file during the wait, since another process may by now hold its successor. */
    private boolean lockFile(Path file) throws IOException {
        int opened = release.size();
        try {
            open(file, StandardOpenOption.CREATE).lock();
            // Java refuses a second lock only if it is on the very same file. No other process sees any other file
            // system.
            if (!file.getFileSystem().equals(FileSystems.getDefault())) {
                return true;
            }
            open(file, StandardOpenOption.READ).tryLock();
        } catch (OverlappingFileLockException same) {
            return true;
        } catch (NoSuchFileException deleted) {
            // It is made again.
        }
        while (release.size() > opened) {
            release.pop().close();
        }
        return false;
    }

    /** It stays open until the release, since closing any channel of a file gives up the process's locks on it. */
    private FileChannel open(Path file, OpenOption option) throws IOException {
        FileChannel channel = FileChannel.open(file, option, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
        release.push(channel);
        return channel;
    }

    @Override
    public void close() {
        while (!release.isEmpty()) {
            try {
                release.pop().close();
            } catch (IOException harmless) {
                // A new folder that now holds files stays, and so may the lock's file, which the next holder deletes.
            }
        }
    }
}
