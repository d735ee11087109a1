package dev.sluice.parsers.reader;

import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.parsers.ParseContext;
import dev.sluice.parsers.PartText;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;

/** The data of a part, between the readers and the parser. It stays bytes until the first element that needs text. */
public sealed interface ParserInput {
    ParseContext reading();

    Reader text();

    /** The text as a parser takes it, with a hint if it still starts with a byte-order mark. */
    default PartText forParser(boolean buffered) {
        return new PartText(ByteOrderMarks.watch(text(), reading()), buffered);
    }

    /** @param encoding as the feed spells it */
    record Bytes(InputStream bytes, String encoding, ParseContext reading) implements ParserInput {
        @Override
        public Reader text() {
            return new DecodingReader(bytes, Charset.forName(encoding), reading);
        }

        /** What Stroom's {@code BOMRemovalFilterInput} leaves of them. */
        public Bytes withoutMark(DiagnosticLog log) throws IOException {
            return new Bytes(ByteOrderMarks.remove(bytes, encoding, log), encoding, reading);
        }
    }

    record Characters(Reader text, ParseContext reading) implements ParserInput {}
}
