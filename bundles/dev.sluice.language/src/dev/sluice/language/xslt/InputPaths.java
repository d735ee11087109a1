package dev.sluice.language.xslt;

import static java.util.stream.Collectors.toCollection;

import dev.sluice.core.xml.SampleField;
import dev.sluice.language.DocumentAnalysis;
import dev.sluice.language.program.TemplateCallers;
import dev.sluice.language.program.XsltDeclaration;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xpath.XPathNode;
import dev.sluice.syntax.xslt.ParsedStylesheet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Follows a stylesheet's paths through the fields of its sample. Where it cannot tell, it gives no field. */
public final class InputPaths {
    private static final Set<String> PATTERNS =
            Set.of("match", "count", "from", "group-starting-with", "group-ending-with");
    private static final Set<String> SELECTING = Set.of("(", ",", "|", "union", "if");

    /** Is told of each part of an expression, with the fields that it starts from and those that it finds. */
    @FunctionalInterface
    public interface Visitor {
        Visitor NONE = (_, _, _) -> {};

        void visit(XPathNode expression, Set<SampleField> from, Set<SampleField> found);
    }

    private final DocumentAnalysis analysis;
    private final SampleField document;
    private final TemplateCallers callers;
    private final Map<XmlNode, Set<SampleField>> known = new HashMap<>();

    public InputPaths(DocumentAnalysis analysis, SampleField document) {
        this.analysis = analysis;
        this.document = document;
        callers = analysis.modules().callers();
    }

    /** The namespace of the input elements that a node names without a prefix. */
    public static String defaultNamespaceAt(XmlNode node) {
        return node.inherited("xpath-default-namespace").orElse("");
    }

    public static boolean isPattern(String attribute) {
        return PATTERNS.contains(attribute);
    }

    /** @param offset where the expression stands, which says which variables it sees */
    public Set<SampleField> walk(XmlNode node, String attribute, int offset, XPathNode expression, Visitor visitor) {
        return new Walk(analysis.stylesheet(), node, offset, visitor)
                .of(expression, focusOf(analysis.stylesheet(), node, attribute), Map.of());
    }

    private Set<SampleField> focusOf(ParsedStylesheet stylesheet, XmlNode node, String attribute) {
        if (isPattern(attribute)) {
            return setOf(document.inwards());
        } else if (attribute.isEmpty() || attribute.startsWith("group-") || attribute.equals("use")) {
            return inside(stylesheet, node);
        }
        return node.is("sort") ? valueOf(stylesheet, node.parent(), "select") : inside(stylesheet, node.parent());
    }

    private Set<SampleField> valueOf(ParsedStylesheet stylesheet, XmlNode node, String attribute) {
        return stylesheet
                .expressionOf(node, attribute)
                .map(expression -> new Walk(stylesheet, node, node.range().start(), Visitor.NONE)
                        .of(expression, focusOf(stylesheet, node, attribute), Map.of()))
                .orElse(Set.of());
    }

    /** The context of an element's content. */
    private Set<SampleField> inside(ParsedStylesheet stylesheet, XmlNode node) {
        if (node.isDocument()) {
            return Set.of(document);
        } else if (node.is("function", "analyze-string", "merge", "source-document", "attribute-set")) {
            return Set.of();
        } else if (node.is("template", "key", "accumulator-rule")) {
            return once(
                    node,
                    () -> setOf(Stream.concat(
                            valueOf(stylesheet, node, "match").stream(),
                            callers.calling(new XsltDeclaration(stylesheet, node)).stream()
                                    .flatMap(call -> inside(call.stylesheet(), call.node()).stream()))));
        }
        return node.is("for-each", "for-each-group", "iterate", "copy")
                        && node.setting("select").isPresent()
                ? once(node, () -> valueOf(stylesheet, node, "select"))
                : inside(stylesheet, node.parent());
    }

    /** Computes a node's fields once. A definition that depends on itself finds no fields in the nested call. */
    private Set<SampleField> once(XmlNode node, Supplier<Set<SampleField>> work) {
        if (!known.containsKey(node)) {
            known.put(node, Set.of());
            known.put(node, work.get());
        }
        return known.get(node);
    }

    private static Set<SampleField> setOf(Stream<SampleField> fields) {
        return fields.collect(toCollection(LinkedHashSet::new));
    }

    /** The field that a predicate such as {@code @name = 'user'} picks: the attribute's name, and the text. */
    public static Optional<Map.Entry<String, XPathNode.Str>> keyTestOf(XPathNode predicate) {
        return predicate instanceof XPathNode.Operation test
                        && (test.operator().equals("=") || test.operator().equals("eq"))
                        && test.operands().getFirst() instanceof XPathNode.Step step
                        && step.axis().equals("attribute")
                        && test.operands().getLast() instanceof XPathNode.Str text
                ? Optional.of(Map.entry(step.test(), text))
                : Optional.empty();
    }

    public static Stream<SampleField> along(SampleField from, String axis) {
        return switch (axis) {
            case "child" -> from.children().filter(child -> !child.isAttribute());
            case "attribute" -> from.children().filter(SampleField::isAttribute);
            case "self" -> Stream.of(from);
            case "parent" -> from.parent().stream();
            case "descendant" -> from.inwards().skip(1).filter(inner -> !inner.isAttribute());
            case "ancestor" -> from.parent().stream().flatMap(parent -> along(parent, "ancestor-or-self"));
            case "descendant-or-self", "ancestor-or-self" ->
                Stream.concat(Stream.of(from), along(from, axis.substring(0, axis.indexOf('-'))));
            case "following-sibling", "preceding-sibling" ->
                from.parent().stream().flatMap(parent -> along(parent, "child"));
            default -> Stream.empty();
        };
    }

    private final class Walk {
        private final ParsedStylesheet stylesheet;
        private final XmlNode node;
        private final int offset;
        private final Visitor visitor;

        Walk(ParsedStylesheet stylesheet, XmlNode node, int offset, Visitor visitor) {
            this.stylesheet = stylesheet;
            this.node = node;
            this.offset = offset;
            this.visitor = visitor;
        }

        Set<SampleField> of(XPathNode expression, Set<SampleField> from, Map<String, Set<SampleField>> bound) {
            Set<SampleField> found = switch (expression) {
                case XPathNode.Root _ -> from.isEmpty() ? from : Set.of(document);
                case XPathNode.Step step -> step(step, from);
                case XPathNode.Path path -> of(path.right(), of(path.left(), from, bound), bound);
                case XPathNode.Filter filter -> filter(filter, of(filter.base(), from, bound), bound);
                case XPathNode.Variable variable ->
                    bound.containsKey(variable.name()) ? bound.get(variable.name()) : variable(variable.name());
                case XPathNode.Binding binding -> {
                    Map<String, Set<SampleField>> more = new HashMap<>(bound);
                    more.put(binding.variable().name(), of(binding.value(), from, bound));
                    yield of(binding.body(), from, more);
                }
                default ->
                    resultOf(
                            expression,
                            expression.operands().stream()
                                    .map(operand -> of(operand, from, bound))
                                    .toList());
            };
            visitor.visit(expression, from, found);
            return found;
        }

        private Set<SampleField> resultOf(XPathNode expression, List<Set<SampleField>> operands) {
            return switch (expression) {
                case XPathNode.Operation operation
                when SELECTING.contains(operation.operator()) ->
                    setOf(operands.stream()
                            .skip(operation.operator().equals("if") ? 1 : 0)
                            .flatMap(Set::stream));
                case XPathNode.Call call
                when call.name().matches("current|current-group") -> inside(stylesheet, node.parent());
                default -> Set.of();
            };
        }

        private Set<SampleField> step(XPathNode.Step step, Set<SampleField> from) {
            String prefix = XmlNode.prefixOf(step.test());
            String local = XmlNode.localOf(step.test());
            String namespace = !prefix.isEmpty()
                    ? node.namespaces().getOrDefault(prefix, "")
                    : step.axis().equals("attribute") ? "" : defaultNamespaceAt(node);
            return step.test().equals("text()")
                    ? from
                    : setOf(from.stream()
                            .flatMap(field -> along(field, step.axis()))
                            .filter(field -> step.test().equals("*")
                                    || local.endsWith("()")
                                    || (local.equals("*")
                                                    || local.equals(field.name().local()))
                                            && (prefix.equals("*")
                                                    || namespace.equals(
                                                            field.name().uri()))));
        }

        private Set<SampleField> filter(
                XPathNode.Filter filter, Set<SampleField> base, Map<String, Set<SampleField>> bound) {
            of(filter.predicate(), base, bound);
            return keyTestOf(filter.predicate())
                    .map(test -> setOf(base.stream()
                            .filter(field -> field.key()
                                    .filter(key -> key.name().qualified().equals(test.getKey())
                                            && !key.value()
                                                    .equals(test.getValue().value()))
                                    .isEmpty())))
                    .orElse(base);
        }

        private Set<SampleField> variable(String name) {
            return Stream.concat(
                            ParsedStylesheet.localsAt(node, offset)
                                    .map(local -> new XsltDeclaration(stylesheet, local)),
                            new SymbolResolver(analysis).globals("variable"))
                    .filter(declaration -> declaration.name().equals(name))
                    .findFirst()
                    .filter(declaration -> declaration.node().is("variable"))
                    .map(declaration -> once(
                            declaration.node(), () -> valueOf(declaration.stylesheet(), declaration.node(), "select")))
                    .orElse(Set.of());
        }
    }
}
