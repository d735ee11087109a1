package dev.sluice.language.xslt;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.language.DocumentAnalysis;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xpath.XPathNode;
import dev.sluice.syntax.xslt.XsltVocabulary;
import dev.sluice.xslt.date.DatePatterns;
import java.util.List;
import java.util.Optional;

/**
 * A date pattern in a stylesheet, and how it fares with the sample.
 *
 * @param texts the texts that it was given in the last run
 * @param better a pattern that reads them all, if this one does not
 */
public record DateUse(XPathNode.Str pattern, List<String> texts, List<String> misfits, Optional<String> better) {
    /** Empty unless the call reads a date under a literal pattern, and the sample has reached it. */
    public static Optional<DateUse> of(DocumentAnalysis analysis, XmlNode node, XPathNode.Call call) {
        return call.literal(1)
                .filter(_ -> XsltVocabulary.stroomName(node, call).matches("format-date|parse-dateTime"))
                .map(pattern -> {
                    List<String> texts = analysis.facts()
                            .datesAt(
                                    analysis.stylesheet().document(),
                                    analysis.tree()
                                            .lines()
                                            .lineAt(node.startTag().whole().end()),
                                    pattern.value());
                    DatePatterns patterns = new DatePatterns(analysis.facts().created());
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
        return "This pattern reads " + MessageText.number(texts.size() - misfits.size()) + " of "
                + MessageText.count(texts.size(), "value") + " from the sample"
                + (misfits.isEmpty()
                        ? ", such as " + MessageText.quote(texts.getFirst())
                        : ", but not " + MessageText.quote(misfits.getFirst()))
                + ".";
    }
}
