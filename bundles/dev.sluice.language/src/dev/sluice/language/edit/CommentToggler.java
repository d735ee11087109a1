package dev.sluice.language.edit;

import dev.sluice.core.Range;
import dev.sluice.syntax.MarkupTag;
import dev.sluice.syntax.TextEdit;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xml.XmlTree;
import java.util.List;
import java.util.Optional;

/** Turns text into a comment, and back. */
public final class CommentToggler {
    /**
     * A comment may not contain two hyphens in a row, so this goes between them. Where the text already has it there,
     * it is doubled.
     */
    private static final String PARTING = "~";

    private CommentToggler() {}

    /** With nothing selected it takes the caret's line, and the rest of any element that starts there. */
    public static List<TextEdit> toggle(XmlTree tree, Range selection) {
        String text = tree.text();
        Range range =
                trimmed(text, selection.length() > 0 ? selection : tree.lines().lineRangeAt(selection.start()));
        Optional<Range> comment = tree.tags().stream()
                .filter(tag -> tag.kind() == MarkupTag.Kind.COMMENT
                        && tag.complete()
                        && tag.whole().length() >= "<!---->".length()
                        && (tag.whole().holds(range) || selection.length() == 0 && tag.surrounds(selection.start())))
                .map(MarkupTag::whole)
                .findFirst();
        if (comment.isPresent()) {
            String inside = text.substring(
                    comment.get().start() + "<!--".length(), comment.get().end() - "-->".length());
            return List.of(new TextEdit(
                    comment.get(),
                    inside.replaceFirst("^ ", "")
                            .replaceFirst(" \\z", "")
                            .replaceAll("(?<=-)" + PARTING + "(" + PARTING + "*)(?=-)", "$1")));
        }
        int start = tree.tagAt(range.start()).map(tag -> tag.whole().start()).orElse(range.start());
        int end = tree.tagAt(range.end()).map(tag -> tag.whole().end()).orElse(range.end());
        for (XmlNode node : tree.elements()) {
            if (selection.length() == 0
                    && node.range().start() >= start
                    && node.range().start() < end
                    && !node.isOpen()) {
                end = Math.max(end, node.range().end());
            }
        }
        return List.of(new TextEdit(
                new Range(start, end),
                "<!-- " + text.substring(start, end).replaceAll("(?<=-)(" + PARTING + "*)(?=-)", PARTING + "$1")
                        + " -->"));
    }

    private static Range trimmed(String text, Range range) {
        String inside = range.of(text);
        int start = range.end() - inside.stripLeading().length();
        return new Range(start, start + inside.strip().length());
    }
}
