package dev.sluice.xslt;

import net.sf.saxon.expr.Expression;
import net.sf.saxon.expr.Operand;
import net.sf.saxon.expr.RangeExpression;
import net.sf.saxon.expr.StaticContext;
import net.sf.saxon.expr.parser.XPathParser;
import net.sf.saxon.pattern.PatternParser30;
import net.sf.saxon.style.UseWhenStaticContext;
import net.sf.saxon.trans.XPathException;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Saxon's parsers of expressions and patterns, changed so that the ranges and regular expressions which they make can be
 * cancelled.
 */
@NonNullByDefault({})
final class WatchingParsers {

    private WatchingParsers() {}

    static XPathParser forExpressions(int version) {
        XPathParser parser = new XPathParser() {
            @Override
            public Expression parse(String text, int start, int terminator, StaticContext context)
                    throws XPathException {
                Expression parsed = watched(super.parse(text, start, terminator, context), context);
                // A static expression is evaluated while the stylesheet is still being read.
                return context instanceof UseWhenStaticContext ? CancellationCheck.addTo(parsed) : parsed;
            }
        };
        parser.setLanguage(XPathParser.XPATH, version);
        return parser;
    }

    static XPathParser forPatterns() {
        return new PatternParser30() {
            @Override
            public Expression parse(String text, int start, int terminator, StaticContext context)
                    throws XPathException {
                return watched(super.parse(text, start, terminator, context), context);
            }
        };
    }

    private static Expression watched(Expression parsed, StaticContext context) {
        VersionedCalls.noteTestsIn(parsed, context);
        return withWatchedRanges(parsed);
    }

    private static Expression withWatchedRanges(Expression expression) {
        for (Operand operand : expression.operands()) {
            operand.setChildExpression(withWatchedRanges(operand.getChildExpression()));
        }
        return expression instanceof RangeExpression range
                ? new WatchedRange(range.getLhsExpression(), range.getRhsExpression(), range)
                : expression;
    }
}
