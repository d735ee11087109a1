package dev.sluice.parsers.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.core.diagnostic.Position;
import dev.sluice.parsers.ParseContext;
import dev.sluice.parsers.ParserCodes;
import dev.sluice.parsers.text.TextCursor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Decodes as Java's own reader does, with U+FFFD for bad bytes, but says where that happened. */
final class DecodingReader extends ChunkReader {
    private static final int BLOCK = 8192;

    private final InputStream in;
    private final CharsetDecoder decoder;
    private final ParseContext reading;
    private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK).flip();
    private final CharBuffer chars = CharBuffer.allocate(BLOCK);
    private final TextCursor cursor = new TextCursor();
    private Optional<String> likelyEncoding = Optional.empty();
    private boolean sniffed;
    private boolean inputEnded;
    private boolean finished;

    DecodingReader(InputStream in, Charset charset, ParseContext reading) {
        this.in = in;
        this.decoder = charset.newDecoder();
        this.reading = reading;
    }

    @Override
    @NonNullByDefault({})
    protected boolean produce(StringBuilder out) throws IOException {
        if (finished) {
            return false;
        }
        CoderResult result = decoder.decode(bytes, chars.clear(), inputEnded);
        if (result.isUnderflow() && inputEnded) {
            finished = decoder.flush(chars).isUnderflow();
        }
        out.append(chars.array(), 0, chars.position());
        cursor.advance(chars.array(), 0, chars.position());
        if (result.isError()) {
            replace(result.length(), out);
        } else if (result.isUnderflow() && !inputEnded) {
            readBytes();
        }
        reading.decoded(out);
        return true;
    }

    private void readBytes() throws IOException {
        bytes.compact();
        int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        inputEnded = count == 0;
        bytes.position(bytes.position() + count).flip();
        if (!sniffed) {
            sniffed = true;
            likelyEncoding = EncodingDetector.likelyInsteadOf(decoder.charset(), Arrays.copyOf(bytes.array(), count));
            likelyEncoding.ifPresent(likely -> reading.hintAt(
                    0,
                    ParserCodes.ENCODING_SUSPECT
                            .hint("The input is read as " + decoder.charset() + ", but looks like " + likely + ".")
                            .at(reading.placeOf(Position.START))));
        }
    }

    private void replace(int length, StringBuilder out) {
        byte[] bad = new byte[length];
        bytes.get(bad);
        String guess = likelyEncoding
                .or(() -> Optional.of("windows-1252")
                        .filter(_ -> decoder.charset().equals(UTF_8)))
                .map(likely -> " The file may be " + likely + ".")
                .orElse("");
        String cause = (length == 1 ? "The byte " : "The sequence ")
                + HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bad) + " is not " + decoder.charset()
                + ", and became U+FFFD." + guess;
        reading.hintAt(
                cursor.offset(), ParserCodes.UNDECODABLE_BYTES.hint(cause).at(reading.placeOf(cursor.position())));
        out.append('\uFFFD');
        cursor.advance('\uFFFD');
    }
}
