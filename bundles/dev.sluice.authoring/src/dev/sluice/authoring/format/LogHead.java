package dev.sluice.authoring.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sluice.authoring.fault.AuthoringCodes;
import dev.sluice.core.diagnostic.FileFaults;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.io.ByteOrderMark;
import dev.sluice.core.stream.ByteSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The start of a log, decoded.
 *
 * @param text in whole lines, each ending in a line feed
 * @param marked whether the file starts with a byte-order mark
 * @param returnsOnly whether its lines end in a carriage return alone
 */
public record LogHead(Charset encoding, boolean marked, boolean returnsOnly, String text) {
    private static final int MOST_BYTES = 4 << 20;
    private static final int MOST_LINES = 3000;
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** @param file what the user calls it */
    public static LogHead of(ByteSource data, Path file) throws Refusal {
        byte[] bytes;
        try (InputStream in = data.open()) {
            bytes = in.readNBytes(MOST_BYTES);
        } catch (IOException e) {
            throw new Refusal(FileFaults.unreadable(file, e));
        }
        Optional<Charset> marked = ByteOrderMark.charsetOf(bytes);
        Charset encoding = marked.orElseGet(() -> encodingOf(bytes));
        String text = ByteOrderMark.strip(new String(bytes, encoding));
        if (text.isBlank()) {
            throw refusal(file, "is empty");
        }
        if (startsWith(bytes, new byte[] {0x1F, (byte) 0x8B}) || text.startsWith("PK\3\4")) {
            throw refusal(file, "is compressed. Unpack it first");
        }
        if (text.chars().filter(c -> c < ' ' && "\t\n\r\f\033".indexOf(c) < 0).count() > text.length() / 25) {
            throw refusal(file, "is not text");
        }
        boolean returnsOnly = text.indexOf('\n') < 0 && text.indexOf('\r') >= 0;
        text = text.replace("\r", returnsOnly ? "\n" : "");
        int lastEnd = text.lastIndexOf('\n');
        boolean cut = bytes.length == MOST_BYTES && lastEnd > 0;
        return new LogHead(
                encoding,
                marked.isPresent(),
                returnsOnly,
                cut ? text.substring(0, lastEnd + 1) : text.endsWith("\n") ? text : text + "\n");
    }

    static Refusal refusal(Path file, String predicate) {
        return new Refusal(AuthoringCodes.LOG_UNRECOGNISED
                .fatal(file.getFileName() + " " + predicate + ".")
                .at(SourceLocation.inFile(file.toString())));
    }

    private static boolean startsWith(byte[] bytes, byte[] start) {
        return Arrays.equals(bytes, 0, Math.min(start.length, bytes.length), start, 0, start.length);
    }

    /**
     * Detects the encoding. A few invalid bytes among many valid sequences are taken as damage, and not as another
     * encoding.
     */
    private static Charset encodingOf(byte[] bytes) {
        int[] zeros = new int[2];
        IntStream.range(0, bytes.length).filter(at -> bytes[at] == 0).forEach(at -> zeros[at % 2]++);
        if (Math.abs(zeros[0] - zeros[1]) > bytes.length / 3) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        String text = new String(bytes, UTF_8);
        // The last character may have been cut in two.
        long bad = text.chars()
                .limit(text.length() - (bytes.length == MOST_BYTES ? 1 : 0))
                .filter(c -> c == 0xFFFD)
                .count();
        return 2 * bad > text.chars().filter(c -> c > 127).count() ? WINDOWS : UTF_8;
    }

    /** The first few thousand lines. */
    List<String> lines() {
        return text.lines().limit(MOST_LINES).toList();
    }

    /** The lines that hold a letter or a digit, and are not comments. */
    List<String> content() {
        return lines().stream()
                .filter(line -> !line.startsWith("#") && line.chars().anyMatch(Character::isLetterOrDigit))
                .toList();
    }

    /** The share of the content lines that start with a match, from 0 to 1. */
    double shareOf(String regex) {
        Pattern pattern = Pattern.compile(regex);
        return content().stream()
                .mapToInt(line -> pattern.matcher(line).lookingAt() ? 1 : 0)
                .average()
                .orElse(0);
    }

    boolean hasLine(String regex) {
        return lines().stream().anyMatch(Pattern.compile(regex).asPredicate());
    }
}
