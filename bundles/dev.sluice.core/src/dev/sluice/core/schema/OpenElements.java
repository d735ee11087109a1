package dev.sluice.core.schema;

import static java.util.stream.Collectors.joining;

import dev.sluice.core.tape.XmlName;
import java.util.ArrayList;
import java.util.List;
import org.apache.xerces.xs.ElementPSVI;
import org.apache.xerces.xs.PSVIProvider;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.apache.xerces.xs.XSModelGroup;
import org.apache.xerces.xs.XSParticle;
import org.apache.xerces.xs.XSTerm;
import org.apache.xerces.xs.XSTypeDefinition;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** The elements that enclose the validator's position, with the types that the schema gave them. */
@NonNullByDefault({})
final class OpenElements extends DefaultHandler {
    private final PSVIProvider validator;
    private final List<XmlName> names = new ArrayList<>();
    private final List<XSTypeDefinition> types = new ArrayList<>();

    OpenElements(PSVIProvider validator) {
        this.validator = validator;
    }

    void clear() {
        names.clear();
        types.clear();
    }

    void push(XmlName name) {
        names.add(name);
        types.add(null);
    }

    void pop() {
        names.removeLast();
        types.removeLast();
    }

    /** The validator calls this once it has judged the start tag. */
    @Override
    public void startElement(String uri, String localName, String qName, Attributes attributes) {
        ElementPSVI judged = validator.getElementPSVI();
        types.set(types.size() - 1, judged == null ? null : judged.getTypeDefinition());
    }

    int depth() {
        return names.size();
    }

    @NonNull
    XmlName current() {
        return names.getLast();
    }

    /** The path of the current element from its record. The root is left out, since it is the same for every fault. */
    @NonNull
    String path() {
        return pathOf(names.size());
    }

    @NonNull
    String parentPath() {
        return pathOf(names.size() - 1);
    }

    private @NonNull String pathOf(int depth) {
        return names.subList(depth > 1 ? 1 : 0, depth).stream()
                .map(XmlName::local)
                .collect(joining("/"));
    }

    /** Whether the parent's type mentions the current element's local name anywhere in its content. */
    boolean parentKnowsCurrent() {
        return types.size() > 1
                && types.get(types.size() - 2) instanceof XSComplexTypeDefinition parent
                && parent.getParticle() != null
                && mentions(parent.getParticle().getTerm(), current().local());
    }

    private static boolean mentions(XSTerm term, String localName) {
        if (term instanceof XSModelGroup group) {
            List<?> particles = group.getParticles();
            return particles.stream().anyMatch(particle -> mentions(((XSParticle) particle).getTerm(), localName));
        }
        return localName.equals(term.getName());
    }
}
