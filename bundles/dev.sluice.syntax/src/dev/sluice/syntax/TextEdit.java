package dev.sluice.syntax;

import dev.sluice.core.Range;
import java.util.Comparator;
import java.util.List;

/** The replacement of one stretch of a text. */
public record TextEdit(Range range, String text) {
    public static TextEdit insert(int offset, String text) {
        return new TextEdit(Range.at(offset), text);
    }

    /** Orders edits from the end of the text backwards, so that none moves those still to be made. */
    public static List<TextEdit> lastFirst(List<TextEdit> edits) {
        return edits.stream()
                .sorted(Comparator.comparingInt(edit -> edit.range.start()))
                .toList()
                .reversed();
    }

    /** @param edits which must not overlap */
    public static String apply(String text, List<TextEdit> edits) {
        StringBuilder edited = new StringBuilder(text);
        lastFirst(edits).forEach(edit -> edited.replace(edit.range.start(), edit.range.end(), edit.text));
        return edited.toString();
    }

    /** The smallest single edit that turns one text into another. */
    public static TextEdit between(String before, String after) {
        int shared = Math.min(before.length(), after.length());
        int head = 0;
        while (head < shared && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < shared - head
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        return new TextEdit(new Range(head, before.length() - tail), after.substring(head, after.length() - tail));
    }
}
