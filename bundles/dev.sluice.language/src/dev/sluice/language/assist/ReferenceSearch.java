package dev.sluice.language.assist;

import dev.sluice.content.Document;
import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.language.DocumentAnalysis;
import dev.sluice.language.edit.RefactoringRefused;
import dev.sluice.language.xslt.SymbolResolver;
import dev.sluice.project.DependencyGraph;
import dev.sluice.project.NameUse;
import dev.sluice.syntax.xslt.ParsedStylesheet;
import dev.sluice.syntax.xslt.SymbolOccurrence;
import dev.sluice.syntax.xslt.XsltSymbol;
import java.util.List;
import java.util.Optional;

/** Finds everywhere that the name at the caret is declared or used. */
public final class ReferenceSearch {
    /** @param line the text of the line that it is on */
    public record Match(String document, SourceLocation place, int length, boolean declares, String line) {}

    private ReferenceSearch() {}

    /** An import or a dictionary is sought in all the project's stylesheets, and any other name in those compiled with this one. */
    public static List<Match> at(DocumentAnalysis analysis, int offset) throws RefactoringRefused {
        DependencyGraph references = analysis.references();
        Optional<Document> named = references.namesIn(analysis.stylesheet().document()).stream()
                .filter(use -> use instanceof NameUse.Literal literal
                        && literal.range().touches(offset))
                .flatMap(use -> references.targetsOf(use).stream())
                .findFirst();
        if (named.isPresent()) {
            return references.literalUsesOf(named.get()).stream()
                    .flatMap(use -> analysis
                            .stylesheetOf(String.valueOf(use.place().document()))
                            .map(stylesheet -> matchIn(stylesheet, use.range(), false))
                            .stream())
                    .toList();
        }
        SymbolResolver symbols = new SymbolResolver(analysis);
        XsltSymbol symbol = symbols.at(offset)
                .orElseThrow(
                        () -> new RefactoringRefused(
                                "Put the caret on the name of a variable, parameter, template, function, mode, key, import or dictionary."))
                .symbol();
        return symbols.allOf(symbol).stream()
                .map(found -> matchIn(found.stylesheet(), found.range(), found.declares()))
                .toList();
    }

    /** Where the name at an offset lies, if it is one that is used there and not declared. */
    public static Optional<Range> useAt(DocumentAnalysis analysis, int offset) {
        return new SymbolResolver(analysis)
                .at(offset)
                .filter(name -> !name.declares())
                .map(SymbolOccurrence::range);
    }

    /**
     * The declaration of the name at an offset, or empty if there is no name.
     *
     * @throws RefactoringRefused if it has none
     */
    public static Optional<Match> declarationAt(DocumentAnalysis analysis, int offset) throws RefactoringRefused {
        SymbolResolver symbols = new SymbolResolver(analysis);
        Optional<SymbolOccurrence> name = symbols.at(offset);
        if (name.isEmpty()) {
            return Optional.empty();
        }
        SymbolOccurrence found = symbols.declarationOf(name.get())
                .orElseThrow(() -> new RefactoringRefused(name.get().name() + " is not declared anywhere."));
        return Optional.of(matchIn(found.stylesheet(), found.range(), true));
    }

    private static Match matchIn(ParsedStylesheet stylesheet, Range range, boolean declares) {
        return new Match(
                stylesheet.document().name(),
                stylesheet.placeOf(range.start()),
                range.length(),
                declares,
                stylesheet
                        .tree()
                        .lines()
                        .lineRangeAt(range.start())
                        .of(stylesheet.text())
                        .strip());
    }
}
