package dev.sluice.language.xslt;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import dev.sluice.core.tape.XmlName;
import dev.sluice.language.DocumentAnalysis;
import dev.sluice.language.program.TemplateCallers;
import dev.sluice.language.program.XsltDeclaration;
import dev.sluice.language.schema.ElementModel;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xpath.XPathNode;
import dev.sluice.syntax.xslt.ParsedStylesheet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Follows what a document writes through its schema. In a splitter, every element counts as written. */
public final class OutputPaths {
    private static final String[] PASSING = {
        "if",
        "choose",
        "when",
        "otherwise",
        "for-each",
        "for-each-group",
        "iterate",
        "try",
        "catch",
        "where-populated",
        "analyze-string",
        "matching-substring",
        "non-matching-substring",
        "on-empty",
        "on-non-empty"
    };
    private static final String[] SILENT = {
        "variable",
        "param",
        "sort",
        "message",
        "comment",
        "assert",
        "attribute",
        "namespace",
        "value-of",
        "text",
        "number"
    };

    /**
     * The possible parents of the output that is written at some place.
     *
     * @param certain whether it is sure to be one of these
     */
    public record Holder(Set<ElementModel> models, boolean certain) {
        private static final Holder UNKNOWN = new Holder(Set.of(), false);
    }

    private final DocumentAnalysis analysis;
    private final TemplateCallers callers;
    private final Map<XmlNode, Holder> templates = new HashMap<>();
    private final Map<XmlNode, Set<ElementModel>> elements = new HashMap<>();

    public OutputPaths(DocumentAnalysis analysis) {
        this.analysis = analysis;
        callers = analysis.modules().callers();
    }

    /** The name of the element that a node writes, if that is fixed. */
    public static Optional<XmlName> nameOf(XmlNode node) {
        return (node.is("element")
                        ? node.attribute("name")
                                .filter(name -> !name.contains("{")
                                        && node.setting("namespace").isEmpty())
                        : Optional.of(node.name()).filter(name -> !node.isXsl() && !name.isEmpty()))
                .map(name -> new XmlName(
                        node.namespaces().getOrDefault(XmlNode.prefixOf(name), ""), XmlNode.localOf(name), name));
    }

    /** Whether what is written here goes to the output, and not into a variable or a message. */
    public static boolean reachesOutput(XmlNode node) {
        return node.outwards()
                .noneMatch(outer -> outer.is(SILENT)
                        || outer.is("with-param", "function")
                        || !outer.isXsl() && outer.parent().is("stylesheet", "transform"));
    }

    /** The element or declaration into which a node's content is written. */
    public static XmlNode hostOf(XmlNode node) {
        return node.outwards().dropWhile(outer -> outer.is(PASSING)).findFirst().orElse(node);
    }

    /** The nodes in a host's content, in order, including those inside its conditions and loops. */
    public static Stream<XmlNode> contentOf(XmlNode host) {
        return host.children().stream().flatMap(child -> child.is(PASSING) ? contentOf(child) : Stream.of(child));
    }

    /** Whether a node may write elements that cannot be seen from here. */
    public static boolean isOpaque(XmlNode node) {
        return nameOf(node).isEmpty() && !node.is(SILENT);
    }

    public Holder holderAt(XmlNode container) {
        return holderAt(analysis.stylesheet(), container);
    }

    private Holder holderAt(ParsedStylesheet stylesheet, XmlNode container) {
        XmlNode host = hostOf(container);
        if (nameOf(host).isPresent()) {
            return new Holder(
                    modelsOf(stylesheet, host),
                    !modelsOf(stylesheet, host).isEmpty()
                            && host.setting("xsi:type").isEmpty());
        } else if (host.is("copy")) {
            // What is copied is most often the element that the template matches.
            return new Holder(
                    host.outwards()
                            .flatMap(outer -> stylesheet.expressionOf(outer, "match").stream())
                            .flatMap(pattern -> pattern instanceof XPathNode.Path path
                                    ? Stream.of(path.right())
                                    : Stream.of(pattern))
                            .flatMap(last -> last instanceof XPathNode.Step step
                                    ? named(new XmlName(InputPaths.defaultNamespaceAt(host), step.test(), step.test()))
                                            .stream()
                                    : Stream.empty())
                            .collect(toSet()),
                    false);
        } else if (!host.is("template")) {
            return Holder.UNKNOWN;
        }
        if (!templates.containsKey(host)) {
            // A template that calls itself learns nothing from that call.
            templates.put(host, Holder.UNKNOWN);
            XsltDeclaration template = new XsltDeclaration(stylesheet, host);
            List<Holder> holders = Stream.concat(
                            callers.calling(template).stream(), callers.applying(template).stream())
                    .map(call -> holderAt(call.stylesheet(), call.node().parent()))
                    .toList();
            templates.put(
                    host,
                    new Holder(
                            holders.stream()
                                    .flatMap(holder -> holder.models.stream())
                                    .collect(toCollection(LinkedHashSet::new)),
                            host.setting("match").isEmpty()
                                    && !holders.isEmpty()
                                    && holders.stream().allMatch(Holder::certain)));
        }
        return templates.get(host);
    }

    /**
     * The schema declarations that could apply to an element. If its place is unknown or wrong, these are all that have
     * its name.
     */
    public Set<ElementModel> modelsOf(XmlNode node) {
        return modelsOf(analysis.stylesheet(), node);
    }

    private Set<ElementModel> modelsOf(ParsedStylesheet stylesheet, XmlNode node) {
        if (!elements.containsKey(node)) {
            Set<ElementModel> models = nameOf(node)
                    .map(name -> {
                        Holder holder = holderAt(stylesheet, node.parent());
                        Set<ElementModel> placed = holder.models.stream()
                                .flatMap(model -> model.child(name).stream())
                                .collect(toCollection(LinkedHashSet::new));
                        return holder.certain && !placed.isEmpty()
                                ? placed
                                : Stream.concat(placed.stream(), named(name).stream())
                                        .collect(toCollection(LinkedHashSet::new));
                    })
                    .orElse(Set.of());
            elements.put(node, models);
        }
        return elements.get(node);
    }

    private List<ElementModel> named(XmlName name) {
        return analysis.schemaOf(name.uri())
                .map(choice -> choice.schemaModel().named(name.local()))
                .orElse(List.of());
    }
}
