package dev.sluice.language.assist;

import static java.util.Comparator.comparing;

import dev.sluice.core.Range;
import dev.sluice.language.snippet.Snippets;
import dev.sluice.language.xml.Caret;
import dev.sluice.language.xml.XmlNode;
import dev.sluice.language.xslt.Analysis;
import dev.sluice.language.xslt.Sheet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Proposes what may be typed at a caret. */
public final class Completion {
    private Completion() {}

    /** Those that fit what has been typed, the likeliest first. */
    public static List<Proposal> at(Analysis analysis, int offset, Snippets snippets) {
        String text = analysis.sheet().text();
        Optional<Sheet.Site> site = analysis.isStylesheet() ? analysis.sheet().siteAt(offset) : Optional.empty();
        Stream<Proposal> all = site.isPresent()
                ? new XPathCompletion(analysis, site.get(), offset).all()
                : switch (Caret.at(analysis.tree(), offset)) {
                    case Caret.InContent content ->
                        Stream.concat(
                                new MarkupCompletion(analysis).inContent(content),
                                snippetsFor(content.typed(), text, snippets));
                    case Caret.InAttributes tag -> new MarkupCompletion(analysis).inTag(tag);
                    case Caret.InValue value -> new ValueCompletion(analysis, value, offset).all();
                    case Caret.InEndTag(XmlNode open, Range typed) ->
                        Stream.of(new Proposal(
                                Proposal.Kind.ELEMENT,
                                open.name(),
                                "end tag",
                                typed.start(),
                                "</" + open.name() + ">",
                                () -> new Help("</" + open.name() + ">", "")));
                    case Caret.Elsewhere _ -> Stream.empty();
                };
        Set<String> seen = new HashSet<>();
        ToIntFunction<Proposal> rank = proposal -> proposal.rankFor(text.substring(proposal.start(), offset));
        return all.filter(proposal -> (rank.applyAsInt(proposal) >= 0 || proposal.kind() == Proposal.Kind.SNIPPET)
                        && seen.add(proposal.kind() + proposal.label()))
                .sorted(comparing(proposal -> Math.floorMod(rank.applyAsInt(proposal), 4) / 2))
                .toList();
    }

    private static Stream<Proposal> snippetsFor(Range typed, String text, Snippets snippets) {
        return text.startsWith("<", typed.start()) && typed.length() > 0
                ? Stream.empty()
                : snippets.matching(typed.of(text)).stream()
                        .map(snippet -> new Proposal(
                                Proposal.Kind.SNIPPET,
                                snippet.trigger(),
                                snippet.description(),
                                typed.start(),
                                snippet.body(),
                                () -> new Help(snippet.expand("\n").text(), "")));
    }
}
