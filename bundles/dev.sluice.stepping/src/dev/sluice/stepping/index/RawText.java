package dev.sluice.stepping.index;

import dev.sluice.stepping.store.GrowingFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A part's decoded text on disk, two bytes to a character so that any offset can be found. Each block of it is headed
 * by the number of the line on which it starts.
 */
final class RawText {
    private static final int BLOCK = 4096;
    private static final int BLOCK_BYTES = Integer.BYTES + BLOCK * Character.BYTES;
    /** How much is shown on each side of a record, and at most of the record itself. */
    private static final int CONTEXT = 20_000;

    private static final int LONGEST_RECORD = 1_000_000;

    private final GrowingFile file;
    private long appended;
    private int line = 1;

    RawText(GrowingFile file) {
        this.file = file;
    }

    void append(CharSequence text) throws IOException {
        ByteBuffer bytes =
                ByteBuffer.allocate(text.length() * Character.BYTES + (text.length() / BLOCK + 1) * Integer.BYTES);
        for (int i = 0; i < text.length(); i++) {
            if (appended++ % BLOCK == 0) {
                bytes.putInt(line);
            }
            bytes.putChar(text.charAt(i));
            line += text.charAt(i) == '\n' ? 1 : 0;
        }
        file.append(Arrays.copyOf(bytes.array(), bytes.position()));
    }

    String between(long start, long end) throws IOException {
        StringBuilder text = new StringBuilder();
        for (long at = start; at < end; at = start + text.length()) {
            long offset = at / BLOCK * BLOCK_BYTES + Integer.BYTES + at % BLOCK * Character.BYTES;
            long length = Math.min(Math.min(end - at, BLOCK - at % BLOCK) * Character.BYTES, file.size() - offset);
            if (length <= 0) {
                break;
            }
            text.append(file.read(offset, (int) length).asCharBuffer());
        }
        return text.toString();
    }

    /** @param end {@link PartIndex#BROKEN} to take the rest of the record's first line */
    RawExcerpt around(String label, long start, long end) throws IOException {
        long shownEnd = Math.clamp(end, start, start + LONGEST_RECORD);
        long firstBlock = Math.max(start - CONTEXT, 0) / BLOCK;
        long size = file.size();
        StringBuilder text = new StringBuilder();
        int firstLine = 1;
        long block = firstBlock;
        for (; block <= (shownEnd + CONTEXT) / BLOCK && block * BLOCK_BYTES < size; block++) {
            ByteBuffer bytes = file.read(block * BLOCK_BYTES, (int) Math.min(BLOCK_BYTES, size - block * BLOCK_BYTES));
            int blockLine = bytes.getInt();
            firstLine = block == firstBlock ? blockLine : firstLine;
            text.append(bytes.asCharBuffer());
        }
        int from = (int) Math.min(start - firstBlock * BLOCK, text.length());
        int to = (int) Math.min(shownEnd - firstBlock * BLOCK, text.length());
        // A span includes the white space and line ends around its record, which are trimmed so that the highlight is
        // exact.
        while (from < (end == PartIndex.BROKEN ? text.length() : to) && Character.isWhitespace(text.charAt(from))) {
            from++;
        }
        to = end == PartIndex.BROKEN ? lineEnd(text, from) : to;
        while (to > from && Character.isWhitespace(text.charAt(to - 1))) {
            to--;
        }
        int partialEnd = text.lastIndexOf("\n");
        if (block * BLOCK_BYTES < size && partialEnd >= to) {
            text.setLength(partialEnd);
        }
        int partialStart = firstBlock > 0 && lineEnd(text, 0) < from ? lineEnd(text, 0) + 1 : 0;
        return new RawExcerpt(
                label,
                text.substring(partialStart),
                firstBlock * BLOCK + partialStart,
                firstLine + (partialStart > 0 ? 1 : 0),
                from - partialStart,
                to - partialStart);
    }

    private static int lineEnd(StringBuilder text, int from) {
        int end = text.indexOf("\n", from);
        return end < 0 ? text.length() : end;
    }
}
