package dev.sluice.core.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The mark with which some editors start a file. An author neither sees it nor counts it in an offset. A run's own decoding
 * does not come here, since it must treat marks just as Stroom does.
 */
public final class ByteOrderMark {

    private static final String MARK = "\uFEFF";

    /** The mark of UTF-32LE starts with that of UTF-16LE, so it is tried first. */
    private static final List<Charset> CHARSETS = List.of(
            StandardCharsets.UTF_32LE,
            StandardCharsets.UTF_32BE,
            StandardCharsets.UTF_8,
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    private ByteOrderMark() {}

    /** The encoding that the mark at the start of some bytes declares, if there is a mark. */
    public static Optional<Charset> charsetOf(byte[] bytes) {
        return CHARSETS.stream().filter(charset -> starts(bytes, charset)).findFirst();
    }

    public static String strip(String text) {
        return text.startsWith(MARK) ? text.substring(MARK.length()) : text;
    }

    /** The bytes without the mark of UTF-8. */
    public static byte[] strip(byte[] bytes) {
        return starts(bytes, StandardCharsets.UTF_8)
                ? Arrays.copyOfRange(bytes, MARK.getBytes(StandardCharsets.UTF_8).length, bytes.length)
                : bytes;
    }

    /** The edited text, with a mark exactly if the original had one. */
    public static String keep(String original, String edited) {
        return (original.startsWith(MARK) ? MARK : "") + strip(edited);
    }

    private static boolean starts(byte[] bytes, Charset charset) {
        byte[] mark = MARK.getBytes(charset);
        return Arrays.equals(bytes, 0, Math.min(mark.length, bytes.length), mark, 0, mark.length);
    }
}
