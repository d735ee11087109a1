package dev.sluice.language.assist;

import static java.util.Comparator.comparing;

import dev.sluice.core.Range;
import dev.sluice.language.DocumentAnalysis;
import dev.sluice.language.snippet.SnippetCatalogue;
import dev.sluice.syntax.xml.CaretContext;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xslt.ParsedStylesheet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Proposes what may be typed at a caret. */
public final class CompletionEngine {
    private CompletionEngine() {}

    /** The proposals that fit what has been typed, the likeliest first. */
    public static List<CompletionItem> at(DocumentAnalysis analysis, int offset, SnippetCatalogue snippets) {
        String text = analysis.stylesheet().text();
        Optional<ParsedStylesheet.Site> site =
                analysis.isStylesheet() ? analysis.stylesheet().siteAt(offset) : Optional.empty();
        Stream<CompletionItem> all = site.isPresent()
                ? new XPathCompletion(analysis, site.get(), offset).all()
                : switch (CaretContext.at(analysis.tree(), offset)) {
                    case CaretContext.InContent content ->
                        Stream.concat(
                                new MarkupCompletion(analysis).inContent(content),
                                snippetsFor(content.typed(), text, snippets));
                    case CaretContext.InAttributes tag -> new MarkupCompletion(analysis).inTag(tag);
                    case CaretContext.InValue value -> new ValueCompletion(analysis, value, offset).all();
                    case CaretContext.InEndTag(XmlNode open, Range typed) ->
                        Stream.of(new CompletionItem(
                                CompletionItem.Kind.ELEMENT,
                                open.name(),
                                "end tag",
                                typed.start(),
                                "</" + open.name() + ">",
                                () -> new HelpContent("</" + open.name() + ">", "")));
                    case CaretContext.Elsewhere _ -> Stream.empty();
                };
        Set<String> seen = new HashSet<>();
        ToIntFunction<CompletionItem> rank = proposal -> proposal.rankFor(text.substring(proposal.start(), offset));
        return all.filter(proposal -> (rank.applyAsInt(proposal) >= 0 || proposal.kind() == CompletionItem.Kind.SNIPPET)
                        && seen.add(proposal.kind() + proposal.label()))
                .sorted(comparing(proposal -> Math.floorMod(rank.applyAsInt(proposal), 4) / 2))
                .toList();
    }

    private static Stream<CompletionItem> snippetsFor(Range typed, String text, SnippetCatalogue snippets) {
        return text.startsWith("<", typed.start()) && typed.length() > 0
                ? Stream.empty()
                : snippets.matching(typed.of(text)).stream()
                        .map(snippet -> new CompletionItem(
                                CompletionItem.Kind.SNIPPET,
                                snippet.trigger(),
                                snippet.description(),
                                typed.start(),
                                snippet.body(),
                                () -> new HelpContent(snippet.expand("\n").text(), "")));
    }
}
