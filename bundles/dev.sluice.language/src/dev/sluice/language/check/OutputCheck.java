package dev.sluice.language.check;

import static java.util.stream.Collectors.toSet;

import dev.sluice.content.SchemaSet;
import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Severity;
import dev.sluice.core.tape.XmlName;
import dev.sluice.language.DocumentAnalysis;
import dev.sluice.language.edit.AutoEdits;
import dev.sluice.language.schema.ElementModel;
import dev.sluice.language.schema.SchemaModels;
import dev.sluice.language.schema.ValueModel;
import dev.sluice.language.snippet.Snippet;
import dev.sluice.language.xslt.ElementSkeleton;
import dev.sluice.language.xslt.OutputPaths;
import dev.sluice.language.xslt.XsltEdits;
import dev.sluice.pipeline.element.ValidatedStylesheets;
import dev.sluice.syntax.MarkupTag;
import dev.sluice.syntax.TextEdit;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xml.XmlTree;
import dev.sluice.syntax.xslt.XsltSymbol;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Reports literal output that the schema forbids. If several declarations could apply to an element, only what all of
 * them forbid is reported.
 */
final class OutputCheck {
    private static final int MOST_NAMED = 8;

    private final DocumentAnalysis analysis;
    private final XmlTree tree;
    private final ProblemCollector collector;
    private final OutputPaths output;
    private @Nullable Set<String> validated;

    OutputCheck(DocumentAnalysis analysis, ProblemCollector collector) {
        this.analysis = analysis;
        this.collector = collector;
        tree = analysis.tree();
        output = new OutputPaths(analysis);
    }

    void run() {
        for (XmlNode node : tree.elements()) {
            OutputPaths.nameOf(node)
                    .filter(_ -> OutputPaths.reachesOutput(node) && !isInOpenContent(node))
                    .ifPresent(name -> {
                        checkPlace(node, name);
                        Set<ElementModel> models = output.modelsOf(node);
                        if (!models.isEmpty() && node.setting("xsi:type").isEmpty()) {
                            checkAttributes(node, name, models);
                            checkValue(node, name, models);
                            checkOrder(node, name, models);
                            checkNeeds(node, name, models);
                        }
                    });
        }
    }

    /**
     * Whether a node is inside wildcard content, which the schema does not check even if an element has a declared
     * name.
     */
    private boolean isInOpenContent(XmlNode node) {
        return node.outwards()
                .skip(1)
                .map(output::modelsOf)
                .anyMatch(models -> !models.isEmpty() && models.stream().allMatch(ElementModel::isOpen));
    }

    /** @param unknown whether another version of the schema might allow it */
    private void report(
            String namespace, String message, boolean unknown, Range range, Stream<SourceProblem.Fix> fixes) {
        Optional<SchemaModels.Choice> exact = analysis.schemaOf(namespace).filter(SchemaModels.Choice::exact);
        collector.add(
                exact.isEmpty() && unknown
                        ? CheckCodes.OUTPUT_FORBIDDEN.info(
                                message + " No version of the schema is named here, and another may allow it.")
                        : CheckCodes.OUTPUT_FORBIDDEN.at(
                                exact.isPresent() && dropsRecords(namespace, range) ? Severity.ERROR : Severity.WARN,
                                message
                                        + exact.flatMap(SchemaModels.Choice::substitution)
                                                .map(cause -> " " + cause + " " + SchemaSet.HOW_TO_ADD)
                                                .orElse("")),
                range,
                fixes);
    }

    /** Whether a pipeline is sure to refuse what is written at this place. */
    private boolean dropsRecords(String namespace, Range range) {
        Set<String> known = validated;
        Set<String> uuids = known == null ? ValidatedStylesheets.in(analysis.documents()) : known;
        validated = uuids;
        return analysis.modules().schemaLocationsOf(namespace).size() <= 1
                && !isInUncalledTemplate(range)
                && Stream.concat(Stream.of(analysis.stylesheet()), analysis.importersOf(analysis.stylesheet()).stream())
                        .anyMatch(main -> uuids.contains(main.document().uuid()));
    }

    private boolean isInUncalledTemplate(Range range) {
        return analysis.stylesheet().occurrences().stream()
                .anyMatch(declaration -> declaration.declares()
                        && declaration.symbol().kind() == XsltSymbol.Kind.TEMPLATE
                        && declaration.node().range().holds(range)
                        && declaration.node().setting("match").isEmpty()
                        && !analysis.modules().uses(declaration.symbol()));
    }

    private void checkPlace(XmlNode node, XmlName name) {
        OutputPaths.Holder holder = output.holderAt(node.parent());
        if (holder.certain()
                && holder.models().stream()
                        .noneMatch(model -> model.isOpen() || model.child(name).isPresent())) {
            XmlName parent = holder.models().iterator().next().name();
            List<String> allowed = holder.models().stream()
                    .flatMap(model -> model.children().stream())
                    .map(child -> child.name().local())
                    .distinct()
                    .toList();
            report(
                    parent.uri(),
                    allowed.contains(name.local())
                            ? name.local() + " must be in the namespace " + parent.uri() + "."
                            : parent.local() + " may not hold " + name.local()
                                    + (allowed.isEmpty()
                                            ? "."
                                            : ". It may hold " + MessageText.choices(allowed, MOST_NAMED) + "."),
                    !allowed.contains(name.local()),
                    node.startTag().name(),
                    node.isXsl() ? Stream.empty() : ProblemCollector.respell(node, allowed));
        }
    }

    /** The root's version is checked only against a schema that is named. */
    private void checkAttributes(XmlNode node, XmlName name, Set<ElementModel> models) {
        if (node.isXsl()) {
            return;
        }
        List<ElementModel.Field> fields =
                models.stream().flatMap(model -> model.attributes().stream()).toList();
        boolean exact =
                analysis.schemaOf(name.uri()).filter(SchemaModels.Choice::exact).isPresent();
        for (MarkupTag.Setting setting : node.startTag().settings()) {
            List<ValueModel> values = fields.stream()
                    .filter(field -> field.name().equals(setting.name()))
                    .map(ElementModel.Field::value)
                    .toList();
            if (values.isEmpty()
                    && !setting.name().matches("xmlns|.*:.*")
                    && models.stream().noneMatch(ElementModel::takesAnyAttribute)) {
                report(
                        name.uri(),
                        name.local() + " may not have the attribute " + setting.name() + ".",
                        true,
                        setting.nameRange(),
                        ProblemCollector.respell(
                                setting.nameRange(),
                                setting.name(),
                                fields.stream().map(ElementModel.Field::name).toList()));
            } else if (!node.valueOf(setting).contains("{")
                    && (exact || !setting.name().equalsIgnoreCase("version"))) {
                checkText(
                        name,
                        name.local() + "/@" + setting.name(),
                        node.valueOf(setting),
                        setting.value().length() > 0 ? setting.value() : setting.nameRange(),
                        values);
            }
        }
        if (OutputPaths.contentOf(node).noneMatch(child -> child.is("attribute") || OutputPaths.isOpaque(child))
                && node.setting("xsl:use-attribute-sets").isEmpty()) {
            fields.stream()
                    .map(ElementModel.Field::name)
                    .distinct()
                    .filter(field -> node.setting(field).isEmpty()
                            && models.stream()
                                    .allMatch(model -> model.attributes().stream()
                                            .anyMatch(own ->
                                                    own.required() && own.name().equals(field))))
                    .forEach(field -> report(
                            name.uri(),
                            name.local() + " lacks the attribute " + field + ".",
                            false,
                            node.startTag().name(),
                            Stream.of(SourceProblem.Fix.of(
                                    "Add " + field, XsltEdits.addAttribute(tree, node, field + "=\"\"")))));
        }
    }

    private void checkValue(XmlNode node, XmlName name, Set<ElementModel> models) {
        if (models.stream().allMatch(model -> model.value().isPresent())) {
            node.onlyText()
                    .filter(text -> !text.contains("{"))
                    .ifPresent(text -> checkText(
                            name,
                            name.local(),
                            text.isBlank() ? "" : text,
                            text.isBlank() ? node.startTag().name() : node.content(),
                            models.stream()
                                    .flatMap(model -> model.value().stream())
                                    .toList()));
        }
    }

    private void checkText(XmlName element, String owner, String text, Range range, List<ValueModel> values) {
        List<String> faults = values.stream()
                .flatMap(value -> value.faultIn(text, owner).stream())
                .toList();
        if (!faults.isEmpty() && faults.size() == values.size()) {
            report(
                    element.uri(),
                    faults.getFirst(),
                    !text.isEmpty()
                            && values.stream()
                                    .anyMatch(value -> !value.choices().isEmpty()),
                    range,
                    text.isEmpty()
                            ? Stream.empty()
                            : ProblemCollector.respell(
                                    range,
                                    text,
                                    values.stream()
                                            .flatMap(value -> value.choices().stream())
                                            .toList()));
        }
    }

    /** Checks the order of two children only if one is always written when the other is. */
    private void checkOrder(XmlNode node, XmlName holder, Set<ElementModel> models) {
        List<XmlNode> children = OutputPaths.contentOf(node)
                .filter(child -> OutputPaths.nameOf(child).isPresent())
                .toList();
        Map<XmlNode, XmlNode> latestUnder = new HashMap<>();
        for (int index = 0; index < children.size(); index++) {
            XmlNode later = children.get(index);
            String name = OutputPaths.nameOf(later).orElseThrow().local();
            latestUnder.values().stream()
                    .filter(earlier -> earlier.outwards().anyMatch(later.parent()::equals)
                            || later.outwards().anyMatch(earlier.parent()::equals))
                    .sorted(Comparator.comparingInt(earlier -> -earlier.range().start()))
                    .map(earlier -> OutputPaths.nameOf(earlier).orElseThrow().local())
                    .filter(earlier -> models.stream().noneMatch(model -> model.mayFollow(name, earlier)))
                    .findFirst()
                    .ifPresent(earlier -> report(
                            holder.uri(),
                            earlier.equals(name)
                                    ? name + " may occur only once here."
                                    : models.stream().anyMatch(model -> model.mayFollow(earlier, name))
                                            ? name + " must come before " + earlier + "."
                                            : name + " and " + earlier + " may not both be here.",
                            false,
                            later.startTag().name(),
                            Stream.empty()));
            latestUnder.put(later.parent(), later);
        }
    }

    private void checkNeeds(XmlNode node, XmlName name, Set<ElementModel> models) {
        if (OutputPaths.contentOf(node).anyMatch(OutputPaths::isOpaque) || node.hasText()) {
            return;
        }
        Set<String> written = OutputPaths.contentOf(node)
                .flatMap(child -> OutputPaths.nameOf(child).stream())
                .map(XmlName::local)
                .collect(toSet());
        Function<ElementModel, Optional<List<String>>> unmet = model -> model.needs().stream()
                .filter(need -> Collections.disjoint(need, written))
                .findFirst();
        ElementModel model = models.iterator().next();
        // A misspelt child has been reported already.
        if (models.stream().allMatch(any -> unmet.apply(any).isPresent())
                && written.stream()
                        .allMatch(child ->
                                model.child(XmlName.of(name.uri(), child)).isPresent())) {
            List<String> need = unmet.apply(model).orElseThrow();
            report(
                    name.uri(),
                    name.local() + " needs " + MessageText.choices(need, MOST_NAMED) + ".",
                    false,
                    node.startTag().name(),
                    need.stream()
                            .limit(MOST_NAMED)
                            .flatMap(child -> model.child(XmlName.of(name.uri(), child)).stream())
                            .flatMap(child -> add(node, model, child).stream()));
        }
    }

    private Optional<SourceProblem.Fix> add(XmlNode node, ElementModel holder, ElementModel child) {
        String local = child.name().local();
        String inner = tree.lines().breakAt(node.range().start()) + AutoEdits.INDENT;
        Optional<XmlNode> after = node.children().reversed().stream()
                .filter(sibling -> tree.inwards(sibling).stream()
                        .filter(any -> OutputPaths.hostOf(any.parent()) == node)
                        .flatMap(any -> OutputPaths.nameOf(any).stream())
                        .allMatch(other -> holder.mayFollow(local, other.local())))
                .findFirst();
        return node.qualifierFor(child.name().uri())
                .filter(_ -> node.endTag().isPresent())
                .map(qualifier -> SourceProblem.Fix.of(
                        "Add " + local,
                        TextEdit.insert(
                                after.map(sibling -> sibling.range().end())
                                        .orElse(node.content().start()),
                                inner
                                        + new Snippet("", "", ElementSkeleton.of(child, qualifier))
                                                .expand(inner)
                                                .text()
                                        + (node.content().length() == 0
                                                ? tree.lines()
                                                        .breakAt(node.range().start())
                                                : ""))));
    }
}
