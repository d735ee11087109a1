package dev.sluice.language.assist;

import static java.util.Comparator.comparing;

import dev.sluice.content.BuiltInLibrary;
import dev.sluice.content.Document;
import dev.sluice.content.DocumentType;
import dev.sluice.core.xml.XmlEscaper;
import dev.sluice.language.DocumentAnalysis;
import dev.sluice.language.SplitterCaptures;
import dev.sluice.language.program.XsltDeclaration;
import dev.sluice.language.snippet.Snippet;
import dev.sluice.language.xslt.OutputPaths;
import dev.sluice.language.xslt.SymbolResolver;
import dev.sluice.syntax.MarkupTag;
import dev.sluice.syntax.xml.CaretContext;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xslt.XsltVocabulary;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes the value of an attribute that holds no XPath. */
final class ValueCompletion {
    private static final List<String> INPUT_NAMESPACES =
            List.of("records:2", "http://www.w3.org/2013/XSL/json", BuiltInLibrary.EVENT_NAMESPACE, "reference-data:2");
    private static final List<String> TYPES = List.of(
            "xs:string",
            "xs:string?",
            "xs:string*",
            "xs:integer",
            "xs:boolean",
            "xs:dateTime",
            "element()",
            "element()*",
            "node()*",
            "item()*",
            "map(*)");

    private final DocumentAnalysis analysis;
    private final SymbolResolver symbols;
    private final XmlNode node;
    private final MarkupTag.Setting setting;
    private final int offset;

    ValueCompletion(DocumentAnalysis analysis, CaretContext.InValue caret, int offset) {
        this.analysis = analysis;
        this.offset = offset;
        symbols = new SymbolResolver(analysis);
        node = caret.node();
        setting = caret.setting();
    }

    Stream<CompletionItem> all() {
        if (setting.name().startsWith("xmlns") || setting.name().equals("xsi:schemaLocation")) {
            return schemas();
        }
        return node.isXsl()
                ? ofInstruction()
                : Stream.concat(
                        captures(),
                        new OutputPaths(analysis)
                                .modelsOf(node).stream()
                                        .flatMap(model -> model.attributes().stream())
                                        .filter(field -> field.name().equals(setting.name()))
                                        .flatMap(field -> field.value().choices().stream()
                                                .map(choice -> value(
                                                        choice,
                                                        "",
                                                        field.value().helpOf(choice)))));
    }

    private CompletionItem value(String text, String detail, String help) {
        return new CompletionItem(
                CompletionItem.Kind.VALUE,
                text,
                detail,
                setting.value().start(),
                Snippet.literal(XmlEscaper.codeAttribute(text, setting.quote())),
                () -> new HelpContent(text, help));
    }

    private Stream<CompletionItem> values(Stream<String> texts) {
        return texts.map(text -> value(text, "", ""));
    }

    private CompletionItem declared(XsltDeclaration declaration, String name) {
        return new CompletionItem(
                CompletionItem.Kind.VARIABLE,
                name,
                declaration.stylesheet() == analysis.stylesheet()
                        ? ""
                        : declaration.stylesheet().document().name(),
                setting.value().start(),
                name,
                () -> new HelpContent(declaration.source(), declaration.help()));
    }

    private Stream<CompletionItem> schemas() {
        boolean location = setting.name().startsWith("xsi");
        return values(Stream.concat(
                Stream.of(XmlNode.localOf(setting.name()))
                        .filter(XsltVocabulary.USUAL_PREFIXES::containsKey)
                        .map(XsltVocabulary.USUAL_PREFIXES::get),
                analysis.documents().all(DocumentType.XML_SCHEMA).stream()
                        .flatMap(schema -> schema
                                .field("namespaceURI")
                                .map(namespace -> namespace
                                        + (location
                                                ? " " + schema.field("systemId").orElse("")
                                                : ""))
                                .stream())
                        .sorted()));
    }

    private Stream<CompletionItem> ofInstruction() {
        return switch (setting.name().equals("name") ? node.local() : "@" + setting.name()) {
            case "call-template" -> named(symbols.globals("template"));
            case "with-param" ->
                named(symbols.globals("template")
                        .filter(template -> node.parent()
                                .attribute("name")
                                .map(template.name()::equals)
                                .orElse(template.node().setting("match").isPresent()))
                        .flatMap(template -> template.parameters().stream()));
            case "attribute" ->
                new OutputPaths(analysis)
                        .holderAt(node.parent()).models().stream()
                                .flatMap(model -> model.attributes().stream())
                                .map(field -> value(field.name(), "", field.help()));
            case "element" ->
                new OutputPaths(analysis)
                        .holderAt(node.parent()).models().stream()
                                .flatMap(model -> model.children().stream())
                                .map(child -> value(child.name().local(), "", child.description()));
            case "@use-attribute-sets" -> named(symbols.globals("attribute-set"));
            case "@mode" ->
                Stream.concat(
                        symbols.globals("template", "mode")
                                .filter(other -> other.node() != node)
                                .flatMap(other ->
                                        other.node().attribute(other.node().is("mode") ? "name" : "mode").stream()
                                                .flatMap(modes -> Stream.of(modes.split(" +")))
                                                .filter(mode -> mode.matches("[^#].*"))
                                                .map(mode -> declared(other, mode))),
                        values(Stream.of("#default", node.is("template") ? "#all" : "#current")));
            case "@href" ->
                analysis.documents().all(DocumentType.XSLT).stream()
                        .filter(other -> !other.uuid()
                                .equals(analysis.stylesheet().document().uuid()))
                        .filter(other -> !BuiltInLibrary.isTemplate(other))
                        .sorted(comparing(Document::name))
                        .map(other -> value(
                                other.name(),
                                "stylesheet",
                                other.field("description").orElse("")));
            case "@xpath-default-namespace" ->
                Stream.concat(
                        analysis.input().stream()
                                .flatMap(input -> input.sample().children())
                                .map(root -> value(root.name().uri(), "the sample's", "")),
                        values(INPUT_NAMESPACES.stream()));
            case "@as" -> values(TYPES.stream());
            default ->
                values(XsltVocabulary.constructOf(node).stream()
                        .flatMap(construct -> construct.attributes().stream())
                        .filter(option -> option.name().equals(setting.name()))
                        .flatMap(option -> option.values().stream()));
        };
    }

    private Stream<CompletionItem> named(Stream<XsltDeclaration> declarations) {
        return declarations
                .filter(declaration -> !declaration.name().isEmpty())
                .map(declaration -> declared(declaration, declaration.name()));
    }

    /** Proposes a splitter's captures: those of the enclosing match, and then those of each variable. */
    private Stream<CompletionItem> captures() {
        if (analysis.isStylesheet() || !setting.name().matches("name|value")) {
            return Stream.empty();
        }
        int start = Math.max(
                analysis.stylesheet().text().lastIndexOf('+', offset - 1) + 1,
                setting.value().start());
        return Stream.concat(
                        Stream.of(node),
                        analysis.tree().elements().stream()
                                .filter(other -> other.local().equals("var")))
                .flatMap(action -> {
                    List<String> meanings = SplitterCaptures.of(action).orElse(List.of());
                    String lead =
                            action == node ? "$" : "$" + action.attribute("id").orElse("") + "$";
                    return IntStream.range(0, meanings.size())
                            .mapToObj(number -> CompletionItem.word(
                                    CompletionItem.Kind.VARIABLE,
                                    lead + number,
                                    meanings.get(number),
                                    start,
                                    meanings.get(number)));
                });
    }
}
