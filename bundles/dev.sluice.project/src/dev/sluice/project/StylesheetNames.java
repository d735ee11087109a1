package dev.sluice.project;

import static java.util.stream.Collectors.joining;

import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.core.xml.XmlText;
import dev.sluice.language.Tag;
import dev.sluice.language.xml.Decoded;
import dev.sluice.language.xml.XmlNode;
import dev.sluice.language.xpath.Expr;
import dev.sluice.language.xslt.Occurrence;
import dev.sluice.language.xslt.Sheet;
import dev.sluice.language.xslt.Symbol;
import dev.sluice.language.xslt.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds where a stylesheet names other documents: in its imports, its includes and its calls of {@code dictionary}. */
final class StylesheetNames {

    private static final String ANYTHING = ".*";
    private static final int DEEPEST_VARIABLE = 8;

    /** A comment, or what looks like a call. It finds those that lie where expressions are not parsed, as in a CDATA section. */
    private static final Pattern COMMENT_OR_CALL =
            Pattern.compile("(?s)<!--.*?-->|[:}]dictionary()\\s*\\(\\s*(?:(['\"])([^'\"&]*+)\\2\\s*\\))?");

    private final Sheet sheet;
    private final List<NameUse> found = new ArrayList<>();
    private final Set<Integer> endsOfCalledNames = new HashSet<>();

    private StylesheetNames(Document stylesheet) {
        sheet = new Sheet(stylesheet);
    }

    /** None for any other type of document. */
    static List<NameUse> in(Document document) {
        if (!document.type().equals(DocumentType.XSLT)) {
            return List.of();
        }
        StylesheetNames names = new StylesheetNames(document);
        names.sheet.tree().elements().stream()
                .filter(node -> node.is("import", "include"))
                .forEach(names::addImport);
        if (names.sheet.text().contains("dictionary")) {
            names.sheet.sites().forEach(names::addCalls);
            names.addUnparsedCalls();
        }
        return names.found;
    }

    private void addImport(XmlNode node) {
        node.setting("href")
                .ifPresent(href -> found.add(new NameUse.Literal(
                        DocumentType.XSLT,
                        sheet.placeOf(href.value().start()),
                        node.valueOf(href).strip(),
                        href.value(),
                        name -> Decoded.escape(name, href.quote()),
                        isConditional(node))));
        node.setting("_href")
                .ifPresent(href -> addComputed(DocumentType.XSLT, href.value().start(), ANYTHING));
    }

    private static boolean isConditional(XmlNode node) {
        return node.inherited("use-when").isPresent();
    }

    private void addCalls(Sheet.Site site) {
        for (Expr part : site.expression().inwards().toList()) {
            if (part instanceof Expr.Call call) {
                endsOfCalledNames.add(call.nameRange().end());
                if (isDictionary(site.node(), call) && !call.operands().isEmpty()) {
                    addCall(site, call.operands().getFirst());
                }
            }
        }
    }

    private static boolean isDictionary(XmlNode node, Expr.Call call) {
        return Vocabulary.stroomName(node, call).equals("dictionary")
                || call.name().equals("Q{stroom}dictionary");
    }

    private void addCall(Sheet.Site site, Expr argument) {
        if (!(argument instanceof Expr.Str name)) {
            Optional<Expr> definition =
                    argument instanceof Expr.Variable variable ? definitionOf(variable) : Optional.empty();
            found.add(new NameUse.Computed(
                    DocumentType.DICTIONARY,
                    sheet.placeOf(argument.range().start()),
                    Pattern.compile(valuesOf(argument, 0)),
                    definition
                            .filter(value -> value instanceof Expr.Str && !isConditional(site.node()))
                            .map(value -> ((Expr.Str) value).value())));
            return;
        }
        String mark = new Decoded(sheet.text(), name.range()).value().substring(0, 1);
        Optional<Tag.Setting> attribute = site.node().setting(site.attribute());
        found.add(new NameUse.Literal(
                DocumentType.DICTIONARY,
                sheet.placeOf(name.inside().start()),
                name.value(),
                name.inside(),
                other -> attribute
                        .map(setting -> Decoded.escape(other.replace(mark, mark + mark), setting.quote()))
                        .orElseGet(() -> XmlText.escape(other.replace(mark, mark + mark), false)),
                isConditional(site.node())));
    }

    /** A regular expression for every text that an expression could give. */
    private String valuesOf(Expr expression, int depth) {
        List<Expr> operands = expression.operands();
        return switch (expression) {
            case Expr.Str text -> Pattern.quote(text.value());
            case Expr.Call call when call.name().equals("concat") -> valuesOf(operands, "", depth);
            case Expr.Operation joined when joined.operator().equals("||") -> valuesOf(operands, "", depth);
            case Expr.Operation brackets when brackets.operator().equals("(") -> valuesOf(operands, "|", depth);
            case Expr.Operation choice
            when choice.operator().equals("if") -> valuesOf(operands.subList(1, operands.size()), "|", depth);
            case Expr.Variable variable
            when depth < DEEPEST_VARIABLE ->
                definitionOf(variable).map(value -> valuesOf(value, depth + 1)).orElse(ANYTHING);
            default -> ANYTHING;
        };
    }

    private String valuesOf(List<Expr> operands, String separator, int depth) {
        return operands.stream().map(operand -> valuesOf(operand, depth)).collect(joining(separator, "(?:", ")"));
    }

    /** Only a variable whose name is declared once is followed, so that no scope need be worked out. */
    private Optional<Expr> definitionOf(Expr.Variable variable) {
        List<XmlNode> declarations = sheet.occurrences().stream()
                .filter(occurrence -> occurrence.declares()
                        && occurrence.symbol().kind() == Symbol.Kind.VARIABLE
                        && occurrence.name().equals(variable.name()))
                .map(Occurrence::node)
                .toList();
        return declarations.size() == 1
                        && declarations.getFirst().is("variable")
                        && declarations.getFirst().attribute("name").equals(Optional.of(variable.name()))
                ? sheet.expressionOf(declarations.getFirst(), "select")
                : Optional.empty();
    }

    private void addUnparsedCalls() {
        COMMENT_OR_CALL
                .matcher(sheet.text())
                .results()
                .filter(call -> call.group(1) != null && !endsOfCalledNames.contains(call.start(1)))
                .forEach(call -> addComputed(
                        DocumentType.DICTIONARY,
                        call.start(),
                        call.group(3) == null ? ANYTHING : Pattern.quote(call.group(3))));
    }

    private void addComputed(DocumentType type, int offset, String names) {
        found.add(new NameUse.Computed(type, sheet.placeOf(offset), Pattern.compile(names), Optional.empty()));
    }
}
