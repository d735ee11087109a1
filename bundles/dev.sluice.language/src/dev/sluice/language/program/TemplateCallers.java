package dev.sluice.language.program;

import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xpath.XPathNode;
import dev.sluice.syntax.xslt.ParsedStylesheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the instructions that may run a template. */
public final class TemplateCallers {
    /** With more candidates than this, a guess is of no use. */
    private static final int MOST_GUESSED = 100;

    private static final String ANY_MODE = "#all";

    private final Map<String, List<XsltDeclaration>> byName = new HashMap<>();

    /** By mode, and then by the last name that they select. */
    private final Map<String, Map<String, List<XsltDeclaration>>> applying = new HashMap<>();

    TemplateCallers(List<ParsedStylesheet> stylesheets) {
        for (ParsedStylesheet stylesheet : stylesheets) {
            for (XmlNode node : stylesheet.tree().elements()) {
                if (node.is("call-template")) {
                    XsltDeclaration call = new XsltDeclaration(stylesheet, node);
                    byName.computeIfAbsent(call.name(), _ -> new ArrayList<>()).add(call);
                } else if (node.is("apply-templates")) {
                    String selected = stylesheet
                            .expressionOf(node, "select")
                            .map(TemplateCallers::lastName)
                            .orElse("*");
                    for (String mode : List.of(node.attribute("mode").orElse(""), ANY_MODE)) {
                        applying.computeIfAbsent(mode, _ -> new HashMap<>())
                                .computeIfAbsent(selected, _ -> new ArrayList<>())
                                .add(new XsltDeclaration(stylesheet, node));
                    }
                }
            }
        }
    }

    public List<XsltDeclaration> calling(XsltDeclaration template) {
        return byName.getOrDefault(template.name(), List.of());
    }

    /**
     * Guesses which {@code xsl:apply-templates} reach a template, from its mode and the last name in its pattern. Those
     * that select that name are preferred.
     */
    public List<XsltDeclaration> applying(XsltDeclaration template) {

        String matched = template.stylesheet()
                .expressionOf(template.node(), "match")
                .map(TemplateCallers::lastName)
                .orElse("");
        if (template.node().attribute("match").isEmpty() || matched.equals("/")) {
            return List.of();
        }
        List<XsltDeclaration> sites = Optional.of(selecting(template, matched))
                .filter(named -> !named.isEmpty())
                .orElseGet(() -> selecting(template, "*"));
        return sites.size() > MOST_GUESSED ? List.of() : sites;
    }

    private List<XsltDeclaration> selecting(XsltDeclaration template, String name) {
        return Stream.of(template.node().attribute("mode").orElse("").strip().split("\\s+"))
                .flatMap(mode -> applying.getOrDefault(mode, Map.of()).getOrDefault(name, List.of()).stream()
                        .limit(MOST_GUESSED + 1))
                .toList();
    }

    private static String lastName(XPathNode expression) {
        return switch (expression) {
            case XPathNode.Root _ -> "/";
            case XPathNode.Step step when !step.test().endsWith(")") -> step.test();
            case XPathNode.Path path -> lastName(path.right());
            case XPathNode.Filter filter -> lastName(filter.base());
            default -> "*";
        };
    }
}
