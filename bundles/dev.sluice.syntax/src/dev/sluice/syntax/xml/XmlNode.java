package dev.sluice.syntax.xml;

import dev.sluice.core.Range;
import dev.sluice.syntax.MarkupTag;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import net.sf.saxon.lib.NamespaceConstant;
import org.eclipse.jdt.annotation.Nullable;

/** An element, or the document round the root. It does not change once its tree is built, so any thread may read it. */
public final class XmlNode {
    private final String text;
    private final MarkupTag start;
    private final @Nullable XmlNode parent;
    private final String name;
    private final Map<String, String> namespaces;
    private final List<XmlNode> children = new ArrayList<>(0);
    /** Its comments, instructions and CDATA sections. */
    private final List<MarkupTag> others = new ArrayList<>(0);

    private Optional<MarkupTag> end = Optional.empty();
    private int limit;

    XmlNode(String text, MarkupTag start, @Nullable XmlNode parent) {
        this.text = text;
        this.start = start;
        this.parent = parent;
        name = start.name().of(text);
        limit = start.whole().end();
        Map<String, String> inScope = parent == null ? Map.of("xml", XMLConstants.XML_NS_URI) : parent.namespaces;
        for (MarkupTag.Setting setting : start.settings()) {
            if (setting.name().equals("xmlns") || setting.name().startsWith("xmlns:")) {
                inScope = new TreeMap<>(inScope);
                inScope.put(setting.name().replaceFirst("xmlns:?", ""), valueOf(setting));
            }
        }
        namespaces = inScope;
        if (parent != null) {
            parent.children.add(this);
        }
    }

    void close(Optional<MarkupTag> endTag, int at) {
        end = endTag;
        limit = at;
    }

    public static String localOf(String name) {
        return name.substring(Math.max(name.lastIndexOf(':'), name.lastIndexOf('}')) + 1);
    }

    public static String prefixOf(String name) {
        return name.substring(0, Math.max(name.indexOf(':'), 0));
    }

    /** Its name as it is written, which is empty for the document. */
    public String name() {
        return name;
    }

    public String local() {
        return localOf(name);
    }

    String namespace() {
        return namespaces.getOrDefault(prefixOf(name), "");
    }

    /** The namespaces in scope, by prefix. */
    public Map<String, String> namespaces() {
        return namespaces;
    }

    /** What to write before a local name here to put it in a namespace: nothing, or a prefix and its colon. */
    public Optional<String> qualifierFor(String namespace) {
        return namespaces.getOrDefault("", "").equals(namespace)
                ? Optional.of("")
                : namespaces.keySet().stream()
                        .filter(prefix -> namespaces.get(prefix).equals(namespace))
                        .findFirst()
                        .map(prefix -> prefix + ":");
    }

    /** Whether it is an XSLT element. The prefix {@code xsl} counts even before it has been declared. */
    public boolean isXsl() {
        return namespace().equals(NamespaceConstant.XSLT) || name.startsWith("xsl:") && !namespaces.containsKey("xsl");
    }

    /** Whether it is one of these XSLT elements. */
    public boolean is(String... instructions) {
        for (String instruction : instructions) {
            if (name.endsWith(instruction) && local().equals(instruction)) {
                return isXsl();
            }
        }
        return false;
    }

    public boolean isDocument() {
        return parent == null;
    }

    /** Its parent. The document is its own parent. */
    public XmlNode parent() {
        return parent == null ? this : Objects.requireNonNull(parent);
    }

    public List<XmlNode> children() {
        return children;
    }

    List<MarkupTag> others() {
        return others;
    }

    /** This element and then its ancestors, without the document. */
    public Stream<XmlNode> outwards() {
        return Stream.iterate(this, node -> !node.isDocument(), XmlNode::parent);
    }

    public MarkupTag startTag() {
        return start;
    }

    public Optional<MarkupTag> endTag() {
        return end;
    }

    /** Whether it has a start tag without a matching end tag. */
    public boolean isOpen() {
        return start.kind() == MarkupTag.Kind.START && end.isEmpty();
    }

    public Range range() {
        return new Range(start.whole().start(), limit);
    }

    public Range content() {
        return new Range(
                start.whole().end(), end.map(tag -> tag.whole().start()).orElse(limit));
    }

    public Optional<MarkupTag.Setting> setting(String attribute) {
        for (MarkupTag.Setting setting : start.settings()) {
            if (setting.name().equals(attribute)) {
                return Optional.of(setting);
            }
        }
        return Optional.empty();
    }

    public Optional<String> attribute(String attribute) {
        return setting(attribute).map(this::valueOf);
    }

    public String valueOf(MarkupTag.Setting setting) {
        for (int at = setting.value().start(); at < setting.value().end(); at++) {
            if (text.charAt(at) == '&' || text.charAt(at) < ' ') {
                return new DecodedValue(text, setting.value()).value();
            }
        }
        return setting.value().of(text);
    }

    /** The nearest of a standard XSLT attribute, such as {@code expand-text}, here or above. */
    public Optional<String> inherited(String attribute) {
        return outwards()
                .flatMap(node -> node.attribute(node.isXsl() ? attribute : "xsl:" + attribute).stream())
                .findFirst();
    }

    /** The ranges of its content that lie between tags, comments and other markup. */
    public List<Range> texts() {
        List<Range> texts = new ArrayList<>();
        int from = content().start();
        for (Range piece : Stream.concat(
                        children.stream().map(XmlNode::range), others.stream().map(MarkupTag::whole))
                .sorted(Comparator.comparingInt(Range::start))
                .toList()) {
            texts.add(new Range(from, piece.start()));
            from = piece.end();
        }
        texts.add(new Range(from, Math.max(from, content().end())));
        return texts;
    }

    /** Whether it directly holds a CDATA section, or any text but white space. */
    public boolean hasText() {
        return others.stream()
                        .anyMatch(other -> text.startsWith("<![", other.whole().start()))
                || texts().stream().anyMatch(range -> range.of(text).chars().anyMatch(c -> c > ' '));
    }

    /** Its text, if that is all that it holds. */
    public Optional<String> onlyText() {
        return children.isEmpty() && others.isEmpty()
                ? Optional.of(new DecodedValue(text, content()).value())
                : Optional.empty();
    }
}
