package dev.sluice.language.check;

import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.syntax.TextEdit;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xslt.ParsedStylesheet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The problems of one document, as its checks find them. */
final class ProblemCollector {
    private final ParsedStylesheet stylesheet;
    private final Set<SourceProblem> problems = new LinkedHashSet<>();

    ProblemCollector(ParsedStylesheet stylesheet) {
        this.stylesheet = stylesheet;
    }

    void add(Diagnostic diagnostic, Range range, SourceProblem.Fix... fixes) {
        add(diagnostic, range, Stream.of(fixes));
    }

    void add(Diagnostic diagnostic, Range range, Stream<SourceProblem.Fix> fixes) {
        problems.add(new SourceProblem(diagnostic.at(stylesheet.placeOf(range.start())), range, fixes.toList()));
    }

    /** The quick fix for a misspelling, if a known name is close enough. */
    static Stream<SourceProblem.Fix> respell(Range range, String typed, Collection<String> known) {
        return SpellingSuggestions.nearest(typed, known).map(meant -> SourceProblem.Fix.change(range, meant)).stream();
    }

    /** The quick fix for a misspelt element name, which changes both of its tags. */
    static Stream<SourceProblem.Fix> respell(XmlNode node, Collection<String> locals) {
        return SpellingSuggestions.nearest(node.local(), locals)
                .map(meant -> new SourceProblem.Fix(
                        "Change to " + meant,
                        Stream.concat(Stream.of(node.startTag()), node.endTag().stream())
                                .map(tag -> new TextEdit(
                                        new Range(
                                                tag.name().end() - node.local().length(),
                                                tag.name().end()),
                                        meant))
                                .toList()))
                .stream();
    }

    /** The problems, in the order of the text. */
    List<SourceProblem> all() {
        return problems.stream()
                .sorted(Comparator.comparingInt(problem -> problem.range().start()))
                .toList();
    }
}
