package dev.sluice.language.check;

import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.language.Edit;
import dev.sluice.language.Spelling;
import dev.sluice.language.xml.XmlNode;
import dev.sluice.language.xslt.Sheet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The problems of one document, as its checks find them. */
final class Findings {
    private final Sheet sheet;
    private final Set<Problem> problems = new LinkedHashSet<>();

    Findings(Sheet sheet) {
        this.sheet = sheet;
    }

    void add(Diagnostic diagnostic, Range range, Problem.Fix... fixes) {
        add(diagnostic, range, Stream.of(fixes));
    }

    void add(Diagnostic diagnostic, Range range, Stream<Problem.Fix> fixes) {
        problems.add(new Problem(diagnostic.at(sheet.placeOf(range.start())), range, fixes.toList()));
    }

    /** The cure for a misspelling, if there is a name near enough. */
    static Stream<Problem.Fix> respell(Range range, String typed, Collection<String> known) {
        return Spelling.nearest(typed, known).map(meant -> Problem.Fix.change(range, meant)).stream();
    }

    /** Likewise for an element's name, in both of its tags. */
    static Stream<Problem.Fix> respell(XmlNode node, Collection<String> locals) {
        return Spelling.nearest(node.local(), locals)
                .map(meant -> new Problem.Fix(
                        "Change to " + meant,
                        Stream.concat(Stream.of(node.startTag()), node.endTag().stream())
                                .map(tag -> new Edit(
                                        new Range(
                                                tag.name().end() - node.local().length(),
                                                tag.name().end()),
                                        meant))
                                .toList()))
                .stream();
    }

    /** In the order of the text. */
    List<Problem> all() {
        return problems.stream()
                .sorted(Comparator.comparingInt(problem -> problem.range().start()))
                .toList();
    }
}
