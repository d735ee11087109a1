package dev.sluice.authoring;

import dev.sluice.authoring.LineAccount.Line;
import dev.sluice.authoring.LineAccount.Use;
import dev.sluice.authoring.format.LogSyntax;
import dev.sluice.authoring.input.LineReader;
import dev.sluice.authoring.input.LogFile;
import dev.sluice.authoring.input.LogText;
import dev.sluice.core.Cancellation;
import dev.sluice.core.tape.RawSpan;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Notes the lines that a parser has made records of, so that all the others can be accounted for. */
final class LineCoverage {
    private static final int MOST_LISTED = 20;

    /** A time that ends a cell. */
    private static final Pattern ROW = Pattern.compile("\\d:\\d\\d:\\d\\d\\S*[,;\\t|]");

    /** The numbers of one part's lines. */
    private record Lines(BitSet starting, BitSet covered, BitSet unfit) {
        Lines() {
            this(new BitSet(), new BitSet(), new BitSet());
        }
    }

    private final LogSyntax syntax;
    private final Map<Integer, Lines> byPart = new HashMap<>();

    LineCoverage(LogSyntax syntax) {
        this.syntax = syntax;
    }

    /** @param part from 1 */
    void addRecord(int part, RawSpan span, boolean fits) {
        if (syntax.parser() == LogSyntax.Parser.SPLITTER) {
            Lines lines = byPart.computeIfAbsent(part, _ -> new Lines());
            int first = span.from().line();
            lines.starting.set(first);
            (fits ? lines.covered : lines.unfit).set(first, Math.max(span.to().line(), first) + 1);
        }
    }

    /** Reads the files again, to see what the other lines are. */
    LineAccount accountOf(List<LogFile> files, Charset encoding, Cancellation cancellation) throws IOException {
        boolean split = syntax.parser() == LogSyntax.Parser.SPLITTER;
        List<Pattern> removed = syntax.repairs().stream()
                .flatMap(repair -> repair.removedLines().stream())
                .toList();
        Map<Use, Long> counts = new EnumMap<>(Use.class);
        List<Line> skipped = new ArrayList<>();
        Optional<Line> swallowed = Optional.empty();
        Lines none = new Lines();
        for (int part = 1; part <= files.size() && (split || !removed.isEmpty()); part++) {
            LogFile file = files.get(part - 1);
            Lines known = byPart.getOrDefault(part, none);
            try (LineReader lines = new LineReader(file.data(), encoding)) {
                while (lines.next()) {
                    cancellation.check();
                    boolean isRemoved = removed.stream()
                            .anyMatch(pattern -> pattern.matcher(lines.text()).matches());
                    if (split || isRemoved) {
                        Use use = useOf(lines, isRemoved ? none : known);
                        counts.merge(use, 1L, Long::sum);
                        if (use == Use.CONTINUATION
                                && syntax.isTable()
                                && swallowed.isEmpty()
                                && ROW.matcher(lines.text()).find()) {
                            swallowed = Optional.of(new Line(file.name(), lines.number(), lines.text()));
                        }
                        if (use == Use.SKIPPED && skipped.size() < MOST_LISTED) {
                            skipped.add(new Line(file.name(), lines.number(), lines.text()));
                        }
                    }
                }
            }
        }
        return new LineAccount(counts, skipped, swallowed);
    }

    private static Use useOf(LineReader line, Lines known) {
        int number = line.number();
        if (known.covered.get(number) && known.starting.get(number)) {
            return Use.RECORD;
        }
        String text = line.text();
        if (known.covered.get(number)) {
            return text.isBlank() ? Use.EMPTY : Use.CONTINUATION;
        } else if (LogText.isEmptyLine(text)) {
            return Use.EMPTY;
        }
        return known.unfit.get(number) ? Use.UNFIT : LogText.isComment(text) ? Use.COMMENT : Use.SKIPPED;
    }
}
