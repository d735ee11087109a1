package dev.sluice.xslt;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import net.sf.saxon.expr.BigRangeIterator;
import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.Literal;
import net.sf.saxon.expr.RangeExpression;
import net.sf.saxon.expr.RangeIterator;
import net.sf.saxon.expr.ReverseRangeIterator;
import net.sf.saxon.expr.XPathContext;
import net.sf.saxon.expr.parser.ContextItemStaticInfo;
import net.sf.saxon.expr.parser.ExpressionTool;
import net.sf.saxon.expr.parser.ExpressionVisitor;
import net.sf.saxon.expr.parser.Location;
import net.sf.saxon.expr.parser.RebindingMap;
import net.sf.saxon.om.GroundedValue;
import net.sf.saxon.om.SequenceIterator;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.tree.iter.AtomicIterator;
import net.sf.saxon.type.BuiltInAtomicType;
import net.sf.saxon.type.ItemType;
import net.sf.saxon.value.AtomicValue;
import net.sf.saxon.value.IntegerRange;
import net.sf.saxon.value.IntegerValue;
import net.sf.saxon.value.SequenceExtent;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The operator {@code to}, with a check for cancellation as its numbers are read. Saxon optimises it as it does its own. */
@NonNullByDefault({})
final class WatchedRange extends RangeExpression {

    private static final int STRIDE = 1024;

    WatchedRange(Expression start, Expression end, Expression original) {
        super(start, end);
        ExpressionTool.copyLocationInfo(original, this);
    }

    @Override
    public Expression typeCheck(ExpressionVisitor visitor, ContextItemStaticInfo context) throws XPathException {
        return watched(super.typeCheck(visitor, context));
    }

    @Override
    public Expression optimize(ExpressionVisitor visitor, ContextItemStaticInfo context) throws XPathException {
        return watched(super.optimize(visitor, context));
    }

    private Expression watched(Expression folded) {
        return folded instanceof Literal literal && literal.getValue() instanceof IntegerRange range
                ? new Constant(new Numbers(range, getLocation()), folded)
                : folded;
    }

    @Override
    public Expression copy(RebindingMap rebindings) {
        return new WatchedRange(
                getLhsExpression().copy(rebindings), getRhsExpression().copy(rebindings), this);
    }

    @Override
    public SequenceIterator<?> iterate(XPathContext context) throws XPathException {
        IntegerValue start = (IntegerValue) getLhsExpression().evaluateItem(context);
        IntegerValue end = (IntegerValue) getRhsExpression().evaluateItem(context);
        SequenceIterator<?> plain = RangeIterator.makeRangeIterator(start, end);
        return switch (plain) {
            case RangeIterator _ -> new Rising(start.longValue(), end.longValue(), getLocation());
            case BigRangeIterator _ -> new Big(start.asBigInteger(), end.asBigInteger(), getLocation());
            default -> plain;
        };
    }

    /** A constant range that knows its type. Saxon would otherwise look at every number to find that. */
    private static final class Constant extends Literal {
        Constant(GroundedValue<?> numbers, Expression original) {
            super(numbers);
            ExpressionTool.copyLocationInfo(original, this);
        }

        @Override
        public ItemType getItemType() {
            return BuiltInAtomicType.INTEGER;
        }

        @Override
        public Expression copy(RebindingMap rebindings) {
            return new Constant(getValue(), this);
        }
    }

    private static final class Numbers extends IntegerRange {
        private final Location location;

        Numbers(IntegerRange plain, Location location) {
            super(plain.start, plain.end);
            this.location = location;
        }

        @Override
        public AtomicIterator iterate() {
            return new Rising(start, end, location);
        }

        @Override
        public IntegerValue itemAt(int index) {
            CurrentEvaluation.counted(1, location);
            return super.itemAt(index);
        }

        @Override
        public GroundedValue<?> subsequence(int from, int length) {
            GroundedValue<?> part = super.subsequence(from, length);
            return part instanceof IntegerRange range ? new Numbers(range, location) : part;
        }
    }

    /** Reports one pass over a range, a stride at a time. A short one is reported too, as it may be one of very many. */
    private static final class Counter {
        final Location location;
        private long unreported;
        private int untilReport;

        Counter(long length, Location location) {
            this.location = location;
            unreported = length;
        }

        void count() {
            if (untilReport-- == 0) {
                untilReport = STRIDE - 1;
                CurrentEvaluation.counted(Math.clamp(unreported, 0, STRIDE), location);
                unreported -= STRIDE;
            }
        }
    }

    private static final class Rising extends RangeIterator {
        private final long start;
        private final long end;
        private final Counter counter;

        Rising(long start, long end, Location location) {
            super(start, end);
            this.start = start;
            this.end = end;
            counter = new Counter(end - start + 1, location);
        }

        @Override
        public IntegerValue next() {
            counter.count();
            return super.next();
        }

        @Override
        public SequenceIterator<AtomicValue> getReverseIterator() {
            try {
                return new Falling(end, start, counter.location);
            } catch (XPathException e) {
                throw new IllegalStateException("A range is no longer in reverse", e);
            }
        }

        @Override
        public GroundedValue<AtomicValue> materialize() {
            return new Numbers((IntegerRange) super.materialize(), counter.location);
        }

        @Override
        public GroundedValue<AtomicValue> getResidue() {
            return new Numbers((IntegerRange) super.getResidue(), counter.location);
        }
    }

    private static final class Falling extends ReverseRangeIterator {
        private final long start;
        private final long end;
        private final Counter counter;

        Falling(long start, long end, Location location) throws XPathException {
            super(start, end);
            this.start = start;
            this.end = end;
            counter = new Counter(start - end + 1, location);
        }

        @Override
        public IntegerValue next() {
            counter.count();
            return super.next();
        }

        /** Saxon would first claim the memory for them all. */
        @Override
        public GroundedValue<AtomicValue> materialize() throws XPathException {
            List<AtomicValue> numbers = new ArrayList<>();
            forEachOrFail(numbers::add);
            return new SequenceExtent<>(numbers).reduce();
        }

        @Override
        public AtomicIterator getReverseIterator() {
            return new Rising(end, start, counter.location);
        }
    }

    private static final class Big extends BigRangeIterator {
        private final Counter counter;

        Big(BigInteger start, BigInteger end, Location location) throws XPathException {
            super(start, end);
            counter = new Counter(end.subtract(start).longValue() + 1, location);
        }

        @Override
        public IntegerValue next() {
            counter.count();
            return super.next();
        }
    }
}
