package dev.sluice.language.xpath;

import dev.sluice.core.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An expression. Its ranges are offsets in the stylesheet's text. */
public sealed interface Expr {
    Range range();

    default List<Expr> operands() {
        return List.of();
    }

    /** This and all inside it, outermost first. */
    default Stream<Expr> inwards() {
        List<Expr> all = new ArrayList<>(List.of(this));
        for (int next = 0; next < all.size(); next++) {
            all.addAll(all.get(next).operands());
        }
        return all.stream();
    }

    /** @param inside between its quotes */
    record Str(Range range, Range inside, String value) implements Expr {}

    record Num(Range range) implements Expr {}

    /** Where an operand should be, and is not. */
    record Missing(Range range) implements Expr {}

    /** A leading slash. */
    record Root(Range range) implements Expr {}

    record Variable(Range range, Range nameRange, String name) implements Expr {}

    record Call(Range range, Range nameRange, String name, List<Expr> operands) implements Expr {
        public Optional<Str> literal(int index) {
            return index < operands.size() && operands.get(index) instanceof Str text
                    ? Optional.of(text)
                    : Optional.empty();
        }
    }

    /** @param test a name, a wildcard, or a kind test such as {@code text()} */
    record Step(Range range, Range nameRange, String axis, String test) implements Expr {}

    /** The right is evaluated on each item of the left. */
    record Path(Range range, Expr left, Expr right) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of(left, right);
        }
    }

    record Filter(Range range, Expr base, Expr predicate) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of(base, predicate);
        }
    }

    /** @param operator such as {@code =}, {@code ,} or {@code if}; {@code (} for brackets */
    record Operation(Range range, String operator, List<Expr> operands) implements Expr {}

    /** One variable of a {@code for}, {@code let}, {@code some} or {@code every}. */
    record Binding(Range range, Variable variable, Expr value, Expr body) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of(value, body);
        }
    }
}
