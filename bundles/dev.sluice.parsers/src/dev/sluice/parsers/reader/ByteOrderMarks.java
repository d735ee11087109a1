package dev.sluice.parsers.reader;

import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.parsers.ParseContext;
import dev.sluice.parsers.ParserCodes;
import java.io.ByteArrayInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Stroom's {@code BOMRemovalFilterInput}, and the hint for when it is missing. */
final class ByteOrderMarks {
    private static final char MARK = '\uFEFF';
    private static final Set<String> HANDLED = Set.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");

    private ByteOrderMarks() {}

    /** Drops one byte for each that agrees with the mark, wherever it stands among the first few. */
    static InputStream remove(InputStream in, String encoding, DiagnosticLog log) throws IOException {
        if (!HANDLED.contains(encoding.toUpperCase(Locale.ROOT))) {
            return in;
        }
        byte[] mark = String.valueOf(MARK).getBytes(encoding);
        byte[] start = in.readNBytes(mark.length);
        int agreeing = (int) IntStream.range(0, start.length)
                .filter(i -> start[i] == mark[i])
                .count();
        if (agreeing > 0 && agreeing < mark.length) {
            log.report(ParserCodes.BOM_PARTIAL_MATCH.hint("The part has no byte-order mark, yet lost its first "
                    + MessageText.count(agreeing, "byte") + "."));
        }
        return new SequenceInputStream(new ByteArrayInputStream(start, agreeing, start.length - agreeing), in);
    }

    /** The same text, read in the same way, with a hint if it starts with a mark. */
    static Reader watch(Reader text, ParseContext reading) {
        return new Watcher(text, reading);
    }

    @NonNullByDefault({})
    private static final class Watcher extends FilterReader {
        private final ParseContext reading;
        private boolean started;

        Watcher(Reader in, ParseContext reading) {
            super(in);
            this.reading = reading;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            if (count > 0 && !started && buffer[offset] == MARK) {
                reading.hintAt(
                        0,
                        ParserCodes.BOM_KEPT
                                .hint("The input starts with a byte-order mark, which the parser takes for text.")
                                .at(reading.placeOf(Position.START)));
            }
            started |= count > 0;
            return count;
        }
    }
}
