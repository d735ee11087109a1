package dev.sluice.parsers;

import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.PartFailure;
import dev.sluice.core.diagnostic.SizeLimits;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Ends a part at a record that is over one of the {@link SizeLimits}, before the record is held whole. */
final class RecordSize {

    private final DiagnosticLog log;
    private long read;
    /** Entities can make more text than was read. */
    private long text;

    private int elements;

    RecordSize(DiagnosticLog log) {
        this.log = log;
    }

    /** At each end tag that is not inside a record. */
    void reset() {
        read = 0;
        text = 0;
        elements = 0;
    }

    void addElement(int depth) {
        if (depth > SizeLimits.NESTING) {
            throw refusal("Elements are nested over " + MessageText.number(SizeLimits.NESTING) + " deep.");
        }
        if (++elements > SizeLimits.RECORD_ELEMENTS) {
            throw refusal("A record has over " + MessageText.count(SizeLimits.RECORD_ELEMENTS, "element") + ".");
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
        if (characters > SizeLimits.RECORD_CHARACTERS) {
            throw refusal("A record has over " + MessageText.count(SizeLimits.RECORD_CHARACTERS, "character") + ".");
        }
    }

    private PartFailure refusal(String cause) {
        return PartFailure.after(
                log, ParserCodes.RECORD_OVER_LIMIT.fatal(cause + " The rest of the part is not read."));
    }
}
