package dev.sluice.language.assist;

import static java.util.stream.Collectors.joining;

import dev.sluice.language.DocumentAnalysis;
import dev.sluice.language.schema.ElementModel;
import dev.sluice.language.snippet.Snippet;
import dev.sluice.language.xslt.ElementSkeleton;
import dev.sluice.language.xslt.OutputPaths;
import dev.sluice.syntax.xml.CaretContext;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xslt.XsltVocabulary;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.saxon.lib.NamespaceConstant;

/** Proposes elements, their attributes, and the text that they may hold. */
final class MarkupCompletion {
    private final DocumentAnalysis analysis;
    private final OutputPaths output;

    MarkupCompletion(DocumentAnalysis analysis) {
        this.analysis = analysis;
        output = new OutputPaths(analysis);
    }

    Stream<CompletionItem> inContent(CaretContext.InContent caret) {
        XmlNode parent = caret.parent();
        Optional<XsltVocabulary.Construct> construct = XsltVocabulary.constructOf(parent);
        boolean body = !parent.isDocument()
                && construct.filter(own -> !own.content().equals("body")).isEmpty();
        if (parent.is("message")) {
            return Stream.concat(
                    Stream.of("info", "warn", "error", "fatal")
                            .map(severity -> element(
                                    caret,
                                    CompletionItem.Kind.ELEMENT,
                                    severity,
                                    "severity",
                                    "<" + severity + ">${0}</" + severity + ">",
                                    () -> "Logs its text at " + severity.toUpperCase(Locale.ROOT) + ".")),
                    instructions(caret, true));
        }
        return Stream.concat(
                body ? outputIn(caret) : Stream.empty(),
                analysis.isStylesheet() ? instructions(caret, body) : Stream.empty());
    }

    /** Proposes an element. If its tag is already complete, only the name is replaced. */
    private static CompletionItem element(
            CaretContext.InContent caret,
            CompletionItem.Kind kind,
            String name,
            String detail,
            String body,
            Supplier<String> help) {
        return new CompletionItem(
                kind,
                name,
                detail,
                caret.typed().start(),
                caret.begun().isPresent() ? "<" + name : body,
                () -> new HelpContent("<" + name + ">", help.get()));
    }

    private Stream<CompletionItem> instructions(CaretContext.InContent caret, boolean body) {
        XmlNode parent = caret.parent();
        Set<String> places = new HashSet<>(List.of(
                parent.isDocument()
                        ? "document"
                        : parent.is("stylesheet", "transform") ? "top" : parent.isXsl() ? parent.local() : "",
                body ? "body" : ""));
        String qualifier = parent.qualifierFor(NamespaceConstant.XSLT).orElse("xsl:");
        return XsltVocabulary.CONSTRUCTS.stream()
                .filter(construct -> !Collections.disjoint(construct.places(), places))
                .map(construct -> element(
                        caret,
                        CompletionItem.Kind.INSTRUCTION,
                        qualifier + construct.name(),
                        "",
                        bodyOf(construct, qualifier),
                        construct::help));
    }

    private static String bodyOf(XsltVocabulary.Construct construct, String qualifier) {
        List<String> usual = construct.attributes().stream()
                .filter(XsltVocabulary.Option::usual)
                .map(XsltVocabulary.Option::name)
                .toList();
        String name = qualifier + construct.name();
        String start = "<" + name
                + IntStream.range(0, usual.size())
                        .mapToObj(index -> " " + usual.get(index) + "=\"${" + (index + 1) + "}\"")
                        .collect(joining());
        boolean loops = construct.name().matches("for-each.*|iterate|analyze-string|merge-source");
        if (construct.content().equals("none")
                || usual.contains("select") && !loops
                || construct.name().matches("call-template|key|param|next-.*|apply-imports|break")) {
            return start + "/>";
        }
        return start + (construct.name().equals("text") ? ">${0}</" : ">\n  ${0}\n</") + name + ">";
    }

    private Stream<CompletionItem> outputIn(CaretContext.InContent caret) {
        Set<ElementModel> holders = output.holderAt(caret.parent()).models();
        Stream<CompletionItem> values = holders.stream()
                .flatMap(model -> model.value().stream())
                .filter(_ -> !caret.typed().of(analysis.stylesheet().text()).startsWith("<"))
                .flatMap(value -> value.choices().stream()
                        .map(choice -> new CompletionItem(
                                CompletionItem.Kind.VALUE,
                                choice,
                                "",
                                caret.typed().start(),
                                Snippet.literal(choice),
                                () -> new HelpContent(choice, value.helpOf(choice)))));
        Stream<CompletionItem> children = holders.stream()
                .flatMap(holder -> holder.children().stream()
                        .filter(child -> fits(holder, child, caret))
                        .flatMap(child ->
                                proposalOf(child, holder.occursOf(child.name().local()), caret).stream()));
        // The parent is unknown, so this may be the root, or any element at all.
        Stream<CompletionItem> unplaced = holders.isEmpty() || holders.stream().anyMatch(ElementModel::isOpen)
                ? caret.parent().namespaces().values().stream()
                        .distinct()
                        .flatMap(namespace -> analysis.schemaOf(namespace).stream())
                        .flatMap(choice -> choice.schemaModel().paths().stream())
                        .filter(path -> path.size() <= 2 || caret.typed().length() > 1)
                        .flatMap(path -> proposalOf(
                                path.getLast(),
                                path.size() > 1
                                        ? "in "
                                                + path.get(path.size() - 2)
                                                        .name()
                                                        .local()
                                        : "the root",
                                caret)
                                .stream())
                : Stream.empty();
        return Stream.of(values, children, unplaced).flatMap(Function.identity());
    }

    /** Whether an element may stand here. Only siblings that are always written can rule it out. */
    private static boolean fits(ElementModel holder, ElementModel child, CaretContext.InContent caret) {
        String name = child.name().local();
        List<XmlNode> round = caret.parent().outwards().toList();
        return OutputPaths.contentOf(OutputPaths.hostOf(caret.parent()))
                .filter(sibling -> round.contains(sibling.parent())
                        && !sibling.startTag().surrounds(caret.typed().end()))
                .allMatch(sibling -> OutputPaths.nameOf(sibling)
                        .map(other -> sibling.range().start() < caret.typed().start()
                                ? holder.mayFollow(name, other.local())
                                : holder.mayFollow(other.local(), name))
                        .orElse(true));
    }

    private Optional<CompletionItem> proposalOf(ElementModel model, String detail, CaretContext.InContent caret) {
        return caret.parent()
                .qualifierFor(model.name().uri())
                .map(qualifier -> element(
                        caret,
                        CompletionItem.Kind.ELEMENT,
                        qualifier + model.name().local(),
                        detail,
                        ElementSkeleton.of(model, qualifier),
                        model::description));
    }

    Stream<CompletionItem> inTag(CaretContext.InAttributes caret) {
        XmlNode node = caret.node();
        Map<String, String> helps = new LinkedHashMap<>();
        XsltVocabulary.constructOf(node)
                .ifPresent(construct -> construct
                        .attributes()
                        .forEach(
                                option -> helps.put(option.name(), option.help().orElse(construct.help()))));
        if (!node.isXsl()) {
            output.modelsOf(node)
                    .forEach(model -> model.attributes()
                            .forEach(field -> helps.putIfAbsent(
                                    field.name(),
                                    (field.help() + "\n\n" + field.value().description()).strip())));
        }
        String space = Character.isWhitespace(
                        analysis.stylesheet().text().charAt(caret.typed().start() - 1))
                ? ""
                : " ";
        return helps.keySet().stream()
                .filter(name -> node.setting(name).isEmpty())
                .map(name -> new CompletionItem(
                        CompletionItem.Kind.ATTRIBUTE,
                        name,
                        "",
                        caret.typed().start(),
                        space + name + "=\"${1}\"",
                        () -> new HelpContent(name, helps.get(name))));
    }
}
