package dev.sluice.language.edit;

import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.xml.XercesParsers;
import dev.sluice.syntax.MarkupTag;
import dev.sluice.syntax.TextEdit;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xml.XmlTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.xml.sax.SAXException;

/**
 * Indents a stylesheet, splitter or schema. It changes only white space that XSLT strips: that inside tags, and between the
 * children of an element that holds no text. The author's blank lines, and line breaks between attributes, are kept.
 */
public final class XmlFormatter {
    private static final int WIDTH = 120;

    private final XmlTree tree;
    private final String text;
    private final List<TextEdit> edits = new ArrayList<>();

    private XmlFormatter(XmlTree tree) {
        this.tree = tree;
        text = tree.text();
    }

    /** @throws RefactoringRefused if the text is not well-formed, when its structure could only be guessed */
    public static List<TextEdit> format(XmlTree tree) throws RefactoringRefused {
        Optional<SAXException> fault = XercesParsers.faultIn(tree.text());
        if (fault.isPresent()) {
            throw new RefactoringRefused("Only well-formed XML can be formatted. Line "
                    + XercesParsers.placeOf(fault.get(), SourceLocation.inFile(""))
                            .position()
                            .line() + ": "
                    + MessageText.sentence(fault.get().getMessage()));
        }
        XmlFormatter layout = new XmlFormatter(tree);
        layout.element(tree.root(), "");
        return layout.edits;
    }

    private void element(XmlNode node, String indent) {
        tag(node.startTag(), indent);
        node.endTag().ifPresent(end -> tag(end, indent));
        if (node.endTag().isEmpty()
                || node.hasText()
                || node.is("text")
                || node.attribute("xml:space").isPresent()) {
            return;
        }
        boolean inline = isInline(node) && indent.length() + widthOf(node) <= WIDTH;
        List<Range> gaps = node.texts();
        for (Range gap : inline ? List.<Range>of() : gaps) {
            int breaks = tree.lines().lineAt(gap.end()) - tree.lines().lineAt(gap.start());
            boolean last = gap == gaps.getLast();
            if (breaks == 0 && gap != gaps.getFirst() && text.startsWith("<!--", gap.end())) {
                set(gap, " ");
            } else {
                set(
                        gap,
                        tree.lines().delimiter().repeat(breaks > 1 && !last ? 2 : 1)
                                + indent
                                + (last ? "" : AutoEdits.INDENT));
            }
        }
        node.children().forEach(child -> element(child, inline ? indent : indent + AutoEdits.INDENT));
    }

    /**
     * An element stays on one line if it was written without white space around its content, and that content is
     * nothing or one such element.
     */
    private boolean isInline(XmlNode node) {
        return node.content().length() == 0
                || node.children().size() == 1
                        && node.children().getFirst().range().equals(node.content())
                        && tree.lines().lineAt(node.content().start())
                                == tree.lines().lineAt(node.content().end())
                        && (node.children().getFirst().children().isEmpty()
                                        && node.children()
                                                .getFirst()
                                                .onlyText()
                                                .filter(only -> only.isEmpty() || !only.isBlank())
                                                .isPresent()
                                || isInline(node.children().getFirst()));
    }

    /** Spaces are not counted, as this layout may change them. */
    private int widthOf(XmlNode node) {
        return node.content().length() == 0
                ? Integer.MIN_VALUE / 2
                : (int) node.range().of(text).chars().filter(c -> c > ' ').count();
    }

    private void tag(MarkupTag tag, String indent) {
        int from = tag.name().end();
        for (MarkupTag.Setting setting : tag.settings()) {
            Range gap = new Range(from, setting.nameRange().start());
            set(
                    gap,
                    tree.lines().lineAt(gap.start()) == tree.lines().lineAt(gap.end())
                            ? " "
                            : tree.lines().delimiter() + indent + AutoEdits.INDENT + AutoEdits.INDENT);
            set(new Range(setting.nameRange().end(), setting.value().start() - 1), "=");
            from = setting.value().end() + 1;
        }
        set(new Range(from, tag.whole().end() - (tag.kind() == MarkupTag.Kind.EMPTY ? 2 : 1)), "");
    }

    /**
     * Replaces some white space. A range that holds anything else, such as a name that the scanner has cut short, is
     * left alone.
     */
    private void set(Range range, String replacement) {
        String old = range.of(text);
        if (!old.equals(replacement) && old.trim().equals(replacement.trim())) {
            edits.add(new TextEdit(range, replacement));
        }
    }
}
