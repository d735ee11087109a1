package dev.sluice.language.schema;

import static java.util.Comparator.comparing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.xerces.xs.XSConstants;
import org.apache.xerces.xs.XSElementDeclaration;
import org.apache.xerces.xs.XSModel;
import org.apache.xerces.xs.XSNamedMap;

/** The element declarations of one schema. It never changes, so any thread may use it. */
public final class Grammar {
    private final List<Rule> roots = new ArrayList<>();
    /** For each declaration, nearest the root first, the shortest way down to it. */
    private final Map<Rule, List<Rule>> paths = new LinkedHashMap<>();

    private final Map<String, List<Rule>> byName = new HashMap<>();

    Grammar(XSModel model) {
        Map<XSElementDeclaration, Rule> rules = new IdentityHashMap<>();
        Queue<Rule> waiting = new ArrayDeque<>();
        BiFunction<XSElementDeclaration, List<Rule>, Rule> ruleOf =
                (declaration, above) -> rules.computeIfAbsent(declaration, _ -> {
                    Rule rule = new Rule(declaration);
                    paths.put(
                            rule, Stream.concat(above.stream(), Stream.of(rule)).toList());
                    byName.computeIfAbsent(rule.name().local(), _ -> new ArrayList<>())
                            .add(rule);
                    waiting.add(rule);
                    return rule;
                });
        XSNamedMap globals = model.getComponents(XSConstants.ELEMENT_DECLARATION);
        IntStream.range(0, globals.getLength())
                .mapToObj(index -> (XSElementDeclaration) globals.item(index))
                .sorted(comparing(XSElementDeclaration::getName))
                .forEach(declaration -> roots.add(ruleOf.apply(declaration, List.of())));
        while (!waiting.isEmpty()) {
            Rule rule = waiting.remove();
            rule.link(declaration -> ruleOf.apply(declaration, paths.get(rule)));
        }
        List<Rule> held = paths.keySet().stream()
                .flatMap(rule -> rule.children().stream().filter(child -> child != rule))
                .toList();
        if (!held.containsAll(roots)) {
            roots.removeAll(held);
        }
    }

    /** The global elements that no other holds. */
    public List<Rule> roots() {
        return roots;
    }

    public List<Rule> named(String local) {
        return byName.getOrDefault(local, List.of());
    }

    /** Every declaration, each as the shortest way down to it. */
    public Collection<List<Rule>> paths() {
        return paths.values();
    }
}
