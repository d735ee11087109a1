package dev.sluice.authoring.format;

import dev.sluice.authoring.timestamp.TimestampForm;
import dev.sluice.core.tape.EndElement;
import dev.sluice.core.tape.StartElement;
import dev.sluice.core.tape.TextEvent;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlEvent;
import dev.sluice.core.xml.SampleField;
import dev.sluice.core.xml.XPathText;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Where the records of some JSON or XML lie.
 *
 * @param steps from the root's children down to a record; empty if there is none
 * @param singleTop whether the root has just one child
 */
record RecordPath(List<String> steps, boolean singleTop) {

    /** All the elements that one path leads to. */
    private static final class Branch {
        final String step;
        final Map<String, Branch> children = new LinkedHashMap<>();
        int count;

        /** Of all the values at or below them, how many there are, and how many are times. */
        int values;

        int timestamps;

        Branch(String step) {
            this.step = step;
        }

        Optional<Branch> heaviest() {
            return children.values().stream().max(Comparator.comparingInt(child -> child.values));
        }
    }

    /** @param keyed whether elements of one name are told apart by their keys, as in JSON */
    static RecordPath in(List<XmlEvent> events, boolean keyed) {
        Branch root = branchesOf(events, keyed);
        return new RecordPath(
                pathToRecords(root),
                root.children.size() == 1 && root.heaviest().orElseThrow().count == 1);
    }

    private static Branch branchesOf(List<XmlEvent> events, boolean keyed) {
        Deque<Branch> open = new ArrayDeque<>(List.of(new Branch("")));
        Consumer<String> value = text -> {
            boolean timestamp = TimestampForm.isWhole(text.strip());
            open.forEach(branch -> {
                branch.values++;
                branch.timestamps += timestamp ? 1 : 0;
            });
        };
        for (XmlEvent event : events) {
            switch (event) {
                case StartElement start -> {
                    String step = XPathText.step(
                            start.name().local(), SampleField.keyOf(start).filter(_ -> keyed));
                    open.push(open.getFirst().children.computeIfAbsent(step, Branch::new));
                    open.getFirst().count++;
                    start.attributes().stream()
                            .filter(attribute -> !SampleField.keyOf(start).equals(Optional.of(attribute)))
                            .map(XmlAttribute::value)
                            .forEach(value);
                }
                case EndElement _ -> open.pop();
                case TextEvent text when !text.isBlank() -> value.accept(text.value());
                default -> {}
            }
        }
        return open.getLast().heaviest().orElse(open.getLast());
    }

    /**
     * Finds the path to the records, by following the child with the most values and skipping elements that only wrap
     * them.
     */
    private static List<String> pathToRecords(Branch root) {
        List<Branch> chain = Stream.iterate(
                        root.heaviest(), Optional::isPresent, branch -> branch.flatMap(Branch::heaviest))
                .map(Optional::get)
                .toList();
        int records = 0;
        for (int deeper = 1; deeper < chain.size(); deeper++) {
            Branch outer = chain.get(records);
            Branch inner = chain.get(deeper);
            boolean listed = chain.get(deeper - 1).step.startsWith("array") && inner.step.equals("map");
            boolean wrapped = outer.step.equals("array")
                    || (listed || inner.count > outer.count)
                            && inner.values >= 2 * inner.count
                            && 2 * inner.values > outer.values
                            && (outer.timestamps == 0
                                    ? outer.count == 1
                                    : inner.timestamps >= inner.count / 2.0
                                            && (outer.count == 1 || inner.timestamps == outer.timestamps));
            records = wrapped ? deeper : records;
        }
        return chain.stream().limit(records + 1).map(branch -> branch.step).toList();
    }
}
