package dev.sluice.language.xslt;

import static java.util.stream.Collectors.groupingBy;

import dev.sluice.language.xml.XmlNode;
import dev.sluice.language.xpath.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the instructions that may run a template. */
final class Callers {
    private final Map<String, List<Declaration>> byName = new HashMap<>();
    private final List<Declaration> applying = new ArrayList<>();

    Callers(Analysis analysis) {
        for (Sheet sheet : analysis.related()) {
            for (XmlNode node : sheet.tree().elements()) {
                if (node.is("call-template")) {
                    Declaration call = new Declaration(sheet, node);
                    byName.computeIfAbsent(call.name(), _ -> new ArrayList<>()).add(call);
                } else if (node.is("apply-templates")) {
                    applying.add(new Declaration(sheet, node));
                }
            }
        }
    }

    List<Declaration> calling(Declaration template) {
        return byName.getOrDefault(template.name(), List.of());
    }

    /** A guess, by its mode and the last name in its pattern. Those that select that very name are preferred. */
    List<Declaration> applying(Declaration template) {
        String modes = " " + template.node().attribute("mode").orElse("") + " ";
        String matched = template.sheet()
                .expressionOf(template.node(), "match")
                .map(Callers::lastName)
                .orElse("");
        Map<String, List<Declaration>> bySelected = applying.stream()
                .filter(site ->
                        modes.contains(" " + site.node().attribute("mode").orElse("") + " ") || modes.contains("#all"))
                .collect(groupingBy(site -> site.sheet()
                        .expressionOf(site.node(), "select")
                        .map(Callers::lastName)
                        .orElse("*")));
        return template.node().attribute("match").isEmpty() || matched.equals("/")
                ? List.of()
                : bySelected.getOrDefault(matched, bySelected.getOrDefault("*", List.of()));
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
