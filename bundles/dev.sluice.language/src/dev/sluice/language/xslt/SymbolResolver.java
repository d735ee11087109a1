package dev.sluice.language.xslt;

import dev.sluice.language.DocumentAnalysis;
import dev.sluice.language.program.XsltDeclaration;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xslt.ParsedStylesheet;
import dev.sluice.syntax.xslt.SymbolOccurrence;
import dev.sluice.syntax.xslt.XsltSymbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Follows names across the stylesheets of a project. */
public final class SymbolResolver {
    private final DocumentAnalysis analysis;

    public SymbolResolver(DocumentAnalysis analysis) {
        this.analysis = analysis;
    }

    public Optional<SymbolOccurrence> at(int offset) {
        return analysis.stylesheet().occurrences().stream()
                .filter(occurrence -> occurrence.range().touches(offset)
                        || occurrence.range().start() == offset + 1
                                && analysis.stylesheet().text().startsWith("$", offset))
                .findFirst();
    }

    /** All of a symbol's occurrences: in what is compiled with this stylesheet, and in what is compiled with those. */
    public List<SymbolOccurrence> allOf(XsltSymbol symbol) {
        List<ParsedStylesheet> stylesheets =
                new ArrayList<>(symbol.isLocal() ? List.of(analysis.stylesheet()) : analysis.related());
        Set<ParsedStylesheet> listed = new HashSet<>(stylesheets);
        List<SymbolOccurrence> all = new ArrayList<>();
        for (int next = 0; next < stylesheets.size(); next++) {
            if (all.addAll(stylesheets.get(next).occurrences().stream()
                            .filter(occurrence -> occurrence.symbol().equals(symbol))
                            .toList())
                    && !symbol.isLocal()) {
                analysis.relatedTo(stylesheets.get(next)).stream()
                        .filter(listed::add)
                        .forEach(stylesheets::add);
            }
        }
        return all;
    }

    /** Whether it has a {@link #declarationOf declaration}, which is most often known without a search. */
    public boolean isDeclared(SymbolOccurrence use) {
        return analysis.modules().declares(use.symbol()) || declarationOf(use).isPresent();
    }

    /**
     * The declaration that a use refers to: one in the same template if there is one, and otherwise the one in the
     * nearest stylesheet.
     */
    public Optional<SymbolOccurrence> declarationOf(SymbolOccurrence use) {
        if (use.symbol().kind() == XsltSymbol.Kind.STYLESHEET) {
            return analysis.imported(use.symbol().local())
                    .map(stylesheet -> new SymbolOccurrence(
                            use.symbol(),
                            stylesheet,
                            stylesheet.tree().root(),
                            stylesheet.tree().root().startTag().name(),
                            true));
        }
        List<SymbolOccurrence> declarations =
                allOf(use.symbol()).stream().filter(SymbolOccurrence::declares).toList();
        return declarations.stream()
                .filter(declaration ->
                        declaration.top() == use.top() && !use.node().is("with-param"))
                .findFirst()
                .or(() -> declarations.stream().findFirst());
    }

    /** The top-level elements of some kinds, in this stylesheet and those compiled with it. */
    public Stream<XsltDeclaration> globals(String... kinds) {
        return analysis.related().stream()
                .flatMap(stylesheet ->
                        stylesheet.declarations(kinds).map(node -> new XsltDeclaration(stylesheet, node)));
    }

    /** The variables and parameters that can be seen at a place, the nearest first. */
    public Stream<XsltDeclaration> variablesAt(XmlNode node, int offset) {
        return Stream.concat(
                ParsedStylesheet.localsAt(node, offset).map(local -> new XsltDeclaration(analysis.stylesheet(), local)),
                globals("variable", "param").filter(global -> global.node() != node));
    }
}
