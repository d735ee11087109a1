package dev.sluice.syntax.xslt;

import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.syntax.xml.XmlNode;

/** One place where a symbol is named. The range is that of its name, with any prefix. */
public record SymbolOccurrence(
        XsltSymbol symbol, ParsedStylesheet stylesheet, XmlNode node, Range range, boolean declares) {
    public String name() {
        return range.of(stylesheet.text());
    }

    public SourceLocation place() {
        return stylesheet.placeOf(range.start());
    }

    /** The top-level element that it is in. */
    public XmlNode top() {
        return node.outwards()
                .filter(outer -> outer.parent() == stylesheet.tree().root())
                .findFirst()
                .orElse(node);
    }
}
