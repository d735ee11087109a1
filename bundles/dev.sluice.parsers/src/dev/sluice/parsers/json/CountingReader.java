package dev.sluice.parsers.json;

import dev.sluice.parsers.text.TextCursor;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Knows how far its caller has read, which is what Stroom reports as a JSON location. */
@NonNullByDefault({})
final class CountingReader extends FilterReader {
    private final TextCursor cursor = new TextCursor();

    CountingReader(Reader in) {
        super(in);
    }

    TextCursor cursor() {
        return cursor;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        cursor.advance(buffer, offset, offset + count);
        return count;
    }
}
