package dev.sluice.parsers.splitter;

import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.parsers.ParseContext;
import dev.sluice.parsers.PartText;
import dev.sluice.parsers.SplitterCodes;
import dev.sluice.parsers.text.OffsetMap;
import dev.sluice.parsers.text.TextCursor;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.eclipse.jdt.annotation.Nullable;

/** The root's text: a bounded, sliding view of the input, less its control characters. */
final class InputWindow {
    private final PartText input;
    private final int capacity;
    private final ParseContext reading;
    private final OffsetMap deletions;
    private final char[] block;
    private int blockNext;
    private int blockEnd;
    private char[] chars = new char[DataSplitter.DEFAULT_BUFFER_SIZE];
    private int @Nullable [] places;
    private int start;
    private int end;
    private boolean endSeen;
    private long deleted;
    private boolean afterReturn;
    private final TextCursor front = new TextCursor();
    private final ReportedPositions reported = new ReportedPositions();
    private int linesRead = 1;

    InputWindow(PartText input, int capacity, ParseContext reading) {
        this.input = input;
        this.capacity = capacity;
        this.reading = reading;
        deletions = reading.trackEdits();
        block = new char[input.blockSize()];
    }

    static boolean isDeleted(char c) {
        return c < ' ' && c != '\n' && c != '\t';
    }

    /** It is valid until the next top-up. */
    TextSlice text() {
        return new TextSlice(chars, places, start, end, false);
    }

    int length() {
        return end - start;
    }

    int capacity() {
        return capacity;
    }

    boolean isEndSeen() {
        return endSeen;
    }

    long offset() {
        return front.offset();
    }

    ReportedPositions reported() {
        return reported;
    }

    /** Where a capture lies in the input. For text that was built and not cut, it is where the root's match does. */
    Position positionOf(TextSlice slice) {
        return front.positionAfter(chars, start, slice.indexIn(chars));
    }

    void consume(int count) {
        front.advance(chars, start, start + count);
        reported.consume(chars, start, start + count);
        start += count;
    }

    /** Does nothing until less than half of the capacity is left. */
    void topUp() throws IOException {
        if (endSeen || length() >= capacity / 2) {
            return;
        }
        reading.cancellation().check();
        System.arraycopy(chars, start, chars, 0, length());
        end = length();
        start = 0;
        while (end < capacity && hasInput()) {
            add(block[blockNext++]);
        }
        places = reading.inSight(offset(), offset() + end).isEmpty()
                ? null
                : LongStream.range(offset(), offset() + end)
                        .mapToInt(at ->
                                reading.inSight(at, at + 1).map(Range::start).orElse(-1))
                        .toArray();
    }

    private boolean hasInput() throws IOException {
        if (blockNext == blockEnd) {
            blockNext = 0;
            blockEnd = input.reader().read(block, 0, block.length);
            endSeen = blockEnd < 0;
        }
        return !endSeen;
    }

    private void add(char c) {
        if (afterReturn && c != '\n') {
            hintDeleted("A carriage return without a line feed was deleted, which joins two lines.");
        }
        afterReturn = c == '\r';
        if (isDeleted(c)) {
            deletions.align(front.offset() + end, front.offset() + end + ++deleted);
            if (!afterReturn) {
                hintDeleted("The control character " + MessageText.visible(String.valueOf(c))
                        + " was deleted from the input.");
            }
            return;
        }
        if (end == chars.length) {
            chars = Arrays.copyOf(chars, (int) Math.min(2L * end, capacity));
        }
        chars[end++] = c;
        linesRead += c == '\n' ? 1 : 0;
    }

    private void hintDeleted(String cause) {
        reading.hintAt(
                reading.rawOffset(front.offset() + end) - 1,
                SplitterCodes.CONTROL_CHARACTERS.hint(cause).at(reading.placeOf(new Position(linesRead, 0))));
    }
}
