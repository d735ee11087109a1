package dev.sluice.xslt;

import dev.sluice.core.Cancellation;
import dev.sluice.core.CurrentCancellation;
import dev.sluice.core.WorkCancelled;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.SizeLimits;
import dev.sluice.core.diagnostic.SourceLocation;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import net.sf.saxon.expr.FilterExpression;
import net.sf.saxon.expr.FunctionCall;
import net.sf.saxon.expr.parser.Location;
import net.sf.saxon.expr.parser.XPathParser;
import net.sf.saxon.trans.NoDynamicContextException;
import net.sf.saxon.trans.UncheckedXPathException;
import net.sf.saxon.trans.XPathException;

/**
 * The work that Saxon is doing on this thread. Saxon cannot be interrupted, so our ranges, regular expressions and {@link
 * CancellationCheck}s report their progress here, and throw if the work is cancelled.
 */
final class CurrentEvaluation {

    enum Purpose {
        COMPILING,
        TRANSFORMING,
        QUERYING
    }

    /** How much work a constant may take at compile time: a few hundredths of a second. Each number of a range is one step. */
    private static final int MOST_FOLDED_STEPS = 1_000_000;

    /** The methods in which Saxon works out a constant, and which leave it for the run if they are told to. */
    private static final Set<String> FOLDING = Set.of(
            FunctionCall.class.getName() + ".preEvaluate", FilterExpression.class.getName() + ".tryEarlyEvaluation");

    private static final int STEPS_TO_SEARCH_A_CHARACTER = 8;

    private static final ScopedValue<CurrentEvaluation> CURRENT = ScopedValue.newInstance();

    private final Purpose purpose;
    private final IntFunction<Optional<SourceLocation>> places;
    private long steps;

    private CurrentEvaluation(Purpose purpose, IntFunction<Optional<SourceLocation>> places) {
        this.purpose = purpose;
        this.places = places;
    }

    static ScopedValue.Carrier of(Purpose purpose, StylesheetModules modules, Cancellation cancellation) {
        return CurrentCancellation.of(cancellation)
                .where(CURRENT, new CurrentEvaluation(purpose, line -> Optional.of(modules.placeOf(line, 0))));
    }

    /** For code that is in no document. */
    static ScopedValue.Carrier of(Purpose purpose, Cancellation cancellation) {
        return CurrentCancellation.of(cancellation)
                .where(CURRENT, new CurrentEvaluation(purpose, _ -> Optional.empty()));
    }

    static Cancellation cancellation() {
        return CurrentCancellation.get();
    }

    static boolean is(Purpose purpose) {
        return CURRENT.isBound() && CURRENT.get().purpose == purpose;
    }

    /** Adds this line to a cancellation, unless it already has one. */
    static WorkCancelled placed(WorkCancelled stop, Location location) {
        return location instanceof XPathParser.NestedLocation nested
                ? placed(stop, nested.getContainingLocation())
                : Optional.of(CURRENT)
                        .filter(ScopedValue::isBound)
                        .flatMap(current -> current.get().places.apply(location.getLineNumber()))
                        .map(stop::orAt)
                        .orElse(stop);
    }

    /** A regular expression has read some more characters. */
    static void searched(int characters) {
        cancellation().check();
        if (is(Purpose.COMPILING)) {
            CURRENT.get().deferIfLong(characters * STEPS_TO_SEARCH_A_CHARACTER);
        }
    }

    /** A range is giving some more numbers. */
    static void counted(int numbers, Location range) {
        if (cancellation().isRequested()) {
            throw placed(new WorkCancelled(Optional.empty()), range);
        } else if (is(Purpose.COMPILING)) {
            CURRENT.get().deferIfLong(numbers);
        } else if (is(Purpose.QUERYING) && (CURRENT.get().steps += numbers) > SizeLimits.QUERY_NUMBERS) {
            throw new UncheckedXPathException(new XPathException("The expression counts through more than "
                    + MessageText.number(SizeLimits.QUERY_NUMBERS) + " numbers"));
        }
    }

    /** A constant that is slow to work out is left for the run. Its value is the same, and checking the code stays quick. */
    private void deferIfLong(int more) {
        steps += more;
        if (steps > MOST_FOLDED_STEPS) {
            steps = 0;
            if (StackWalker.getInstance()
                    .walk(frames -> frames.anyMatch(
                            frame -> FOLDING.contains(frame.getClassName() + "." + frame.getMethodName())))) {
                throw new UnsupportedOperationException(new NoDynamicContextException("It takes too long"));
            }
        }
    }
}
