package dev.sluice.authoring.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.sluice.authoring.choice.ReadingChoices;
import dev.sluice.authoring.fault.AuthoringCodes;
import dev.sluice.core.Cancellation;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.io.ByteOrderMark;
import dev.sluice.project.ProjectCodes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A log's text, as far as its format can be told from it: its start, its end, and the lines between that are laid out unlike
 * any before them. All of it has been repaired as the pipeline's readers will repair it.
 *
 * @param marked whether a file starts with a byte-order mark
 * @param head in whole lines, each ending in a line feed
 * @param lines the first few thousand
 */
public record LogText(
        Charset encoding,
        boolean marked,
        List<TextRepair> repairs,
        long longestLine,
        String head,
        List<String> lines,
        List<String> unlikeLines,
        List<String> lastLines) {

    /** It stands in for a control character that separates a table's cells, since the splitter never sees one. */
    public static final String UNIT_SEPARATOR = "\u241F";

    private static final int MOST_BYTES = 4 << 20;
    private static final int MOST_LINES = 3000;
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** How the files of bzip2, xz, Zstandard, 7-Zip and tar start. */
    private static final Pattern ARCHIVE =
            Pattern.compile("BZh\\d1AY|\\xFD7zXZ|\\x28\\xB5\\x2F\\xFD|7z\\xBC\\xAF|(?s:.{257})ustar");

    /** @param path what the user calls the files */
    public static LogText of(List<LogFile> files, Path path, ReadingChoices choices, Cancellation cancellation)
            throws IOException, Refusal {
        byte[] bytes = {};
        boolean marked = false;
        for (LogFile file : files) {
            try (InputStream in = file.data().open()) {
                byte[] start = in.readNBytes(bytes.length == 0 ? MOST_BYTES : 4);
                marked |= ByteOrderMark.charsetOf(start).isPresent();
                bytes = bytes.length == 0 ? start : bytes;
            }
        }
        byte[] start = bytes;
        Optional<Charset> told = choices.encoding().or(() -> ByteOrderMark.charsetOf(start));
        Charset encoding = told.orElseGet(() -> unicodeOf(start));
        requireText(start, encoding, path);
        TextScan scan = new TextScan(files, encoding, cancellation);
        if (told.isEmpty() && encoding.equals(UTF_8) && scan.isMostlyUndecodable()) {
            encoding = WINDOWS;
            scan = new TextScan(files, encoding, cancellation);
        }
        String text = ByteOrderMark.strip(new String(start, encoding));
        List<TextRepair> repairs = repairsFor(scan, text, choices.skip());
        String head = wholeLinesOf(repaired(text, repairs), start.length == MOST_BYTES);
        return new LogText(
                encoding,
                marked,
                repairs,
                scan.longestLine,
                head,
                head.lines().limit(MOST_LINES).toList(),
                repaired(scan.unlikeLines, repairs),
                repaired(scan.lastLines, repairs));
    }

    private static void requireText(byte[] bytes, Charset encoding, Path path) throws Refusal {
        if (ARCHIVE.matcher(new String(bytes, 0, Math.min(bytes.length, 512), ISO_8859_1))
                .lookingAt()) {
            throw AuthoringCodes.unrecognised(path, "is an archive that is neither a zip nor a gzip. Unpack it first");
        }
        String text = ByteOrderMark.strip(new String(bytes, encoding));
        if (text.isBlank()) {
            throw AuthoringCodes.unrecognised(path, "is empty");
        }
        // Text may use one or two control characters often, but not many.
        int[] controls = text.chars()
                .filter(c -> c < ' ' && "\t\n\r\f\033".indexOf(c) < 0)
                .toArray();
        if (controls.length > text.length() / 25
                && IntStream.of(controls).distinct().count() > 3) {
            throw AuthoringCodes.unrecognised(path, "is not text");
        }
    }

    /** Without a mark, UTF-16 shows by the zero in every other byte. */
    private static Charset unicodeOf(byte[] bytes) {
        int[] zeros = new int[2];
        IntStream.range(0, bytes.length).filter(at -> bytes[at] == 0).forEach(at -> zeros[at % 2]++);
        if (Math.abs(zeros[0] - zeros[1]) <= bytes.length / 3) {
            return UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static List<TextRepair> repairsFor(TextScan scan, String head, Optional<String> skip) throws Refusal {
        List<TextRepair> repairs = new ArrayList<>();
        if (scan.loneReturns) {
            repairs.add(TextRepair.LONE_RETURNS);
        }
        if (scan.noBreakSpaces) {
            repairs.add(TextRepair.NO_BREAK_SPACES);
        }
        if (scan.colours) {
            repairs.add(TextRepair.COLOURS);
        }
        scan.controls.stream().filter(c -> separatesCells(c, head)).findFirst().ifPresent(c -> {
            repairs.add(TextRepair.of("separators", "\\x%02X".formatted(c), UNIT_SEPARATOR));
            scan.controls.clear(c);
        });
        if (scan.controls.get(0)) {
            repairs.add(TextRepair.NULLS);
        }
        if (scan.controls.nextSetBit(1) > 0) {
            repairs.add(TextRepair.CONTROLS);
        }
        try {
            skip.map(Pattern::compile)
                    .ifPresent(lines -> repairs.add(TextRepair.removingLines(
                            "skippedLines", "(?=.*?(?m:" + lines.pattern() + "))[^\\n\\r]*+")));
        } catch (PatternSyntaxException e) {
            throw new Refusal(ProjectCodes.USAGE.fatal(MessageText.quote(e.getPattern()) + " is no regular expression: "
                    + MessageText.sentence(e.getDescription())));
        }
        return repairs;
    }

    /** Whether most lines have a character equally often. Once a line is too seldom, unless it is made for the purpose. */
    private static boolean separatesCells(int c, String head) {
        List<String> lines =
                head.lines().filter(line -> !line.isBlank()).limit(MOST_LINES).toList();
        int fewest = c == 0x01 || c == 0x1F ? 1 : 2;
        return lines.stream()
                .collect(groupingBy(line -> line.chars().filter(own -> own == c).count(), counting()))
                .entrySet()
                .stream()
                .anyMatch(count -> count.getKey() >= fewest && 3 * count.getValue() >= 2L * lines.size());
    }

    private static String repaired(String text, List<TextRepair> repairs) {
        return TextRepair.applyAll(repairs, text).replace("\r", "").replace("\0", "");
    }

    private static List<String> repaired(Collection<String> lines, List<TextRepair> repairs) {
        return lines.stream().map(line -> repaired(line, repairs)).toList();
    }

    private static String wholeLinesOf(String text, boolean cut) {
        int lastEnd = text.lastIndexOf('\n');
        return cut && lastEnd > 0 ? text.substring(0, lastEnd + 1) : text.endsWith("\n") ? text : text + "\n";
    }

    /** Whether a line holds nothing to read: it is blank, a rule, a row of empty cells or a Markdown fence. */
    public static boolean isEmptyLine(String line) {
        return line.codePoints().noneMatch(Character::isLetterOrDigit) || line.matches("```\\w*\\s*");
    }

    public static boolean isComment(String line) {
        return line.startsWith("#") || line.startsWith("//");
    }

    /** Those of the first lines that are neither empty nor comments. */
    public List<String> content() {
        return contentOf(lines.stream());
    }

    /** The content, and that of every other line which is known. */
    public List<String> allContent() {
        return contentOf(Stream.of(lines, unlikeLines, lastLines).flatMap(List::stream));
    }

    private static List<String> contentOf(Stream<String> some) {
        return some.filter(line -> !isComment(line) && !isEmptyLine(line)).toList();
    }

    /** The share of the content's lines that start with a match, from 0 to 1. */
    public double shareOf(String regex) {
        Pattern pattern = Pattern.compile(regex);
        return content().stream()
                .mapToInt(line -> pattern.matcher(line).lookingAt() ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** Whether any line that is known holds a match. */
    public boolean hasLine(String regex) {
        Predicate<String> found = Pattern.compile(regex).asPredicate();
        return Stream.of(lines, unlikeLines, lastLines).flatMap(List::stream).anyMatch(found);
    }
}
