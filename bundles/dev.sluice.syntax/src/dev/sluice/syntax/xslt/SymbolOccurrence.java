package dev.sluice.syntax.xslt;

import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.syntax.xml.XmlNode;

/** One place where a symbol is named. The range is that of its name, with any prefix. */
public record SymbolOccurrence(XsltSymbol symbol, ParsedStylesheet sheet, XmlNode node, Range range, boolean declares) {
    public String name() {
        return range.of(sheet.text());
    }

    public SourceLocation place() {
        return sheet.placeOf(range.start());
    }

    /** The top-level element that it is in. */
    public XmlNode top() {
        return node.outwards()
                .filter(outer -> outer.parent() == sheet.tree().root())
                .findFirst()
                .orElse(node);
    }
}
