package dev.sluice.language.assist;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.sluice.content.Document;
import dev.sluice.core.Range;
import dev.sluice.language.Declined;
import dev.sluice.language.Edit;
import dev.sluice.language.xml.XmlNode;
import dev.sluice.language.xslt.Analysis;
import dev.sluice.language.xslt.Declaration;
import dev.sluice.language.xslt.Occurrence;
import dev.sluice.language.xslt.Sheet;
import dev.sluice.language.xslt.Symbol;
import dev.sluice.language.xslt.Symbols;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import net.sf.saxon.om.NameChecker;

/** Gives a variable, parameter, template, function, mode, key or attribute set another name, wherever it is used. */
public final class Rename {
    private final Symbol symbol;
    private final List<Occurrence> occurrences;

    public Rename(Analysis analysis, int offset) throws Declined {
        Symbols symbols = new Symbols(analysis);
        symbol = symbols.at(offset)
                .map(Occurrence::symbol)
                .orElseThrow(() -> new Declined(
                        "Put the caret on the name of a variable, parameter, template, function, mode or key."));
        occurrences = symbols.allOf(symbol);
        if (symbol.kind() == Symbol.Kind.STYLESHEET) {
            throw new Declined("Rename a stylesheet in the Projects view. Its imports then follow.");
        } else if (occurrences.stream().noneMatch(Occurrence::declares)) {
            throw new Declined(symbol.local() + " is not declared anywhere.");
        } else if (symbol.kind() == Symbol.Kind.VARIABLE
                && analysis.related().stream()
                        .flatMap(sheet ->
                                sheet.declarations("template").map(template -> new Declaration(sheet, template)))
                        .anyMatch(template -> !template.name().isEmpty()
                                && template.node().setting("match").isPresent()
                                && !symbol.isLocal()
                                && template.parameters().stream()
                                        .anyMatch(own -> own.name().equals(symbol.local())))) {
            throw new Declined(
                    "A template that has both a name and a match has this parameter, so its callers cannot all be told apart.");
        }
    }

    public Symbol symbol() {
        return symbol;
    }

    public List<Occurrence> occurrences() {
        return occurrences;
    }

    static void checkName(String name) throws Declined {
        if (!NameChecker.isValidNCName(name)) {
            throw new Declined(
                    "A name starts with a letter, and has only letters, digits, hyphens, dots and underscores.");
        }
    }

    /** By document. Any prefix stays. */
    public Map<Document, List<Edit>> to(String name) throws Declined {
        checkName(name);
        Set<XmlNode> tops = occurrences.stream().map(Occurrence::top).collect(toSet());
        for (Sheet sheet :
                occurrences.stream().map(Occurrence::sheet).distinct().toList()) {
            for (Occurrence other : sheet.occurrences()) {
                Symbol rival = other.symbol();
                if (rival.kind() == symbol.kind()
                        && rival.local().equals(name)
                        && rival.namespace().equals(symbol.namespace())
                        && !rival.equals(symbol)
                        && (rival.owner().equals(symbol.owner())
                                || tops.contains(other.top()) && !other.node().is("with-param"))) {
                    throw new Declined(name + " is already in use, on line "
                            + other.place().position().line() + " of "
                            + sheet.document().name() + ".");
                }
            }
        }
        return occurrences.stream()
                .collect(groupingBy(
                        occurrence -> occurrence.sheet().document(),
                        LinkedHashMap::new,
                        Collectors.mapping(
                                occurrence -> new Edit(
                                        new Range(
                                                occurrence.range().end()
                                                        - symbol.local().length(),
                                                occurrence.range().end()),
                                        name),
                                Collectors.toList())));
    }
}
