package dev.sluice.parsers.reader;

import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.parsers.ParseContext;
import dev.sluice.parsers.ParseCrash;
import dev.sluice.parsers.ParserCodes;
import dev.sluice.parsers.text.OffsetMap;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Stroom's {@code InvalidCharFilterReader}, which removes what XML cannot hold, and its
 * {@code InvalidXMLCharFilterReader}, which replaces that with U+FFFD.
 */
public record InvalidCharacters(boolean remove, boolean xml10, boolean warn) implements TextFilter {
    @Override
    public Reader filter(Reader upstream, ParseContext reading, DiagnosticLog log) {
        Cleaner cleaner = new Cleaner(upstream, reading.trackEdits());
        reading.atEnd(() -> cleaner.report(log));
        return cleaner;
    }

    private boolean isValid(char c) {
        if (c < ' ') {
            return c == '\t' || c == '\n' || c == '\r';
        }
        boolean restricted = !xml10 && c >= 0x7F && c <= 0x9F && c != 0x85;
        return !restricted && !Character.isSurrogate(c) && c <= 0xFFFD;
    }

    /** Each read is one read of its upstream, cleaned; so one that is wholly removed looks like the end. */
    @NonNullByDefault({})
    private final class Cleaner extends FilterReader {
        private final OffsetMap edits;
        /** The character after a high surrogate that ended the last read, and whether the two are a pair. */
        private int carried = -1;

        private boolean inPair;
        private boolean afterLoneHigh;
        private long consumed;
        private long produced;
        private long changes;
        private boolean endedFalsely;

        Cleaner(Reader in, OffsetMap edits) {
            super(in);
            this.edits = edits;
        }

        @Override
        public int read() throws IOException {
            char[] one = new char[1];
            return read(one, 0, 1) < 0 ? -1 : one[0];
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = fill(buffer, offset, length);
            int end = offset + count;
            int kept = offset;
            for (int i = offset; i < end; i++) {
                char c = buffer[i];
                if (Character.isHighSurrogate(c) && i + 1 == end) {
                    carried = in.read();
                }
                consumed++;
                if (judge(c, i + 1 < end ? buffer[i + 1] : carried)) {
                    buffer[kept++] = c;
                } else if (remove) {
                    edits.align(produced + kept - offset, consumed);
                } else {
                    buffer[kept++] = '\uFFFD';
                }
            }
            produced += kept - offset;
            endedFalsely = count > 0 && kept == offset;
            return kept == offset ? -1 : kept - offset;
        }

        private int fill(char[] buffer, int offset, int length) throws IOException {
            if (carried < 0) {
                return Math.max(in.read(buffer, offset, length), 0);
            }
            buffer[offset] = (char) carried;
            carried = -1;
            return 1 + (length == 1 ? 0 : Math.max(in.read(buffer, offset + 1, length - 1), 0));
        }

        /** An unpaired high surrogate takes the next character with it. */
        private boolean judge(char c, int next) {
            boolean valid;
            if (inPair || afterLoneHigh) {
                valid = inPair;
                inPair = false;
                afterLoneHigh = false;
            } else if (Character.isHighSurrogate(c)) {
                inPair = next >= 0 && Character.isLowSurrogate((char) next);
                afterLoneHigh = !inPair;
                valid = inPair;
            } else {
                valid = isValid(c);
            }
            changes += valid ? 0 : 1;
            return valid;
        }

        void report(DiagnosticLog log) {
            if (changes > 0 && warn) {
                log.report(ParserCodes.TEXT_CHANGED.warning(
                        (remove ? "Removed " : "Replaced ") + MessageText.count(changes, "character") + " that XML "
                                + (xml10 ? "1.0" : "1.1") + " does not allow."));
            }
            if (endedFalsely && hasMoreText()) {
                log.report(ParserCodes.INVALID_CHAR_FALSE_END.hint("The input was taken to end after "
                        + MessageText.count(consumed, "character") + ", and the rest was never read."));
            }
        }

        private boolean hasMoreText() {
            try {
                for (int c = in.read(); c >= 0; c = in.read()) {
                    if (c > ' ' && isValid((char) c)) {
                        return true;
                    }
                }
                return false;
            } catch (IOException | ParseCrash unreadable) {
                return true;
            }
        }
    }
}
