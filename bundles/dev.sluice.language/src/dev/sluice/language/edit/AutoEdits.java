package dev.sluice.language.edit;

import dev.sluice.core.Range;
import dev.sluice.syntax.MarkupTag;
import dev.sluice.syntax.TextEdit;
import dev.sluice.syntax.xml.CaretContext;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xml.XmlTree;
import java.util.Optional;

/** What an XML editor adds to a keystroke. */
public final class AutoEdits {
    public static final String INDENT = "  ";

    /** @param caret where it goes, in the text after the edit */
    public record Result(TextEdit edit, int caret) {
        static Result around(Range replaced, String before, String after) {
            return new Result(new TextEdit(replaced, before + after), replaced.start() + before.length());
        }
    }

    private AutoEdits() {}

    /** The edit to make for a keystroke; empty if the character is just to be inserted. */
    public static Optional<Result> type(String text, int offset, String typed) {
        if (typed.equals(">")) {
            return closeElement(text, offset);
        } else if (typed.equals("/") && text.startsWith("<", offset - 1)) {
            return finishEndTag(text, offset);
        } else if (typed.equals("\"")) {
            return quote(text, offset);
        }
        return typed.matches("\r?\n|\r") ? Optional.of(breakLine(new XmlTree(text), offset, typed)) : Optional.empty();
    }

    /**
     * Adds the end tag of a new element. The tree may have paired it with the end tag of an ancestor of the same name.
     */
    private static Optional<Result> closeElement(String text, int offset) {
        XmlNode node = new XmlTree(text.substring(0, offset) + ">" + text.substring(offset)).nodeAt(offset);
        boolean wanted = node.startTag().kind() == MarkupTag.Kind.START
                && node.startTag().whole().end() == offset + 1
                && !node.name().isEmpty()
                && node.outwards()
                        .anyMatch(other -> other.isOpen() && other.name().equals(node.name()));
        return Optional.of(Result.around(Range.at(offset), ">", "</" + node.name() + ">"))
                .filter(_ -> wanted);
    }

    private static Optional<Result> finishEndTag(String text, int offset) {
        XmlTree tree = new XmlTree(text.substring(0, offset - 1) + text.substring(offset));
        XmlNode open = tree.nodeAt(offset - 1);
        if (tree.tagAt(offset - 1).isPresent()
                || open.outwards()
                        .noneMatch(other -> other.isOpen() && other.name().equals(open.name()))) {
            return Optional.empty();
        }
        int line = tree.lines().lineRangeAt(offset - 1).start();
        boolean first = text.substring(line, offset - 1).isBlank();
        return Optional.of(Result.around(
                new Range(first ? line : offset - 1, offset),
                (first ? tree.lines().indentAt(open.range().start()) : "") + "</" + open.name() + ">",
                ""));
    }

    /** An attribute's quotes come as a pair, and typing the second steps over it. */
    private static Optional<Result> quote(String text, int offset) {
        if (!text.startsWith("=", offset - 1) && !text.startsWith("\"", offset)) {
            return Optional.empty();
        }
        return switch (CaretContext.at(new XmlTree(text), offset)) {
            case CaretContext.InValue value
            when value.setting().quote() == '"' && text.startsWith("\"", offset) ->
                Optional.of(Result.around(new Range(offset, offset + 1), "\"", ""));
            case CaretContext.InAttributes _
            when text.substring(offset, Math.min(offset + 1, text.length())).matches("[\\s/><]?") ->
                Optional.of(Result.around(Range.at(offset), "\"", "\""));
            default -> Optional.empty();
        };
    }

    private static Result breakLine(XmlTree tree, int offset, String lineEnd) {
        int next = offset;
        while (tree.text().startsWith(" ", next) || tree.text().startsWith("\t", next)) {
            next++;
        }
        Range replaced = new Range(offset, next);
        XmlNode node = tree.nodeAt(offset);
        String outer = lineEnd + tree.lines().indentAt(node.range().start());
        if (node.startTag().surrounds(offset)) {
            return Result.around(replaced, outer + INDENT + INDENT, "");
        } else if (node.isDocument() || node.is("text") || tree.tagAt(offset).isPresent()) {
            return Result.around(
                    Range.at(offset),
                    node.is("text") ? lineEnd : lineEnd + tree.lines().indentAt(offset),
                    "");
        } else if (node.endTag().isPresent() && node.content().end() == next) {
            return node.content().start() == offset
                    ? Result.around(replaced, outer + INDENT, outer)
                    : Result.around(replaced, outer, "");
        }
        return Result.around(
                replaced,
                node.children().stream()
                        .map(child -> child.range().start())
                        .filter(start -> tree.lines().lineAt(start)
                                > tree.lines().lineAt(node.content().start()))
                        .findFirst()
                        .map(start -> lineEnd + tree.lines().indentAt(start))
                        .orElse(outer + INDENT),
                "");
    }
}
