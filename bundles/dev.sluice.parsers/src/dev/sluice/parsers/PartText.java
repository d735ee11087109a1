package dev.sluice.parsers;

import java.io.BufferedReader;
import java.io.Reader;
import java.io.StringReader;

/**
 * The text that a parser is given. How much it asks for at a time matters, because one of Stroom's readers reports a
 * false end of input when it has removed all of one read.
 *
 * @param buffered false for a {@code CombinedParser} after a reader, to which Stroom adds no buffer
 */
public record PartText(Reader reader, boolean buffered) {
    private static final int STROOM_BUFFER = 8192;

    public static PartText of(String text) {
        return new PartText(new StringReader(text), true);
    }

    /** For a parser that makes its own reads of many characters. */
    public Reader inBlocks() {
        return buffered ? new BufferedReader(reader, STROOM_BUFFER) : reader;
    }

    /** How many characters reach the reader's caller at once, for a parser that in Stroom reads them singly. */
    public int blockSize() {
        return buffered ? STROOM_BUFFER : 1;
    }
}
