package dev.sluice.core.io;

import dev.sluice.core.diagnostic.DiagnosedException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An open file of a cache, which one thread may append to while any read. It stays readable even if the cache is
 * cleared. If the disk is full, further bytes are held in memory, up to a limit, and the file is not kept for later
 * runs.
 */
public final class CacheFile implements Closeable {

    private static final long MOST_IN_MEMORY = Runtime.getRuntime().maxMemory() / 8;

    /** A finished file of this size is read into memory, so that thousands of small parts do not each hold files open. */
    private static final int SMALL = 8192;

    private final CacheFolder folder;

    /** The bytes that follow those on the disk, by their offsets. */
    private final NavigableMap<Long, byte[]> inMemory = new TreeMap<>();

    private @Nullable FileChannel channel;
    private @Nullable Path draft;
    private @Nullable IOException refusal;
    private long onDisk;
    private volatile long size;

    private CacheFile(CacheFolder folder) {
        this.folder = folder;
    }

    /** An empty file, to be published once it is whole. */
    public static CacheFile draftIn(CacheFolder folder) {
        CacheFile file = new CacheFile(folder);
        try {
            Path path = folder.draft();
            file.draft = path;
            file.channel = FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE);
        } catch (IOException e) {
            file.refusal = e;
            file.unlink();
        }
        return file;
    }

    /** An empty file that is unlinked at once, so that not even a killed process leaves it behind. */
    public static CacheFile scratchIn(CacheFolder folder) {
        CacheFile file = draftIn(folder);
        file.unlink();
        return file;
    }

    /** Opens a published file; empty if it is missing or has changed since. */
    public static Optional<CacheFile> open(CacheFolder folder, Path path) {
        CacheFile file = new CacheFile(folder);
        try {
            FileChannel opened = FileChannel.open(path);
            file.channel = opened;
            file.onDisk = opened.size();
            file.size = file.onDisk;
            file.releaseIfSmall();
            if (CacheFolder.publishedChecksumOf(path).equals(Checksum.of(file.newInputStream()))) {
                return Optional.of(file);
            }
        } catch (IOException missing) {
            // It will be made again.
        }
        file.close();
        return Optional.empty();
    }

    public long size() {
        return size;
    }

    /** @param bytes must not change afterwards */
    public synchronized void append(byte[] bytes) throws IOException {
        FileChannel disk = channel;
        if (disk != null && refusal == null) {
            try {
                for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
                    disk.write(rest);
                }
                onDisk += bytes.length;
            } catch (IOException e) {
                refusal = e;
                unlink();
            }
        }
        IOException cause = refusal;
        if (cause != null && bytes.length > 0) {
            if (size + bytes.length - onDisk > MOST_IN_MEMORY) {
                throw new DiagnosedException(folder.unwritable(cause), cause);
            }
            inMemory.put(size, bytes);
        }
        size += bytes.length;
    }

    public synchronized byte[] read(long offset, int length) throws IOException {
        if (offset < 0 || length < 0 || offset + length > size) {
            throw new EOFException("A file of the cache is cut short");
        }
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            long at = offset + bytes.position();
            FileChannel disk = channel;
            if (disk == null || at >= onDisk) {
                Map.Entry<Long, byte[]> block = inMemory.floorEntry(at);
                int from = (int) (at - block.getKey());
                bytes.put(block.getValue(), from, Math.min(block.getValue().length - from, bytes.remaining()));
            } else if (disk.read(bytes, at) < 0) {
                throw new EOFException("A file of the cache is cut short");
            }
        }
        return bytes.array();
    }

    /** Closing the stream leaves the file open. */
    public InputStream newInputStream() {
        return new BufferedInputStream(new Reading());
    }

    /** A stream that appends to the file. Closing the stream leaves the file open. */
    public OutputStream newOutputStream() {
        return new BufferedOutputStream(new Appending());
    }

    /** Keeps it for later runs, if it can. Nothing more may be appended. */
    public void publishAs(Path file) throws IOException {
        Path whole = takeDraft();
        if (whole != null) {
            CacheFolder.publish(whole, file);
        }
        releaseIfSmall();
    }

    private synchronized void releaseIfSmall() throws IOException {
        FileChannel disk = channel;
        if (disk != null && size <= SMALL) {
            byte[] all = read(0, (int) size);
            inMemory.clear();
            inMemory.put(0L, all);
            channel = null;
            disk.close();
        }
    }

    private synchronized @Nullable Path takeDraft() {
        Path taken = draft;
        draft = null;
        return taken;
    }

    /** Deletes the file's name. Its content can still be read through this object. */
    public void unlink() {
        Path unwanted = takeDraft();
        if (unwanted != null) {
            // A file that cannot be deleted now will expire later.
            unwanted.toFile().delete();
        }
    }

    @Override
    public synchronized void close() {
        try (FileChannel _ = channel) {
            unlink();
        } catch (IOException unimportant) {
            // Whatever was not written can be made again.
        }
    }

    @NonNullByDefault({})
    private final class Reading extends InputStream {
        private long position;

        @Override
        public int read() throws IOException {
            return position < size ? Byte.toUnsignedInt(CacheFile.this.read(position++, 1)[0]) : -1;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = (int) Math.min(length, size - position);
            System.arraycopy(CacheFile.this.read(position, count), 0, into, offset, count);
            position += count;
            return count == 0 && length > 0 ? -1 : count;
        }
    }

    @NonNullByDefault({})
    private final class Appending extends OutputStream {
        @Override
        public void write(int single) throws IOException {
            append(new byte[] {(byte) single});
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            append(Arrays.copyOfRange(bytes, offset, offset + length));
        }
    }
}
