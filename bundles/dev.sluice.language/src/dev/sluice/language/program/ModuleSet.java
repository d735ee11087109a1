package dev.sluice.language.program;

import static java.util.stream.Collectors.toSet;

import dev.sluice.syntax.xslt.ParsedStylesheet;
import dev.sluice.syntax.xslt.SymbolOccurrence;
import dev.sluice.syntax.xslt.XsltSymbol;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * All the stylesheets that are ever compiled with a given one, and the names that they declare and use. Any thread may
 * use it.
 */
public final class ModuleSet {

    private final List<ParsedStylesheet> stylesheets;
    private final TemplateCallers callers;
    private final Map<String, List<String>> locations = new ConcurrentHashMap<>();

    /** By whether they are declared or used. */
    private final Map<Boolean, Set<XsltSymbol>> symbols = new ConcurrentHashMap<>();

    public ModuleSet(List<ParsedStylesheet> stylesheets) {
        this.stylesheets = stylesheets;
        callers = new TemplateCallers(stylesheets);
    }

    public TemplateCallers callers() {
        return callers;
    }

    public boolean uses(XsltSymbol symbol) {
        return symbols(false).contains(symbol);
    }

    public boolean declares(XsltSymbol symbol) {
        return symbols(true).contains(symbol);
    }

    private Set<XsltSymbol> symbols(boolean declared) {
        return symbols.computeIfAbsent(
                declared,
                _ -> stylesheets.stream()
                        .flatMap(stylesheet -> stylesheet.occurrences().stream())
                        .filter(occurrence -> occurrence.declares() == declared)
                        .map(SymbolOccurrence::symbol)
                        .collect(toSet()));
    }

    /** The different places that they give for a namespace's schema. */
    public List<String> schemaLocationsOf(String namespace) {
        return locations.computeIfAbsent(
                namespace,
                _ -> schemaLocationsIn(stylesheets, namespace).distinct().toList());
    }

    public static Stream<String> schemaLocationsIn(List<ParsedStylesheet> stylesheets, String namespace) {
        return stylesheets.stream()
                .flatMap(stylesheet -> stylesheet.tree().elements().stream())
                .flatMap(node -> node.attribute("xsi:schemaLocation").stream())
                .flatMap(pairs -> Stream.of(pairs.strip().split("\\s+"))
                        .dropWhile(word -> !word.equals(namespace))
                        .skip(1)
                        .limit(1));
    }
}
