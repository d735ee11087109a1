package dev.sluice.language.assist;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.sluice.content.Document;
import dev.sluice.core.Range;
import dev.sluice.language.DocumentAnalysis;
import dev.sluice.language.edit.RefactoringRefused;
import dev.sluice.language.program.XsltDeclaration;
import dev.sluice.language.xslt.SymbolResolver;
import dev.sluice.syntax.TextEdit;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xslt.ParsedStylesheet;
import dev.sluice.syntax.xslt.SymbolOccurrence;
import dev.sluice.syntax.xslt.XsltSymbol;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import net.sf.saxon.om.NameChecker;

/** Gives a variable, parameter, template, function, mode, key or attribute set another name, wherever it is used. */
public final class RenameRefactoring {
    private final XsltSymbol symbol;
    private final List<SymbolOccurrence> occurrences;

    public RenameRefactoring(DocumentAnalysis analysis, int offset) throws RefactoringRefused {
        SymbolResolver symbols = new SymbolResolver(analysis);
        symbol = symbols.at(offset)
                .map(SymbolOccurrence::symbol)
                .orElseThrow(() -> new RefactoringRefused(
                        "Put the caret on the name of a variable, parameter, template, function, mode or key."));
        occurrences = symbols.allOf(symbol);
        if (symbol.kind() == XsltSymbol.Kind.STYLESHEET) {
            throw new RefactoringRefused("Rename a stylesheet in the Projects view. Its imports then follow.");
        } else if (occurrences.stream().noneMatch(SymbolOccurrence::declares)) {
            throw new RefactoringRefused(symbol.local() + " is not declared anywhere.");
        } else if (symbol.kind() == XsltSymbol.Kind.VARIABLE
                && analysis.related().stream()
                        .flatMap(stylesheet -> stylesheet
                                .declarations("template")
                                .map(template -> new XsltDeclaration(stylesheet, template)))
                        .anyMatch(template -> !template.name().isEmpty()
                                && template.node().setting("match").isPresent()
                                && !symbol.isLocal()
                                && template.parameters().stream()
                                        .anyMatch(own -> own.name().equals(symbol.local())))) {
            throw new RefactoringRefused(
                    "A template that has both a name and a match has this parameter, so its callers cannot all be told apart.");
        }
    }

    public XsltSymbol symbol() {
        return symbol;
    }

    public List<SymbolOccurrence> occurrences() {
        return occurrences;
    }

    static void checkName(String name) throws RefactoringRefused {
        if (!NameChecker.isValidNCName(name)) {
            throw new RefactoringRefused(
                    "A name starts with a letter, and has only letters, digits, hyphens, dots and underscores.");
        }
    }

    /** The edits to make, by document. Any prefix is kept. */
    public Map<Document, List<TextEdit>> to(String name) throws RefactoringRefused {
        checkName(name);
        Set<XmlNode> tops = occurrences.stream().map(SymbolOccurrence::top).collect(toSet());
        for (ParsedStylesheet stylesheet : occurrences.stream()
                .map(SymbolOccurrence::stylesheet)
                .distinct()
                .toList()) {
            for (SymbolOccurrence other : stylesheet.occurrences()) {
                XsltSymbol rival = other.symbol();
                if (rival.kind() == symbol.kind()
                        && rival.local().equals(name)
                        && rival.namespace().equals(symbol.namespace())
                        && !rival.equals(symbol)
                        && (rival.owner().equals(symbol.owner())
                                || tops.contains(other.top()) && !other.node().is("with-param"))) {
                    throw new RefactoringRefused(name + " is already in use, on line "
                            + other.place().position().line() + " of "
                            + stylesheet.document().name() + ".");
                }
            }
        }
        return occurrences.stream()
                .collect(groupingBy(
                        occurrence -> occurrence.stylesheet().document(),
                        LinkedHashMap::new,
                        Collectors.mapping(
                                occurrence -> new TextEdit(
                                        new Range(
                                                occurrence.range().end()
                                                        - symbol.local().length(),
                                                occurrence.range().end()),
                                        name),
                                Collectors.toList())));
    }
}
