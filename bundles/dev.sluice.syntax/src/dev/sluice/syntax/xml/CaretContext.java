package dev.sluice.syntax.xml;

import dev.sluice.core.Range;
import dev.sluice.syntax.MarkupScanner;
import dev.sluice.syntax.MarkupTag;
import java.util.Optional;

/** Where in the markup a caret is. */
public sealed interface CaretContext {
    /**
     * Where an element could be put.
     *
     * @param typed the range of what has been typed of it, including any {@code <}
     * @param begun the element whose name is being typed, if its tag is already whole
     */
    record InContent(XmlNode parent, Range typed, Optional<XmlNode> begun) implements CaretContext {}

    record InEndTag(XmlNode open, Range typed) implements CaretContext {}

    record InAttributes(XmlNode node, Range typed) implements CaretContext {}

    record InValue(XmlNode node, MarkupTag.Setting setting) implements CaretContext {}

    /** In a comment or the like. */
    record Elsewhere() implements CaretContext {}

    static CaretContext at(XmlTree tree, int offset) {
        XmlNode node = tree.nodeAt(offset);
        int word = offset;
        while (word > 0 && MarkupScanner.isNameCharacter(tree.text().charAt(word - 1))) {
            word--;
        }
        Optional<MarkupTag> found = tree.tagAt(offset);
        if (found.isEmpty()) {
            return new InContent(node, new Range(word, offset), Optional.empty());
        }
        MarkupTag tag = found.get();
        Range typed = new Range(tag.whole().start(), offset);
        return switch (tag.kind()) {
            case COMMENT, OTHER -> new Elsewhere();
            case END ->
                !tag.complete() && tag.name().touches(offset) && !node.isDocument()
                        ? new InEndTag(node, typed)
                        : new Elsewhere();
            case START, EMPTY ->
                tag.name().touches(offset)
                        ? new InContent(node.parent(), typed, Optional.of(node).filter(_ -> tag.complete()))
                        : tag.settings().stream()
                                .filter(setting -> setting.value().touches(offset))
                                .findFirst()
                                .<CaretContext>map(setting -> new InValue(node, setting))
                                .orElse(new InAttributes(node, new Range(word, offset)));
        };
    }
}
