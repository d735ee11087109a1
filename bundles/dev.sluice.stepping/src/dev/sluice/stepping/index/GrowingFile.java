package dev.sluice.stepping.index;

import dev.sluice.core.io.CacheFolder;
import dev.sluice.core.tape.Event;
import dev.sluice.core.tape.Tape;
import dev.sluice.core.tape.TapeCodec;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** A cache file that one thread appends to, and of which any thread may read what has been flushed. */
public final class GrowingFile {
    private static final int BUFFER = 1 << 18;

    private final FileChannel channel;
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private @Nullable Path draft;
    private volatile long size;

    private GrowingFile(FileChannel channel, @Nullable Path draft) throws IOException {
        this.channel = channel;
        this.draft = draft;
        size = channel.size();
    }

    public static GrowingFile create(Path draft) throws IOException {
        return new GrowingFile(FileChannel.open(draft, StandardOpenOption.READ, StandardOpenOption.WRITE), draft);
    }

    static GrowingFile open(Path file) throws IOException {
        if (!CacheFolder.isSound(file)) {
            throw new NoSuchFileException(file.toString());
        }
        return new GrowingFile(FileChannel.open(file), null);
    }

    /** @return where the bytes start */
    long append(byte[] bytes) throws IOException {
        long offset = size + pending.size();
        pending.writeBytes(bytes);
        if (pending.size() >= BUFFER) {
            flush();
        }
        return offset;
    }

    /** @return where to read it from */
    public long addTape(List<? extends Event> events) throws IOException {
        byte[] bytes = TapeCodec.encode(events);
        return append(ByteBuffer.allocate(Integer.BYTES + bytes.length)
                .putInt(bytes.length)
                .put(bytes)
                .array());
    }

    public Tape readTape(long offset) throws IOException {
        Tape tape = new Tape();
        TapeCodec.decode(
                read(offset + Integer.BYTES, read(offset, Integer.BYTES).getInt())
                        .array(),
                tape);
        return tape;
    }

    public void flush() throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(pending.toByteArray());
        pending.reset();
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
        size = channel.position();
    }

    long size() {
        return size;
    }

    ByteBuffer read(long offset, int length) throws IOException {
        if (offset < 0 || length < 0 || offset + length > size) {
            throw new EOFException("The index is cut short");
        }
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, offset + bytes.position()) < 0) {
                throw new EOFException("The index is cut short");
            }
        }
        return bytes.flip();
    }

    void publishAs(Path file) {
        Path unpublished = draft;
        if (unpublished != null && CacheFolder.publish(unpublished, file)) {
            draft = null;
        }
    }

    public void close() {
        Path unpublished = draft;
        try (channel) {
            if (unpublished != null) {
                Files.deleteIfExists(unpublished);
            }
        } catch (IOException leftForPruning) {
            // Nothing of the user's is in it.
        }
    }
}
