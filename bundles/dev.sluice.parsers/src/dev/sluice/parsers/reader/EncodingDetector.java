package dev.sluice.parsers.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.stream.ByteSource;
import dev.sluice.parsers.ParserCodes;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Pattern;

/** What Stroom, and Sluice, make of the first bytes of a part. */
public final class EncodingDetector {
    private static final int BLANK_START = 100;
    private static final Pattern XML_DECLARATION = Pattern.compile("<\\?\\s*xml[^>]*>", Pattern.CASE_INSENSITIVE);

    private EncodingDetector() {}

    public static Optional<Charset> named(String name) {
        try {
            return Optional.of(Charset.forName(name));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    /** Whether Stroom skips this part. It looks only at the start, so a hint says if that loses data. */
    public static boolean startsBlank(ByteSource data, Charset charset, DiagnosticLog log) throws IOException {
        try (InputStream in = new BufferedInputStream(data.open())) {
            String start = new String(in.readNBytes(BLANK_START), charset);
            if (!XML_DECLARATION.matcher(start).replaceFirst("").trim().isEmpty()) {
                return false;
            }
            int next;
            do {
                next = in.read();
            } while (next >= 0 && next <= ' ');
            if (next >= 0) {
                log.report(ParserCodes.BLANK_START_SKIPPED.hint("The part was skipped because its first " + BLANK_START
                        + " bytes are blank, though data follows them."));
            }
            return true;
        }
    }

    /** The encoding that a part's first bytes point to, if that is plainly not the one in use. */
    static Optional<String> likelyInsteadOf(Charset charset, byte[] start) {
        if (charset.name().startsWith("UTF-16") || charset.name().contains("32") || start.length < 4) {
            return Optional.empty();
        }
        if (start[0] == (byte) 0xFF && start[1] == (byte) 0xFE || start[0] == (byte) 0xFE && start[1] == (byte) 0xFF) {
            return Optional.of("UTF-16");
        }
        if (start[0] != 0 && start[1] == 0 && start[2] != 0 && start[3] == 0) {
            return Optional.of("UTF-16LE");
        }
        if (start[0] == 0 && start[1] != 0 && start[2] == 0 && start[3] != 0) {
            return Optional.of("UTF-16BE");
        }
        return Optional.of("UTF-8").filter(_ -> !charset.equals(UTF_8) && isUtf8BeyondAscii(start));
    }

    private static boolean isUtf8BeyondAscii(byte[] start) {
        CharBuffer text = CharBuffer.allocate(start.length);
        return !UTF_8.newDecoder().decode(ByteBuffer.wrap(start), text, false).isError()
                && text.flip().chars().anyMatch(c -> c > 127);
    }
}
