package dev.sluice.language.assist;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.sluice.core.Range;
import dev.sluice.language.Declined;
import dev.sluice.language.Edit;
import dev.sluice.language.xml.Decoded;
import dev.sluice.language.xml.Typing;
import dev.sluice.language.xml.XmlNode;
import dev.sluice.language.xml.XmlTree;
import dev.sluice.language.xpath.Expr;
import dev.sluice.language.xslt.Analysis;
import dev.sluice.language.xslt.InputPaths;
import dev.sluice.language.xslt.Occurrence;
import dev.sluice.language.xslt.Sheet;
import dev.sluice.language.xslt.Symbol;
import dev.sluice.language.xslt.Writing;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.sf.saxon.lib.NamespaceConstant;

/** Moves what is selected into a variable or a template of its own, without changing what the stylesheet writes. */
public final class Extract {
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

    private final Analysis analysis;
    private final XmlTree tree;
    private final Range selection;
    private final String xsl;

    public Extract(Analysis analysis, Range selected) {
        this.analysis = analysis;
        tree = analysis.tree();
        String text = selected.of(tree.text());
        int start = selected.end() - text.stripLeading().length();
        selection = new Range(start, start + text.strip().length());
        xsl = tree.root().qualifierFor(NamespaceConstant.XSLT).orElse("xsl:");
    }

    public List<Edit> variable(String name) throws Declined {
        Sheet.Site site = analysis.sheet()
                .siteAt(selection.start())
                .filter(found -> found.expression()
                        .inwards()
                        .anyMatch(part -> part.range().equals(selection) && selection.length() > 0))
                .orElseThrow(() -> new Declined("Select a whole XPath expression, or a whole part of one."));
        XmlNode node = site.node();
        boolean refocused = InputPaths.isPattern(site.attribute())
                || site.attribute().matches("group-.*|use.*")
                || node.is("sort")
                || site.expression().inwards().anyMatch(part -> switch (part) {
                    case Expr.Path path -> path.right().range().holds(selection);
                    case Expr.Filter filter -> filter.predicate().range().holds(selection);
                    default -> false;
                });
        boolean constant = site.expression()
                .inwards()
                .filter(part -> selection.holds(part.range()))
                .noneMatch(part -> part instanceof Expr.Step
                        || part instanceof Expr.Root
                        || part instanceof Expr.Call call && call.operands().isEmpty());
        XmlNode anchor = node.is("when", "with-param", "sort") ? node.parent() : node;
        if (refocused && !constant
                || freeVariables().stream()
                        .anyMatch(free -> declarationsOf(free)
                                .anyMatch(own -> site.range().holds(own.range())))) {
            throw new Declined(
                    "The selection depends on the expression round it, so it would mean something else in a variable.");
        } else if (anchor.is(BOUND_TO_PARENT)
                || anchor == tree.root()
                || site.attribute().isEmpty() && node.is("text")) {
            throw new Declined("No variable can be declared before " + anchor.name() + ".");
        }
        checkFree(name, Symbol.Kind.VARIABLE);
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
                Edit.insert(
                        at,
                        "<" + xsl + "variable name=\"" + name + "\"" + settingsBelow(anchor.parent(), node)
                                + " select=\"" + selection.of(tree.text()).replace("\"", "&quot;") + "\"/>"
                                + (ownLine ? tree.lines().breakAt(at) : "")),
                new Edit(selection, "$" + name));
    }

    public List<Edit> template(String name) throws Declined {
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
            throw new Declined("Select one or more whole elements, side by side in a template.");
        } else if (moved.stream()
                .anyMatch(node -> node.is(BOUND_TO_PARENT)
                        || tree.inwards(node).stream().anyMatch(inner -> inner.is("break", "next-iteration")))) {
            throw new Declined("The selection has an instruction that cannot leave the one that holds it.");
        }
        Set<Symbol> declared = inside().filter(occurrence ->
                        occurrence.declares() && occurrence.symbol().isLocal())
                .map(Occurrence::symbol)
                .collect(toSet());
        for (Occurrence other : analysis.sheet().occurrences()) {
            if (declared.contains(other.symbol()) && !selection.holds(other.range())) {
                throw new Declined("$" + other.name() + " is declared in the selection, and used after it.");
            }
        }
        checkFree(name, Symbol.Kind.TEMPLATE);
        List<String> passed =
                freeVariables().stream().map(Occurrence::name).distinct().toList();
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
                : selection.of(tree.text()).replace(tree.lines().breakAt(selection.start()), outer + Typing.INDENT);
        return List.of(
                new Edit(selection, call.replace("\n", tree.lines().breakAt(selection.start()))),
                Edit.insert(
                        top.range().end(),
                        Writing.after(tree, top, head).text()
                                + (parent.hasText() ? body : outer + Typing.INDENT + body + outer) + "</" + xsl
                                + "template>"));
    }

    private Stream<Occurrence> inside() {
        return analysis.sheet().occurrences().stream().filter(occurrence -> selection.holds(occurrence.range()));
    }

    private Stream<Occurrence> declarationsOf(Occurrence use) {
        return analysis.sheet().occurrences().stream()
                .filter(other -> other.declares() && other.symbol().equals(use.symbol()) && other.top() == use.top());
    }

    /** The uses of variables that are neither global nor declared in the selection. */
    private List<Occurrence> freeVariables() {
        return inside().filter(use -> use.symbol().kind() == Symbol.Kind.VARIABLE
                        && !use.symbol().owner().isEmpty()
                        && tree.text().startsWith("$", use.range().start() - 1))
                .filter(use -> declarationsOf(use).noneMatch(own -> selection.holds(own.range())))
                .toList();
    }

    /** The prefixes and defaults that an inner element has and an outer one has not, as attributes. */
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
                .map(setting -> " " + setting.getKey() + "=\"" + Decoded.escape(setting.getValue(), '"') + "\"")
                .collect(joining());
    }

    private void checkFree(String name, Symbol.Kind kind) throws Declined {
        Rename.checkName(name);
        if (analysis.related().stream()
                .flatMap(sheet -> sheet.occurrences().stream())
                .anyMatch(other -> other.symbol().kind() == kind
                        && other.name().equals(name)
                        && (other.symbol().owner().isEmpty()
                                || other.sheet() == analysis.sheet()
                                        && other.top().range().holds(selection)))) {
            throw new Declined(name + " is already in use.");
        }
    }
}
