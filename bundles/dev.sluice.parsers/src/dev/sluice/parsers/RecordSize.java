package dev.sluice.parsers;

import dev.sluice.core.Limits;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.core.diagnostic.PartFailure;
import dev.sluice.core.diagnostic.Words;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Ends a part at a record that is over one of the {@link Limits}, before the record is held whole. */
final class RecordSize {

    private final Log log;
    private long read;
    /** Entities can make more text than was read. */
    private long text;

    private int elements;

    RecordSize(Log log) {
        this.log = log;
    }

    /** At each end tag that is not inside a record. */
    void reset() {
        read = 0;
        text = 0;
        elements = 0;
    }

    void addElement(int depth) {
        if (depth > Limits.NESTING) {
            throw refusal("Elements are nested over " + Words.number(Limits.NESTING) + " deep.");
        }
        if (++elements > Limits.RECORD_ELEMENTS) {
            throw refusal("A record has over " + Words.count(Limits.RECORD_ELEMENTS, "element") + ".");
        }
    }

    void addText(int length) {
        text += length;
        checkLength(text);
    }

    /** A parser gathers a value whole before it gives an event, so its reading is counted too. */
    Reader counting(Reader input) {
        return new FilterReader(input) {
            @Override
            @NonNullByDefault({})
            public int read(char[] buffer, int offset, int length) throws IOException {
                checkLength(read);
                int count = in.read(buffer, offset, length);
                read += count;
                return count;
            }
        };
    }

    private void checkLength(long characters) {
        if (characters > Limits.RECORD_CHARACTERS) {
            throw refusal("A record has over " + Words.count(Limits.RECORD_CHARACTERS, "character") + ".");
        }
    }

    private PartFailure refusal(String cause) {
        return PartFailure.after(
                log, ParserCodes.RECORD_OVER_LIMIT.fatal(cause + " The rest of the part is not read."));
    }
}
