package dev.sluice.parsers.reader;

import java.io.IOException;
import java.io.Reader;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A reader that makes its text a chunk at a time. Like the streams of a server it is always ready and fills every read,
 * which keeps a parser's reads in the same blocks as there.
 */
@NonNullByDefault({})
abstract class ChunkReader extends Reader {
    private final StringBuilder piece = new StringBuilder();
    private int next;
    private long made;

    /** Appends some text, perhaps none, or says that there is no more for now. */
    protected abstract boolean produce(StringBuilder out) throws IOException;

    /** The offset, in this reader's output, of the next character to be appended. */
    protected final long outputOffset() {
        return made + piece.length();
    }

    private boolean hasNext() throws IOException {
        while (next == piece.length()) {
            made += next;
            next = 0;
            piece.setLength(0);
            if (!produce(piece) && piece.isEmpty()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public final int read() throws IOException {
        return hasNext() ? piece.charAt(next++) : -1;
    }

    @Override
    public final int read(char[] buffer, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && hasNext()) {
            int run = Math.min(length - count, piece.length() - next);
            piece.getChars(next, next + run, buffer, offset + count);
            next += run;
            count += run;
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public final boolean ready() {
        return true;
    }

    @Override
    public final void close() {
        // Whoever opened the part's bytes closes them.
    }
}
