package dev.sluice.pipeline.run;

import dev.sluice.parsers.ParseContext;
import dev.sluice.parsers.reader.DecodingReader;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;

/** The data of a part, between the readers and the parser. It stays bytes until the first element that needs text. */
public sealed interface ParserInput {
    ParseContext reading();

    Reader text();

    /** @param encoding as the feed spells it */
    record Bytes(InputStream bytes, String encoding, ParseContext reading) implements ParserInput {
        @Override
        public Reader text() {
            return new DecodingReader(bytes, Charset.forName(encoding), reading);
        }
    }

    record Characters(Reader text, ParseContext reading) implements ParserInput {}
}
