package dev.sluice.syntax.xpath;

import dev.sluice.core.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An expression. Its ranges are offsets in the stylesheet's text. */
public sealed interface XPathNode {
    Range range();

    default List<XPathNode> operands() {
        return List.of();
    }

    /** This and all inside it, outermost first. */
    default Stream<XPathNode> inwards() {
        List<XPathNode> all = new ArrayList<>(List.of(this));
        for (int next = 0; next < all.size(); next++) {
            all.addAll(all.get(next).operands());
        }
        return all.stream();
    }

    /** @param inside between its quotes */
    record Str(Range range, Range inside, String value) implements XPathNode {}

    record Num(Range range) implements XPathNode {}

    /** Where an operand should be, and is not. */
    record Missing(Range range) implements XPathNode {}

    /** A leading slash. */
    record Root(Range range) implements XPathNode {}

    record Variable(Range range, Range nameRange, String name) implements XPathNode {}

    record Call(Range range, Range nameRange, String name, List<XPathNode> operands) implements XPathNode {
        public Optional<Str> literal(int index) {
            return index < operands.size() && operands.get(index) instanceof Str text
                    ? Optional.of(text)
                    : Optional.empty();
        }
    }

    /** @param test a name, a wildcard, or a kind test such as {@code text()} */
    record Step(Range range, Range nameRange, String axis, String test) implements XPathNode {}

    /** The right is evaluated on each item of the left. */
    record Path(Range range, XPathNode left, XPathNode right) implements XPathNode {
        @Override
        public List<XPathNode> operands() {
            return List.of(left, right);
        }
    }

    record Filter(Range range, XPathNode base, XPathNode predicate) implements XPathNode {
        @Override
        public List<XPathNode> operands() {
            return List.of(base, predicate);
        }
    }

    /** @param operator such as {@code =}, {@code ,} or {@code if}; {@code (} for brackets */
    record Operation(Range range, String operator, List<XPathNode> operands) implements XPathNode {}

    /** One variable of a {@code for}, {@code let}, {@code some} or {@code every}. */
    record Binding(Range range, Variable variable, XPathNode value, XPathNode body) implements XPathNode {
        @Override
        public List<XPathNode> operands() {
            return List.of(value, body);
        }
    }
}
