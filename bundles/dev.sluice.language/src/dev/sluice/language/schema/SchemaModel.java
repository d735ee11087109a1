package dev.sluice.language.schema;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.xerces.xs.XSConstants;
import org.apache.xerces.xs.XSElementDeclaration;
import org.apache.xerces.xs.XSModel;
import org.apache.xerces.xs.XSNamedMap;

/** The element declarations of one schema. It never changes, so any thread may use it. */
public final class SchemaModel {
    private final List<ElementModel> roots = new ArrayList<>();
    /** The shortest path from the root to each declaration, the shallowest first. */
    private final Map<ElementModel, List<ElementModel>> paths = new LinkedHashMap<>();

    private final Map<String, List<ElementModel>> byName = new HashMap<>();

    SchemaModel(XSModel model, String uuid) {
        Map<XSElementDeclaration, ElementModel> models = new IdentityHashMap<>();
        List<ElementModel> all = new ArrayList<>();
        Function<XSElementDeclaration, ElementModel> modelOf = declaration -> models.computeIfAbsent(declaration, _ -> {
            all.add(new ElementModel(declaration, uuid));
            return all.getLast();
        });
        XSNamedMap globals = model.getComponents(XSConstants.ELEMENT_DECLARATION);
        IntStream.range(0, globals.getLength())
                .mapToObj(index -> (XSElementDeclaration) globals.item(index))
                .sorted(comparing(XSElementDeclaration::getName))
                .map(modelOf)
                .forEach(roots::add);
        for (int next = 0; next < all.size(); next++) {
            all.get(next).link(modelOf);
        }
        Set<ElementModel> held = all.stream()
                .flatMap(parent -> parent.children().stream().filter(child -> child != parent))
                .collect(toSet());
        if (!held.containsAll(roots)) {
            roots.removeAll(held);
        }
        Queue<List<ElementModel>> waiting = roots.stream().map(List::of).collect(toCollection(ArrayDeque::new));
        for (; !waiting.isEmpty(); waiting.remove()) {
            List<ElementModel> path = waiting.element();
            if (!paths.containsKey(path.getLast())) {
                paths.put(path.getLast(), path);
                byName.computeIfAbsent(path.getLast().name().local(), _ -> new ArrayList<>())
                        .add(path.getLast());
                path.getLast()
                        .children()
                        .forEach(child -> waiting.add(
                                Stream.concat(path.stream(), Stream.of(child)).toList()));
            }
        }
    }

    /** The global elements that no other holds. */
    public List<ElementModel> roots() {
        return roots;
    }

    public List<ElementModel> named(String local) {
        return byName.getOrDefault(local, List.of());
    }

    /** The shortest path from the root to each declaration. */
    public Collection<List<ElementModel>> paths() {
        return paths.values();
    }
}
