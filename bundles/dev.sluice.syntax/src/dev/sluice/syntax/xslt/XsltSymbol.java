package dev.sluice.syntax.xslt;

import dev.sluice.syntax.xml.XmlNode;
import java.util.Locale;

/**
 * Something that a stylesheet names.
 *
 * @param namespace that of its name
 * @param owner empty if it is global; otherwise it tells apart symbols of the same name in different scopes
 */
public record XsltSymbol(Kind kind, String namespace, String local, String owner) {
    public enum Kind {
        VARIABLE,
        TEMPLATE,
        FUNCTION,
        MODE,
        KEY,
        ATTRIBUTE_SET,
        /** Named by an import or an include. */
        STYLESHEET;

        /** The local name of the XSLT element that declares one. */
        public String element() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public String words() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    static XsltSymbol of(Kind kind, XmlNode node, String name, String owner) {
        String prefix = XmlNode.prefixOf(name);
        return new XsltSymbol(
                kind,
                prefix.isEmpty() ? "" : node.namespaces().getOrDefault(prefix, prefix),
                XmlNode.localOf(name),
                owner);
    }

    /** Whether all of its occurrences are in one document. */
    public boolean isLocal() {
        return owner.startsWith(NameFinder.LOCAL);
    }
}
