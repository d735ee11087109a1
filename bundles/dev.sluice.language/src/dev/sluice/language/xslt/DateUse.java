package dev.sluice.language.xslt;

import dev.sluice.core.diagnostic.Words;
import dev.sluice.language.xml.XmlNode;
import dev.sluice.language.xpath.Expr;
import dev.sluice.xslt.date.DatePatterns;
import java.util.List;
import java.util.Optional;

/**
 * A date pattern in a stylesheet, and how it fares with the sample.
 *
 * @param texts those that it was given in the last run
 * @param better a pattern that reads them all, if this one does not
 */
public record DateUse(Expr.Str pattern, List<String> texts, List<String> misfits, Optional<String> better) {
    /** Empty unless the call reads a date under a literal pattern, and the sample has reached it. */
    public static Optional<DateUse> of(Analysis analysis, XmlNode node, Expr.Call call) {
        return call.literal(1)
                .filter(_ -> Vocabulary.stroomName(node, call).matches("format-date|parse-dateTime"))
                .map(pattern -> {
                    List<String> texts = analysis.evidence()
                            .census()
                            .datesAt(
                                    analysis.sheet().document().uuid(),
                                    analysis.tree()
                                            .lines()
                                            .lineAt(node.startTag().whole().end()),
                                    pattern.value());
                    DatePatterns patterns = new DatePatterns(analysis.evidence().created());
                    List<String> misfits = patterns.misfits(pattern.value(), texts);
                    return new DateUse(
                            pattern,
                            texts,
                            misfits,
                            misfits.isEmpty()
                                    ? Optional.empty()
                                    : patterns.forAll(texts, Optional.of(pattern.value())));
                })
                .filter(use -> !use.texts.isEmpty());
    }

    public String summary() {
        return "This pattern reads " + Words.number(texts.size() - misfits.size()) + " of "
                + Words.count(texts.size(), "value") + " from the sample"
                + (misfits.isEmpty()
                        ? ", such as " + Words.quote(texts.getFirst())
                        : ", but not " + Words.quote(misfits.getFirst()))
                + ".";
    }
}
