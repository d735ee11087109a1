package dev.sluice.authoring.input;

import dev.sluice.core.io.ByteOrderMark;
import dev.sluice.core.stream.ByteSource;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;

/**
 * Reads a file's lines in bounded memory, and numbers them as a new translation's parser will: a line ends at a line feed,
 * and at a carriage return that no line feed follows.
 */
public final class LineReader implements Closeable {
    /** Of a longer line, only the start and the last character are kept. */
    private static final int LONGEST_KEPT = 1 << 16;

    private final Reader in;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder line = new StringBuilder();
    private int at;
    private int end;
    private int number;
    private long length;
    private boolean loneReturn;

    public LineReader(ByteSource data, Charset encoding) throws IOException {
        in = new InputStreamReader(data.open(), encoding);
    }

    /** Moves to the next line, if there is one. */
    public boolean next() throws IOException {
        line.setLength(0);
        length = 0;
        number++;
        for (int c = peek(); c >= 0; c = peek()) {
            at++;
            if (c == '\n') {
                return true;
            } else if (c != '\r') {
                line.setLength(Math.min(line.length(), LONGEST_KEPT));
                line.append((char) c);
                length++;
            } else if (peek() != '\n' && peek() != '\r') {
                loneReturn = true;
                return true;
            }
        }
        return length > 0;
    }

    private int peek() throws IOException {
        if (at == end) {
            at = 0;
            end = Math.max(in.read(buffer), 0);
        }
        return at < end ? buffer[at] : -1;
    }

    public String text() {
        return number == 1 ? ByteOrderMark.strip(line.toString()) : line.toString();
    }

    /** From 1. */
    public int number() {
        return number;
    }

    long length() {
        return length;
    }

    /** Whether a carriage return alone has ended any line so far. */
    boolean sawLoneReturn() {
        return loneReturn;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
