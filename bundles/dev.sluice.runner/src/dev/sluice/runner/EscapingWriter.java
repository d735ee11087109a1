package dev.sluice.runner;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Spells out each character that an encoding lacks, as JSON would, so that none is lost to a question mark. */
@NonNullByDefault({})
final class EscapingWriter extends Writer {

    private final Writer out;
    private final CharsetEncoder encoder;

    EscapingWriter(Writer out, Charset encoding) {
        this.out = out;
        encoder = encoding.newEncoder();
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        for (int point : CharBuffer.wrap(text, offset, length).codePoints().toArray()) {
            String character = Character.toString(point);
            out.write(encoder.canEncode(character) ? character : standInFor(character));
        }
    }

    /** Sluice's own messages use the ellipsis. */
    private static String standInFor(String character) {
        return character.equals("…")
                ? "..."
                : character.chars().mapToObj("\\u%04X"::formatted).collect(joining());
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
