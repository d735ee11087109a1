package dev.sluice.authoring.input;

import dev.sluice.core.Cancellation;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads every line of a log once, and notes what its start alone would not show. */
final class TextScan {
    private static final int MOST_SHAPES = 3000;
    private static final int SHAPE_LENGTH = 24;
    private static final int LAST_LINES = 8;
    private static final int LONGEST_KEPT = 2000;

    private static final Pattern NO_BREAK_BESIDE_TIME =
            Pattern.compile("\\u00A0(?:\\d\\d?:\\d\\d|\\[\\d)|:\\d\\d(?:[.,]\\d+)?Z?\\u00A0(?![AaPp]\\.?\\u00A0?[Mm])");

    private final Set<Long> shapes = new HashSet<>();

    /** The first line of each shape. */
    final List<String> unlikeLines = new ArrayList<>();

    final Deque<String> lastLines = new ArrayDeque<>();

    /** The control characters that stand after some text of their line. */
    final BitSet controls = new BitSet();

    long longestLine;
    boolean loneReturns;
    boolean colours;

    /** Whether no-break spaces part a line's fields, rather than stand within one. */
    boolean noBreakSpaces;

    private long undecodable;
    private long beyondAscii;

    TextScan(List<LogFile> files, Charset encoding, Cancellation cancellation) throws IOException {
        for (LogFile file : files) {
            try (LineReader lines = new LineReader(file.data(), encoding)) {
                while (lines.next()) {
                    cancellation.check();
                    longestLine = Math.max(longestLine, lines.length());
                    add(lines.text());
                }
                loneReturns |= lines.sawLoneReturn();
            }
        }
    }

    /** A few invalid bytes among many valid sequences are damage, and not another encoding. */
    boolean isMostlyUndecodable() {
        return 2 * undecodable > beyondAscii;
    }

    private void add(String line) {
        // A crash can leave a run of nulls before a line, which the splitter rightly deletes.
        boolean started = false;
        for (int at = 0; at < line.length(); at++) {
            char c = line.charAt(at);
            started |= c != 0;
            if (c > 127) {
                beyondAscii++;
                undecodable += c == '\uFFFD' ? 1 : 0;
            } else if (c == '\033' && line.startsWith("[", at + 1)) {
                colours = true;
            } else if (c < ' ' && c != '\t' && started) {
                controls.set(c);
            }
        }
        noBreakSpaces |= line.indexOf('\u00A0') >= 0
                && NO_BREAK_BESIDE_TIME.matcher(line).find();
        String stripped = line.stripTrailing();
        if (stripped.isEmpty()) {
            return;
        }
        // The end of a line shows whether it was cut short.
        long shape = 2 * TextShape.of(line, SHAPE_LENGTH) + (stripped.endsWith("}") ? 1 : 0);
        if (shapes.size() < MOST_SHAPES && shapes.add(shape)) {
            unlikeLines.add(shortened(stripped));
        }
        lastLines.addLast(line);
        if (lastLines.size() > LAST_LINES) {
            lastLines.removeFirst();
        }
    }

    private static String shortened(String line) {
        return line.length() <= LONGEST_KEPT ? line : line.substring(0, LONGEST_KEPT) + line.charAt(line.length() - 1);
    }
}
