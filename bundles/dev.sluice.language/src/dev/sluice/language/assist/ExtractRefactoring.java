package dev.sluice.language.assist;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.sluice.core.Range;
import dev.sluice.core.xml.XmlEscaper;
import dev.sluice.language.DocumentAnalysis;
import dev.sluice.language.edit.AutoEdits;
import dev.sluice.language.edit.RefactoringRefused;
import dev.sluice.language.xslt.InputPaths;
import dev.sluice.language.xslt.XsltEdits;
import dev.sluice.syntax.TextEdit;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xml.XmlTree;
import dev.sluice.syntax.xpath.XPathNode;
import dev.sluice.syntax.xslt.ParsedStylesheet;
import dev.sluice.syntax.xslt.SymbolOccurrence;
import dev.sluice.syntax.xslt.XsltSymbol;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.sf.saxon.lib.NamespaceConstant;

/** Moves what is selected into a variable or a template of its own, without changing what the stylesheet writes. */
public final class ExtractRefactoring {
    private static final String[] BOUND_TO_PARENT = {
        "when",
        "otherwise",
        "param",
        "with-param",
        "sort",
        "catch",
        "matching-substring",
        "non-matching-substring",
        "on-empty",
        "on-non-empty",
        "on-completion"
    };

    private final DocumentAnalysis analysis;
    private final XmlTree tree;
    private final Range selection;
    private final String xsl;

    public ExtractRefactoring(DocumentAnalysis analysis, Range selected) {
        this.analysis = analysis;
        tree = analysis.tree();
        String text = selected.of(tree.text());
        int start = selected.end() - text.stripLeading().length();
        selection = new Range(start, start + text.strip().length());
        xsl = tree.root().qualifierFor(NamespaceConstant.XSLT).orElse("xsl:");
    }

    public List<TextEdit> variable(String name) throws RefactoringRefused {
        ParsedStylesheet.Site site = analysis.stylesheet()
                .siteAt(selection.start())
                .filter(found -> found.expression()
                        .inwards()
                        .anyMatch(part -> part.range().equals(selection) && selection.length() > 0))
                .orElseThrow(() -> new RefactoringRefused("Select a whole XPath expression, or a whole part of one."));
        XmlNode node = site.node();
        boolean refocused = InputPaths.isPattern(site.attribute())
                || site.attribute().matches("group-.*|use.*")
                || node.is("sort")
                || site.expression().inwards().anyMatch(part -> switch (part) {
                    case XPathNode.Path path -> path.right().range().holds(selection);
                    case XPathNode.Filter filter -> filter.predicate().range().holds(selection);
                    default -> false;
                });
        boolean constant = site.expression()
                .inwards()
                .filter(part -> selection.holds(part.range()))
                .noneMatch(part -> part instanceof XPathNode.Step
                        || part instanceof XPathNode.Root
                        || part instanceof XPathNode.Call call
                                && call.operands().isEmpty());
        XmlNode anchor = node.is("when", "with-param", "sort") ? node.parent() : node;
        if (refocused && !constant
                || freeVariables().stream()
                        .anyMatch(free -> declarationsOf(free)
                                .anyMatch(own -> site.range().holds(own.range())))) {
            throw new RefactoringRefused(
                    "The selection depends on the expression round it, so it would mean something else in a variable.");
        } else if (anchor.is(BOUND_TO_PARENT)
                || anchor == tree.root()
                || site.attribute().isEmpty() && node.is("text")) {
            throw new RefactoringRefused("No variable can be declared before " + anchor.name() + ".");
        }
        checkFree(name, XsltSymbol.Kind.VARIABLE);
        int at = site.attribute().isEmpty()
                ? node.texts().stream()
                        .filter(text -> text.holds(selection))
                        .findFirst()
                        .orElseThrow()
                        .start()
                : anchor.range().start();
        boolean ownLine =
                tree.lines().lineRangeAt(at).start() + tree.lines().indentAt(at).length() == at
                        && !anchor.parent().hasText()
                        && !site.attribute().isEmpty();
        return List.of(
                TextEdit.insert(
                        at,
                        "<" + xsl + "variable name=\"" + name + "\"" + settingsBelow(anchor.parent(), node)
                                + " select=\"" + selection.of(tree.text()).replace("\"", "&quot;") + "\"/>"
                                + (ownLine ? tree.lines().breakAt(at) : "")),
                new TextEdit(selection, "$" + name));
    }

    public List<TextEdit> template(String name) throws RefactoringRefused {
        XmlNode parent = tree.nodeAt(selection.start());
        List<XmlNode> moved = parent.children().stream()
                .filter(child -> selection.holds(child.range()))
                .toList();
        XmlNode top = parent.outwards()
                .filter(outer -> outer.parent() == tree.root())
                .findFirst()
                .orElse(parent);
        if (moved.isEmpty()
                || tree.nodeAt(selection.end()) != parent
                || tree.tagAt(selection.start()).isPresent()
                || tree.tagAt(selection.end()).isPresent()
                || top.parent() != tree.root()
                || !tree.root().isXsl()) {
            throw new RefactoringRefused("Select one or more whole elements, side by side in a template.");
        } else if (moved.stream()
                .anyMatch(node -> node.is(BOUND_TO_PARENT)
                        || tree.inwards(node).stream().anyMatch(inner -> inner.is("break", "next-iteration")))) {
            throw new RefactoringRefused("The selection has an instruction that cannot leave the one that holds it.");
        }
        Set<XsltSymbol> declared = inside().filter(occurrence ->
                        occurrence.declares() && occurrence.symbol().isLocal())
                .map(SymbolOccurrence::symbol)
                .collect(toSet());
        for (SymbolOccurrence other : analysis.stylesheet().occurrences()) {
            if (declared.contains(other.symbol()) && !selection.holds(other.range())) {
                throw new RefactoringRefused("$" + other.name() + " is declared in the selection, and used after it.");
            }
        }
        checkFree(name, XsltSymbol.Kind.TEMPLATE);
        List<String> passed =
                freeVariables().stream().map(SymbolOccurrence::name).distinct().toList();
        String call = "<" + xsl + "call-template name=\"" + name + "\""
                + (passed.isEmpty()
                        ? "/>"
                        : ">"
                                + passed.stream()
                                        .map(variable -> "\n  <" + xsl + "with-param name=\"" + variable
                                                + "\" select=\"$" + variable + "\"/>")
                                        .collect(joining())
                                + "\n</" + xsl + "call-template>");
        String head = "<" + xsl + "template name=\"" + name + "\"" + settingsBelow(tree.root(), parent) + ">"
                + passed.stream()
                        .map(variable -> "\n  <" + xsl + "param name=\"" + variable + "\"/>")
                        .collect(joining());
        String outer = tree.lines().breakAt(top.range().start());
        // White space beside text is output, so none is added or moved there.
        boolean exact = parent.hasText()
                || moved.stream()
                        .flatMap(node -> tree.inwards(node).stream())
                        .anyMatch(node -> node.hasText() || node.is("text")
                                ? node.range().of(tree.text()).contains("\n")
                                : node.startTag().settings().stream()
                                        .anyMatch(setting ->
                                                setting.value().of(tree.text()).matches("(?s).*'[^']*\n[^']*'.*")));
        String body = exact
                ? selection.of(tree.text())
                : selection.of(tree.text()).replace(tree.lines().breakAt(selection.start()), outer + AutoEdits.INDENT);
        return List.of(
                new TextEdit(selection, call.replace("\n", tree.lines().breakAt(selection.start()))),
                TextEdit.insert(
                        top.range().end(),
                        XsltEdits.after(tree, top, head).text()
                                + (parent.hasText() ? body : outer + AutoEdits.INDENT + body + outer) + "</" + xsl
                                + "template>"));
    }

    private Stream<SymbolOccurrence> inside() {
        return analysis.stylesheet().occurrences().stream().filter(occurrence -> selection.holds(occurrence.range()));
    }

    private Stream<SymbolOccurrence> declarationsOf(SymbolOccurrence use) {
        return analysis.stylesheet().occurrences().stream()
                .filter(other -> other.declares() && other.symbol().equals(use.symbol()) && other.top() == use.top());
    }

    /** The uses of variables that are neither global nor declared in the selection. */
    private List<SymbolOccurrence> freeVariables() {
        return inside().filter(use -> use.symbol().kind() == XsltSymbol.Kind.VARIABLE
                        && !use.symbol().owner().isEmpty()
                        && tree.text().startsWith("$", use.range().start() - 1))
                .filter(use -> declarationsOf(use).noneMatch(own -> selection.holds(own.range())))
                .toList();
    }

    /**
     * The namespace declarations and defaults that are in scope at an inner element but not at an outer one, written as
     * attributes.
     */
    private static String settingsBelow(XmlNode outer, XmlNode inner) {
        return Stream.concat(
                        inner.namespaces().entrySet().stream()
                                .filter(declared -> !declared.getValue()
                                        .equals(outer.namespaces().get(declared.getKey())))
                                .map(declared -> Map.entry(
                                        declared.getKey().isEmpty() ? "xmlns" : "xmlns:" + declared.getKey(),
                                        declared.getValue())),
                        Stream.of(
                                        "xpath-default-namespace",
                                        "expand-text",
                                        "exclude-result-prefixes",
                                        "default-mode",
                                        "default-collation")
                                .flatMap(setting -> inner
                                        .inherited(setting)
                                        .filter(value ->
                                                !outer.inherited(setting).equals(Optional.of(value)))
                                        .map(value -> Map.entry(setting, value))
                                        .stream()))
                .map(setting ->
                        " " + setting.getKey() + "=\"" + XmlEscaper.codeAttribute(setting.getValue(), '"') + "\"")
                .collect(joining());
    }

    private void checkFree(String name, XsltSymbol.Kind kind) throws RefactoringRefused {
        RenameRefactoring.checkName(name);
        if (analysis.related().stream()
                .flatMap(stylesheet -> stylesheet.occurrences().stream())
                .anyMatch(other -> other.symbol().kind() == kind
                        && other.name().equals(name)
                        && (other.symbol().owner().isEmpty()
                                || other.stylesheet() == analysis.stylesheet()
                                        && other.top().range().holds(selection)))) {
            throw new RefactoringRefused(name + " is already in use.");
        }
    }
}
