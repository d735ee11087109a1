package dev.sluice.xslt.function;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.xslt.fault.FunctionCodes;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import net.sf.saxon.om.Item;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.value.BooleanValue;
import net.sf.saxon.value.DoubleValue;
import net.sf.saxon.value.NumericValue;

/** Arithmetic and geometry. */
final class NumberFunctions {
    static final List<StroomFunction> ALL = List.of(
            StroomFunction.named("hex-to-dec")
                    .takes("hex")
                    .help("A hexadecimal number, of up to 63 bits and without 0x, in decimal.")
                    .example("stroom:hex-to-dec('ff')", "255")
                    .body(call -> fromHex(call, Long::toString)),
            StroomFunction.named("hex-to-oct")
                    .takes("hex")
                    .help("A hexadecimal number, of up to 63 bits and without 0x, in octal.")
                    .example("stroom:hex-to-oct('1ed')", "755")
                    .body(call -> fromHex(call, Long::toOctalString)),
            StroomFunction.named("cosine-similarity")
                    .takes("a", ValueType.ATOMICS)
                    .takes("b", ValueType.ATOMICS)
                    .gives(ValueType.NUMERIC)
                    .help("The cosine of the angle between two vectors, or 0 if either has no length. Unequal"
                            + " dimensions, or a value that is no number, stop the part.")
                    .example("stroom:cosine-similarity((3, 4), (4, 3))", "0.96")
                    .body(NumberFunctions::cosine),
            StroomFunction.named("pointIsInsideXYPolygon")
                    .takes("x", ValueType.DOUBLE)
                    .takes("y", ValueType.DOUBLE)
                    .takes("xs", ValueType.DOUBLES)
                    .takes("ys", ValueType.DOUBLES)
                    .gives(ValueType.BOOLEAN)
                    .help("Whether a point lies in the polygon with these vertices, given in order round its edge."
                            + " The left and bottom edges are inside.")
                    .example("stroom:pointIsInsideXYPolygon(1, 1, (0, 4, 0), (0, 0, 4))", "true")
                    .body(NumberFunctions::inPolygon),
            StroomFunction.named("random")
                    .gives(ValueType.OPTIONAL_DOUBLE)
                    .effect(FunctionEffect.EXTERNAL)
                    .help("A random number from 0 up to, but not including, 1.")
                    .example("floor(stroom:random())", "0")
                    .body(_ -> new DoubleValue(ThreadLocalRandom.current().nextDouble())));

    private NumberFunctions() {}

    private static Sequence<?> fromHex(FunctionCall call, LongFunction<String> layout) throws XPathException {
        String hex = call.string(0);
        try {
            return FunctionResults.string(layout.apply(Long.parseLong(hex, 16)));
        } catch (NumberFormatException e) {
            return call.warn("cannot read " + MessageText.quote(hex)
                    + " as a hexadecimal number of up to 63 bits, without 0x or spaces.");
        }
    }

    private static Sequence<?> cosine(FunctionCall call) throws XPathException {
        double[] a = numbers(call, 0);
        double[] b = numbers(call, 1);
        if (a.length != b.length) {
            throw new XPathException(
                    call.name() + " was given vectors of " + a.length + " and " + b.length + " dimensions");
        }
        double dot = 0;
        double squaresA = 0;
        double squaresB = 0;
        for (int i = 0; i < a.length; i++) {
            // Stroom multiplies in 32 bits.
            float x = (float) a[i];
            float y = (float) b[i];
            dot += x * y;
            squaresA += x * x;
            squaresB += y * y;
        }
        return new DoubleValue(squaresA == 0 || squaresB == 0 ? 0 : dot / (Math.sqrt(squaresA) * Math.sqrt(squaresB)));
    }

    private static Sequence<?> inPolygon(FunctionCall call) throws XPathException {
        double x = numbers(call, 0)[0];
        double y = numbers(call, 1)[0];
        double[] xs = numbers(call, 2);
        double[] ys = numbers(call, 3);
        if (xs.length < 3 || xs.length != ys.length) {
            call.warn(
                    "needs at least three vertices, but was given " + xs.length + " x and " + ys.length + " y values.");
            return BooleanValue.FALSE;
        }
        if (isOutside(x, xs) || isOutside(y, ys)) {
            return BooleanValue.FALSE;
        }
        boolean inside = false;
        for (int i = 0, j = xs.length - 1; i < xs.length; j = i++) {
            inside ^= ys[i] > y != ys[j] > y && x < (xs[j] - xs[i]) * (y - ys[i]) / (ys[j] - ys[i]) + xs[i];
        }
        return BooleanValue.get(inside);
    }

    private static boolean isOutside(double value, double[] bounds) {
        return DoubleStream.of(bounds).allMatch(bound -> value < bound)
                || DoubleStream.of(bounds).allMatch(bound -> value > bound);
    }

    private static double[] numbers(FunctionCall call, int index) throws XPathException {
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (Item<?> item : call.items(index)) {
            if (!(item instanceof NumericValue number)) {
                throw call.crash(
                        FunctionCodes.COSINE_NOT_NUMERIC,
                        "was given the text " + MessageText.quote(item.getStringValue()) + " where it needs a number.");
            }
            numbers.add(number.getDoubleValue());
        }
        return numbers.build().toArray();
    }
}
