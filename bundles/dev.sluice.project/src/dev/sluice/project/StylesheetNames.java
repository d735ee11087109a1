package dev.sluice.project;

import static java.util.stream.Collectors.joining;

import dev.sluice.content.DocumentType;
import dev.sluice.core.xml.XPathText;
import dev.sluice.core.xml.XmlEscaper;
import dev.sluice.syntax.MarkupTag;
import dev.sluice.syntax.xml.DecodedValue;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xpath.XPathNode;
import dev.sluice.syntax.xslt.ParsedStylesheet;
import dev.sluice.syntax.xslt.SymbolOccurrence;
import dev.sluice.syntax.xslt.XsltSymbol;
import dev.sluice.syntax.xslt.XsltVocabulary;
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

    private final ParsedStylesheet sheet;
    private final List<NameUse> found = new ArrayList<>();
    private final Set<Integer> endsOfCalledNames = new HashSet<>();

    private StylesheetNames(ParsedStylesheet sheet) {
        this.sheet = sheet;
        sheet.tree().elements().stream()
                .filter(node -> node.is("import", "include"))
                .forEach(this::addImport);
    }

    static List<NameUse> importsIn(ParsedStylesheet sheet) {
        return new StylesheetNames(sheet).found;
    }

    static List<NameUse> in(ParsedStylesheet sheet) {
        StylesheetNames names = new StylesheetNames(sheet);
        if (sheet.text().contains("dictionary")) {
            sheet.sites().forEach(names::addCalls);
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
                        name -> XmlEscaper.codeAttribute(name, href.quote()),
                        isConditional(node))));
        node.setting("_href")
                .ifPresent(href -> addComputed(DocumentType.XSLT, href.value().start(), ANYTHING));
    }

    private static boolean isConditional(XmlNode node) {
        return node.inherited("use-when").isPresent();
    }

    private void addCalls(ParsedStylesheet.Site site) {
        for (XPathNode part : site.expression().inwards().toList()) {
            if (part instanceof XPathNode.Call call) {
                endsOfCalledNames.add(call.nameRange().end());
                if (isDictionary(site.node(), call) && !call.operands().isEmpty()) {
                    addCall(site, call.operands().getFirst());
                }
            }
        }
    }

    private static boolean isDictionary(XmlNode node, XPathNode.Call call) {
        return XsltVocabulary.stroomName(node, call).equals("dictionary")
                || call.name().equals("Q{stroom}dictionary");
    }

    private void addCall(ParsedStylesheet.Site site, XPathNode argument) {
        if (!(argument instanceof XPathNode.Str name)) {
            Optional<XPathNode> definition =
                    argument instanceof XPathNode.Variable variable ? definitionOf(variable) : Optional.empty();
            found.add(new NameUse.Computed(
                    DocumentType.DICTIONARY,
                    sheet.placeOf(argument.range().start()),
                    Pattern.compile(valuesOf(argument, 0)),
                    definition
                            .filter(value -> value instanceof XPathNode.Str && !isConditional(site.node()))
                            .map(value -> ((XPathNode.Str) value).value())));
            return;
        }
        char mark = new DecodedValue(sheet.text(), name.range()).value().charAt(0);
        Optional<MarkupTag.Setting> attribute = site.node().setting(site.attribute());
        found.add(new NameUse.Literal(
                DocumentType.DICTIONARY,
                sheet.placeOf(name.inside().start()),
                name.value(),
                name.inside(),
                other -> attribute
                        .map(setting -> XmlEscaper.codeAttribute(XPathText.insideLiteral(other, mark), setting.quote()))
                        .orElseGet(() -> XmlEscaper.content(XPathText.insideLiteral(other, mark))),
                isConditional(site.node())));
    }

    /** A regular expression for every text that an expression could give. */
    private String valuesOf(XPathNode expression, int depth) {
        List<XPathNode> operands = expression.operands();
        return switch (expression) {
            case XPathNode.Str text -> Pattern.quote(text.value());
            case XPathNode.Call call when call.name().equals("concat") -> valuesOf(operands, "", depth);
            case XPathNode.Operation joined when joined.operator().equals("||") -> valuesOf(operands, "", depth);
            case XPathNode.Operation brackets when brackets.operator().equals("(") -> valuesOf(operands, "|", depth);
            case XPathNode.Operation choice
            when choice.operator().equals("if") -> valuesOf(operands.subList(1, operands.size()), "|", depth);
            case XPathNode.Variable variable
            when depth < DEEPEST_VARIABLE ->
                definitionOf(variable).map(value -> valuesOf(value, depth + 1)).orElse(ANYTHING);
            default -> ANYTHING;
        };
    }

    private String valuesOf(List<XPathNode> operands, String separator, int depth) {
        return operands.stream().map(operand -> valuesOf(operand, depth)).collect(joining(separator, "(?:", ")"));
    }

    /** Only a variable whose name is declared once is followed, so that no scope need be worked out. */
    private Optional<XPathNode> definitionOf(XPathNode.Variable variable) {
        List<XmlNode> declarations = sheet.occurrences().stream()
                .filter(occurrence -> occurrence.declares()
                        && occurrence.symbol().kind() == XsltSymbol.Kind.VARIABLE
                        && occurrence.name().equals(variable.name()))
                .map(SymbolOccurrence::node)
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
