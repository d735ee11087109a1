package dev.sluice.syntax;

import static java.util.stream.Collectors.toSet;

import dev.sluice.core.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * The comments, CDATA sections and processing instructions of a text. Outside those, every {@code <} starts afresh, so a
 * stretch can be scanned without all that precedes it.
 */
public final class UnparsedSections {
    private final String text;
    private final List<Range> all = new ArrayList<>();

    public UnparsedSections(String text) {
        this.text = text;
        for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
            int end = endOf(text, at);
            if (end > at) {
                all.add(new Range(at, end));
                at = end - 1;
            }
        }
    }

    /** The end of the section that starts at an offset; or the offset itself, if none starts there. */
    static int endOf(String text, int at) {
        if (text.startsWith("<?", at)) {
            int end = text.indexOf("?>", at);
            return end < 0 ? at : end + "?>".length();
        }
        boolean comment = text.startsWith("<!--", at);
        if (!comment && !text.startsWith("<![CDATA[", at)) {
            return at;
        }
        int end = text.indexOf(comment ? "-->" : "]]>", at + "<!--".length());
        return end < 0 ? text.length() : end + "-->".length();
    }

    /** The smallest range around another that can be scanned on its own. */
    Range round(Range range) {
        int start = Math.max(text.lastIndexOf('<', range.start() - 1), 0);
        int next = text.indexOf('<', range.end() + 1);
        int end = next < 0 ? text.length() : next;
        for (Range section : all) {
            start = section.start() < start && start < section.end() ? section.start() : start;
            end = section.start() < end && end < section.end() ? section.end() : end;
        }
        return new Range(start, end);
    }

    /** The tokens of a range, cut to it. */
    public List<Token> tokensIn(Range range, Function<String, MarkupScanner> scanner) {
        Range whole = round(range);
        return scanner
                .apply(whole.of(text))
                .tokens()
                .within(new Range(range.start() - whole.start(), range.end() - whole.start()))
                .stream()
                .map(token -> token.shiftedBy(whole.start()))
                .toList();
    }

    /**
     * The range of this text that must be coloured again after an edit.
     *
     * @param replaced what the edit took out of the old text
     * @param inserted how much it put in
     */
    public Range changedSince(UnparsedSections old, Range replaced, int inserted) {
        IntUnaryOperator moved = offset ->
                offset <= replaced.start() ? offset : Math.max(offset, replaced.end()) + inserted - replaced.length();
        Set<Range> before = old.all.stream()
                .map(section -> new Range(
                        section.start() == replaced.end()
                                ? replaced.start() + inserted
                                : moved.applyAsInt(section.start()),
                        moved.applyAsInt(section.end())))
                .collect(toSet());
        Set<Range> after = Set.copyOf(all);
        return round(Stream.concat(before.stream(), after.stream())
                .filter(section -> before.contains(section) != after.contains(section))
                .reduce(
                        new Range(replaced.start(), replaced.start() + inserted),
                        (one, other) ->
                                new Range(Math.min(one.start(), other.start()), Math.max(one.end(), other.end()))));
    }
}
