package dev.sluice.xslt;

import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlName;
import dev.sluice.core.tape.XmlNamespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.sf.saxon.lib.NamespaceConstant;
import org.eclipse.jdt.annotation.Nullable;

/** An element of a stylesheet's source. */
final class SourceElement {
    private final StartElement start;
    private final Position position;
    private final @Nullable SourceElement parent;
    private final List<SourceElement> children = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    /** @param position as Saxon knows it */
    SourceElement(StartElement start, Position position, @Nullable SourceElement parent) {
        this.start = start;
        this.position = position;
        this.parent = parent;
        if (parent != null) {
            parent.children.add(this);
        }
    }

    Position position() {
        return position;
    }

    XmlName name() {
        return start.name();
    }

    Optional<SourceElement> parent() {
        return Optional.ofNullable(parent);
    }

    List<SourceElement> children() {
        return children;
    }

    /** The text directly inside it. */
    StringBuilder text() {
        return text;
    }

    List<XmlAttribute> attributes() {
        return start.attributes();
    }

    Optional<String> attribute(String name) {
        return start.attribute(name);
    }

    boolean isXsl() {
        return start.name().uri().equals(NamespaceConstant.XSLT);
    }

    boolean is(String instruction) {
        return start.name().is(NamespaceConstant.XSLT, instruction);
    }

    /** This element, then its ancestors. */
    Stream<SourceElement> outwards() {
        return Stream.concat(Stream.of(this), parent().stream().flatMap(SourceElement::outwards));
    }

    /** This element and its descendants, in document order. */
    Stream<SourceElement> inwards() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(SourceElement::inwards));
    }

    Optional<String> namespaceOf(String prefix) {
        return outwards()
                .flatMap(element -> element.start.namespaces().stream())
                .filter(namespace -> namespace.prefix().equals(prefix))
                .map(XmlNamespace::uri)
                .findFirst();
    }

    /** The variable or parameter of this name that is in scope here and is declared in the same module. */
    Optional<SourceElement> declarationOf(String variable) {
        return outwards()
                .flatMap(element -> element.parent().stream().flatMap(outer -> {
                    List<SourceElement> siblings = outer.children;
                    return (outer.parent == null ? siblings : siblings.subList(0, siblings.indexOf(element)))
                            .reversed().stream();
                }))
                .filter(sibling -> (sibling.is("variable") || sibling.is("param"))
                        && sibling.attribute("name").equals(Optional.of(variable)))
                .findFirst();
    }
}
