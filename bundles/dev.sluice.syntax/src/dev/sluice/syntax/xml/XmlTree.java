package dev.sluice.syntax.xml;

import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.syntax.MarkupScanner;
import dev.sluice.syntax.MarkupTag;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The elements of a text, however broken. An end tag closes the nearest open element of its name, and all inside that. */
public final class XmlTree {
    /** Deeper elements are taken to be empty, so that no walk of the tree overflows the stack. */
    private static final int DEEPEST = 300;

    private final String text;
    private final List<MarkupTag> tags;
    private final XmlNode document;
    private final List<XmlNode> elements = new ArrayList<>();
    private final LineIndex lines;

    public XmlTree(String text) {
        this.text = text;
        tags = MarkupScanner.tagsIn(text);
        lines = new LineIndex(text);
        document =
                new XmlNode(text, new MarkupTag(MarkupTag.Kind.OTHER, Range.at(0), Range.at(0), List.of(), true), null);
        Deque<XmlNode> open = new ArrayDeque<>();
        for (MarkupTag tag : tags) {
            XmlNode parent = open.isEmpty() ? document : open.getFirst();
            switch (tag.kind()) {
                case START, EMPTY -> {
                    elements.add(new XmlNode(text, tag, parent));
                    if (tag.kind() == MarkupTag.Kind.START && open.size() < DEEPEST) {
                        open.push(elements.getLast());
                    }
                }
                case END -> close(tag, open);
                case COMMENT, OTHER -> parent.others().add(tag);
            }
        }
        open.forEach(node -> node.close(Optional.empty(), text.length()));
        document.close(Optional.empty(), text.length());
    }

    private void close(MarkupTag tag, Deque<XmlNode> open) {
        String name = tag.name().of(text);
        if (!open.isEmpty()
                && (open.getFirst().name().equals(name)
                        || open.stream().anyMatch(node -> node.name().equals(name)))) {
            while (!open.getFirst().name().equals(name)) {
                open.pop().close(Optional.empty(), tag.whole().start());
            }
            open.pop().close(Optional.of(tag), tag.whole().end());
        }
    }

    public String text() {
        return text;
    }

    public LineIndex lines() {
        return lines;
    }

    public XmlNode document() {
        return document;
    }

    /** The root element, or the document itself if there is none. */
    public XmlNode root() {
        return elements.isEmpty() ? document : elements.getFirst();
    }

    /** All the elements, in the order of their start tags. */
    public List<XmlNode> elements() {
        return elements;
    }

    /** An element and all inside it. */
    public List<XmlNode> inwards(XmlNode node) {
        return elements.subList(
                countBefore(node.range().start()), countBefore(node.range().end()));
    }

    private int countBefore(int offset) {
        int low = 0;
        for (int high = elements.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (elements.get(middle).range().start() < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public List<MarkupTag> tags() {
        return tags;
    }

    public Optional<MarkupTag> tagAt(int offset) {
        return tags.stream().filter(tag -> tag.surrounds(offset)).findFirst();
    }

    /** The innermost element in whose tags or content a caret is. */
    public XmlNode nodeAt(int offset) {
        int before = countBefore(offset);
        return before == 0
                ? document
                : elements.get(before - 1)
                        .outwards()
                        .filter(node -> offset < node.range().end()
                                || offset == node.range().end()
                                        && (node.isOpen()
                                                || !node.endTag()
                                                        .orElse(node.startTag())
                                                        .complete()))
                        .findFirst()
                        .orElse(document);
    }

    /** The element whose start tag ends at a parser's position; or, if no column is given, on its line. */
    public Optional<XmlNode> elementAt(Position position, String attribute) {
        Range line = lines.rangeOf(position.line());
        List<XmlNode> ending =
                elements.subList(Math.max(countBefore(line.start()) - 1, 0), countBefore(line.end())).stream()
                        .filter(node -> node.startTag().whole().end() > line.start()
                                && node.startTag().whole().end() <= line.end())
                        .toList();
        return ending.stream()
                .filter(node -> node.startTag().whole().end() == line.start() + position.column() - 1)
                .findFirst()
                .or(() -> ending.stream()
                        .filter(node -> attribute.isEmpty()
                                ? position.column() == 0
                                : node.setting(attribute).isPresent())
                        .findFirst());
    }

    /**
     * What to underline for a fault that a parser places just past a start tag: the attribute's value if one is named, and
     * else the element's name. A fault elsewhere gets the character before its position, or its whole line.
     */
    public Range rangeOf(Position position, String attribute) {
        Optional<XmlNode> node = elementAt(position, attribute);
        if (node.isPresent()) {
            return node.get()
                    .setting(attribute)
                    .map(MarkupTag.Setting::value)
                    .filter(value -> value.length() > 0)
                    .orElse(node.get().startTag().name());
        }
        Range line = lines.rangeOf(position.line());
        if (position.column() > 0 && line.length() > 0) {
            int start = Math.clamp(line.start() + position.column() - 2, line.start(), line.end() - 1);
            return new Range(start, start + 1);
        }
        return new Range(line.start() + lines.indentAt(line.start()).length(), line.end());
    }
}
