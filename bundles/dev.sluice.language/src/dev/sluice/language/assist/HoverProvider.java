package dev.sluice.language.assist;

import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.xml.SampleField;
import dev.sluice.language.DocumentAnalysis;
import dev.sluice.language.program.XsltDeclaration;
import dev.sluice.language.schema.ElementModel;
import dev.sluice.language.xslt.DateUse;
import dev.sluice.language.xslt.InputPaths;
import dev.sluice.language.xslt.OutputPaths;
import dev.sluice.language.xslt.SymbolResolver;
import dev.sluice.syntax.MarkupTag;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xpath.XPathNode;
import dev.sluice.syntax.xslt.ParsedStylesheet;
import dev.sluice.syntax.xslt.XsltVocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Explains what is under the pointer. */
public final class HoverProvider {
    private HoverProvider() {}

    public static Optional<HelpContent> at(DocumentAnalysis analysis, int offset) {
        return analysis.isStylesheet()
                ? declaration(analysis, offset)
                        .or(() -> analysis.stylesheet()
                                .siteAt(offset)
                                .flatMap(site -> inExpression(analysis, site, offset)))
                        .or(() -> markup(analysis, offset))
                : markup(analysis, offset);
    }

    private static Optional<HelpContent> declaration(DocumentAnalysis analysis, int offset) {
        SymbolResolver symbols = new SymbolResolver(analysis);
        return symbols.at(offset)
                .flatMap(symbols::declarationOf)
                .map(found -> new XsltDeclaration(found.stylesheet(), found.node()))
                .map(declaration -> new HelpContent(declaration.source(), declaration.help()));
    }

    private static Optional<HelpContent> inExpression(
            DocumentAnalysis analysis, ParsedStylesheet.Site site, int offset) {
        for (XPathNode part : site.expression().inwards().toList()) {
            if (part instanceof XPathNode.Call call && call.nameRange().touches(offset)) {
                return XsltVocabulary.routineOf(
                                site.node(), call.name(), analysis.documents().stroomVersion())
                        .map(routine -> new HelpContent(routine.signature(), routine.help()));
            } else if (part instanceof XPathNode.Call call
                    && call.literal(1)
                            .filter(pattern -> pattern.range().touches(offset))
                            .isPresent()) {
                return DateUse.of(analysis, site.node(), call)
                        .map(use -> new HelpContent(
                                use.pattern().value(),
                                use.summary()
                                        + use.better()
                                                .map(better ->
                                                        "\n\nThis reads them all, and Quick Fix puts it in:\n" + better)
                                                .orElse("")));
            }
        }
        return analysis.input().flatMap(input -> {
            List<HelpContent> paths = new ArrayList<>();
            new InputPaths(analysis, input.sample())
                    .walk(site.node(), site.attribute(), offset, site.expression(), (part, _, found) -> {
                        if (part.range().touches(offset)
                                && found.size() == 1
                                && !found.iterator().next().example().isEmpty()) {
                            paths.add(new HelpContent(
                                    part.range().of(analysis.stylesheet().text()),
                                    valueOf(found.iterator().next(), input.record())));
                        }
                    });
            return paths.reversed().stream().findFirst();
        });
    }

    static String valueOf(SampleField field, SampleField record) {
        return field.in(record)
                .map(own -> own.example().isEmpty()
                        ? "This record has it."
                        : "In this record it is " + MessageText.quote(own.example()) + ".")
                .orElse("This record does not have it."
                        + (field.example().isEmpty()
                                ? ""
                                : " In another it is " + MessageText.quote(field.example()) + "."));
    }

    private static Optional<HelpContent> markup(DocumentAnalysis analysis, int offset) {
        XmlNode node = analysis.tree().nodeAt(offset);
        Optional<XsltVocabulary.Construct> construct = XsltVocabulary.constructOf(node);
        if (Stream.concat(Stream.of(node.startTag()), node.endTag().stream())
                .anyMatch(tag -> tag.name().touches(offset))) {
            return construct
                    .map(XsltVocabulary.Construct::help)
                    .or(() -> modelAt(analysis, offset).map(ElementModel::description))
                    .map(help -> new HelpContent("<" + node.name() + ">", help));
        }
        return node.startTag().settings().stream()
                .filter(setting -> setting.nameRange().touches(offset))
                .map(MarkupTag.Setting::name)
                .findFirst()
                .flatMap(name -> Stream.concat(
                                construct.stream()
                                        .flatMap(own -> own.attributes().stream())
                                        .filter(option -> option.name().equals(name))
                                        .flatMap(option -> option.help().stream()),
                                modelAt(analysis, offset).stream()
                                        .flatMap(model -> model.attributes().stream())
                                        .filter(field -> field.name().equals(name))
                                        .map(field -> (field.help() + "\n\n"
                                                        + field.value().description())
                                                .strip()))
                        .findFirst()
                        .map(help -> new HelpContent(name, help)));
    }

    /** The schema's declaration of the element that a caret is in. */
    public static Optional<ElementModel> modelAt(DocumentAnalysis analysis, int offset) {
        return new OutputPaths(analysis)
                .modelsOf(analysis.tree().nodeAt(offset)).stream().findFirst();
    }
}
