package dev.sluice.syntax.xslt;

import dev.sluice.core.Range;
import dev.sluice.syntax.MarkupTag;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xpath.XPathNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds every name in one stylesheet, and which symbol each means. */
final class NameFinder {
    static final String LOCAL = "local ";
    /** The owner of the parameters of template rules. Any rule may be passed one, so all of one name are one symbol. */
    private static final String APPLIED = "applied";

    private static final String TUNNELLED = "tunnelled";
    private static final Pattern WORD = Pattern.compile("(?<![#\\S])[^#\\s]\\S*");

    private final ParsedStylesheet stylesheet;
    private final List<SymbolOccurrence> found = new ArrayList<>();

    NameFinder(ParsedStylesheet stylesheet) {
        this.stylesheet = stylesheet;
    }

    List<SymbolOccurrence> all() {
        for (XmlNode node : stylesheet.tree().elements()) {
            if (node.isXsl()) {
                declarationsIn(node);
            }
            words(
                    node,
                    node.isXsl() ? "use-attribute-sets" : "xsl:use-attribute-sets",
                    XsltSymbol.Kind.ATTRIBUTE_SET,
                    "",
                    false);
            stylesheet.sitesOf(node).forEach(site -> namesIn(site.expression(), node, List.of()));
        }
        return List.copyOf(found);
    }

    private void declarationsIn(XmlNode node) {
        switch (node.local()) {
            case "variable", "param" -> words(node, "name", XsltSymbol.Kind.VARIABLE, ownerOf(node), true);
            case "with-param" -> words(node, "name", XsltSymbol.Kind.VARIABLE, ownerOf(node), false);
            case "template" -> {
                words(node, "name", XsltSymbol.Kind.TEMPLATE, "", true);
                words(node, "mode", XsltSymbol.Kind.MODE, "", true);
            }
            case "call-template" -> words(node, "name", XsltSymbol.Kind.TEMPLATE, "", false);
            case "apply-templates" -> words(node, "mode", XsltSymbol.Kind.MODE, "", false);
            case "mode" -> words(node, "name", XsltSymbol.Kind.MODE, "", true);
            case "function" -> words(node, "name", XsltSymbol.Kind.FUNCTION, "", true);
            case "key" -> words(node, "name", XsltSymbol.Kind.KEY, "", true);
            case "attribute-set" -> words(node, "name", XsltSymbol.Kind.ATTRIBUTE_SET, "", true);
            case "import", "include" ->
                node.setting("href")
                        .ifPresent(href -> found.add(new SymbolOccurrence(
                                new XsltSymbol(
                                        XsltSymbol.Kind.STYLESHEET,
                                        "",
                                        node.valueOf(href).strip(),
                                        ""),
                                stylesheet,
                                node,
                                href.value(),
                                false)));
            default -> {}
        }
        words(node, "default-mode", XsltSymbol.Kind.MODE, "", false);
    }

    private String ownerOf(XmlNode binding) {
        XmlNode parent = binding.parent();
        if (parent.is("stylesheet", "transform")) {
            return "";
        } else if (binding.attribute("tunnel")
                .filter(value -> value.matches("yes|true|1"))
                .isPresent()) {
            return TUNNELLED;
        } else if (binding.is("variable") || parent.is("function")) {
            return localTo(binding.range());
        } else if (parent.is("iterate", "next-iteration")) {
            return localTo(parent.outwards()
                    .filter(outer -> outer.is("iterate"))
                    .findFirst()
                    .orElse(parent)
                    .range());
        }
        return parent.attribute("name")
                .map(name -> XsltSymbol.of(XsltSymbol.Kind.TEMPLATE, parent, name.strip(), "")
                        .toString())
                .orElse(APPLIED);
    }

    private String localTo(Range scope) {
        return LOCAL + stylesheet.document().uuid() + " " + scope.start();
    }

    private void words(XmlNode node, String attribute, XsltSymbol.Kind kind, String owner, boolean declares) {
        node.setting(attribute)
                .map(MarkupTag.Setting::value)
                .ifPresent(value -> WORD.matcher(stylesheet.text())
                        .region(value.start(), value.end())
                        .results()
                        .forEach(word -> add(kind, node, new Range(word.start(), word.end()), owner, declares)));
    }

    private void add(XsltSymbol.Kind kind, XmlNode node, Range name, String owner, boolean declares) {
        found.add(new SymbolOccurrence(
                XsltSymbol.of(kind, node, name.of(stylesheet.text()), owner), stylesheet, node, name, declares));
    }

    /** @param bound the variables that the expression itself has bound so far, the nearest first */
    private void namesIn(XPathNode expression, XmlNode node, List<XPathNode.Variable> bound) {
        switch (expression) {
            case XPathNode.Binding binding -> {
                namesIn(binding.value(), node, bound);
                add(
                        XsltSymbol.Kind.VARIABLE,
                        node,
                        binding.variable().nameRange(),
                        localTo(binding.variable().range()),
                        true);
                namesIn(
                        binding.body(),
                        node,
                        Stream.concat(Stream.of(binding.variable()), bound.stream())
                                .toList());
                return;
            }
            case XPathNode.Variable variable ->
                add(
                        XsltSymbol.Kind.VARIABLE,
                        node,
                        variable.nameRange(),
                        bound.stream()
                                .filter(own -> own.name().equals(variable.name()))
                                .findFirst()
                                .map(own -> localTo(own.range()))
                                .or(() -> declarationOf(node, variable).map(this::ownerOf))
                                .orElse(""),
                        false);
            case XPathNode.Call call
            when call.name().equals("key") ->
                call.literal(0).ifPresent(name -> add(XsltSymbol.Kind.KEY, node, name.inside(), "", false));
            case XPathNode.Call call
            when call.name().contains(":")
                    && XsltVocabulary.routineOf(node, call.name(), Optional.empty())
                            .isEmpty() -> add(XsltSymbol.Kind.FUNCTION, node, call.nameRange(), "", false);
            default -> {}
        }
        expression.operands().forEach(operand -> namesIn(operand, node, bound));
    }

    /** The local declaration of a variable; empty if it is global. */
    private static Optional<XmlNode> declarationOf(XmlNode node, XPathNode.Variable variable) {
        return ParsedStylesheet.localsAt(node, variable.range().start())
                .filter(local -> local.attribute("name").orElse("").strip().equals(variable.name()))
                .findFirst();
    }
}
