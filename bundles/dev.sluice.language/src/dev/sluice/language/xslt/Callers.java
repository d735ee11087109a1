package dev.sluice.language.xslt;

import dev.sluice.language.xml.XmlNode;
import dev.sluice.language.xpath.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the instructions that may run a template. */
final class Callers {
    /** A guess among more than this says nothing. */
    private static final int MOST_GUESSED = 100;

    private static final String ANY_MODE = "#all";

    private final Map<String, List<Declaration>> byName = new HashMap<>();

    /** By mode, and then by the last name that they select. */
    private final Map<String, Map<String, List<Declaration>>> applying = new HashMap<>();

    Callers(List<Sheet> sheets) {
        for (Sheet sheet : sheets) {
            for (XmlNode node : sheet.tree().elements()) {
                if (node.is("call-template")) {
                    Declaration call = new Declaration(sheet, node);
                    byName.computeIfAbsent(call.name(), _ -> new ArrayList<>()).add(call);
                } else if (node.is("apply-templates")) {
                    String selected = sheet.expressionOf(node, "select")
                            .map(Callers::lastName)
                            .orElse("*");
                    for (String mode : List.of(node.attribute("mode").orElse(""), ANY_MODE)) {
                        applying.computeIfAbsent(mode, _ -> new HashMap<>())
                                .computeIfAbsent(selected, _ -> new ArrayList<>())
                                .add(new Declaration(sheet, node));
                    }
                }
            }
        }
    }

    List<Declaration> calling(Declaration template) {
        return byName.getOrDefault(template.name(), List.of());
    }

    /** A guess, by its mode and the last name in its pattern. Those that select that very name are preferred. */
    List<Declaration> applying(Declaration template) {

        String matched = template.sheet()
                .expressionOf(template.node(), "match")
                .map(Callers::lastName)
                .orElse("");
        if (template.node().attribute("match").isEmpty() || matched.equals("/")) {
            return List.of();
        }
        List<Declaration> sites = Optional.of(selecting(template, matched))
                .filter(named -> !named.isEmpty())
                .orElseGet(() -> selecting(template, "*"));
        return sites.size() > MOST_GUESSED ? List.of() : sites;
    }

    private List<Declaration> selecting(Declaration template, String name) {
        return Stream.of(template.node().attribute("mode").orElse("").strip().split("\\s+"))
                .flatMap(mode -> applying.getOrDefault(mode, Map.of()).getOrDefault(name, List.of()).stream()
                        .limit(MOST_GUESSED + 1))
                .toList();
    }

    private static String lastName(Expr expression) {
        return switch (expression) {
            case Expr.Root _ -> "/";
            case Expr.Step step when !step.test().endsWith(")") -> step.test();
            case Expr.Path path -> lastName(path.right());
            case Expr.Filter filter -> lastName(filter.base());
            default -> "*";
        };
    }
}
