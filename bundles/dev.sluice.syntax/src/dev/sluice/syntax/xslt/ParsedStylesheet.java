package dev.sluice.syntax.xslt;

import dev.sluice.content.Document;
import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.syntax.MarkupTag;
import dev.sluice.syntax.embedded.EmbeddedXPath;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xml.XmlTree;
import dev.sluice.syntax.xpath.XPathNode;
import dev.sluice.syntax.xpath.XPathParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** One document's text and tree. Its expressions are parsed when they are first wanted. Any thread may use it. */
public final class ParsedStylesheet {
    /**
     * An expression, and where it stands.
     *
     * @param attribute empty in text
     */
    public record Site(XmlNode node, String attribute, Range range, XPathNode expression) {}

    private final Document document;
    private final XmlTree tree;
    private final boolean mayExpandText;
    private final Map<XmlNode, List<Site>> sites = new ConcurrentHashMap<>();
    private volatile @Nullable List<SymbolOccurrence> occurrences;

    public ParsedStylesheet(Document document) {
        this.document = document;
        String text = document.sourceText();
        tree = new XmlTree(text);
        mayExpandText = text.contains("expand-text");
    }

    public Document document() {
        return document;
    }

    public XmlTree tree() {
        return tree;
    }

    public String text() {
        return tree.text();
    }

    public SourceLocation placeOf(int offset) {
        return document.place().at(tree.lines().positionOf(offset));
    }

    /** Its top-level elements of some kinds. */
    public Stream<XmlNode> declarations(String... kinds) {
        return tree.root().children().stream().filter(node -> node.is(kinds));
    }

    public Stream<Site> sites() {
        return tree.elements().stream().flatMap(node -> sitesOf(node).stream());
    }

    public List<Site> sitesOf(XmlNode node) {
        return sites.computeIfAbsent(node, this::parse);
    }

    private List<Site> parse(XmlNode node) {
        List<Site> found = new ArrayList<>(1);
        BiConsumer<String, Range> add =
                (attribute, range) -> found.add(new Site(node, attribute, range, XPathParser.parse(text(), range)));
        for (MarkupTag.Setting setting : node.startTag().settings()) {
            if (!setting.name().startsWith("xmlns")) {
                boolean whole = EmbeddedXPath.isExpression(node.isXsl(), setting.name())
                        || XmlNode.localOf(setting.name()).equals("use-when");
                EmbeddedXPath.expressionsIn(text(), setting.value(), whole)
                        .forEach(range -> add.accept(setting.name(), range));
            }
        }
        if (mayExpandText && node.endTag().isPresent()) {
            node.texts().stream()
                    .flatMap(range -> EmbeddedXPath.expressionsIn(text(), range, false).stream())
                    .filter(_ -> node.inherited("expand-text")
                            .filter(value -> value.strip().matches("yes|true|1"))
                            .isPresent())
                    .forEach(range -> add.accept("", range));
        }
        return found;
    }

    public Optional<Site> siteAt(int offset) {
        return sitesOf(tree.nodeAt(offset)).stream()
                .filter(site -> site.range.touches(offset))
                .findFirst();
    }

    public Optional<XPathNode> expressionOf(XmlNode node, String attribute) {
        return sitesOf(node).stream()
                .filter(site -> site.attribute.equals(attribute))
                .findFirst()
                .map(Site::expression);
    }

    public List<SymbolOccurrence> occurrences() {
        List<SymbolOccurrence> known = occurrences;
        if (known == null) {
            known = new NameFinder(this).all();
            occurrences = known;
        }
        return known;
    }

    /** The local variables and parameters that an instruction can see, the nearest first. */
    public static Stream<XmlNode> localsAt(XmlNode node, int offset) {
        return node.outwards()
                .filter(outer -> !outer.parent().isDocument() || !outer.isXsl())
                .flatMap(outer -> outer.children().reversed().stream()
                        .filter(sibling -> sibling.range().end() <= offset && sibling.is("variable", "param")));
    }
}
