package dev.sluice.language.assist;

import dev.sluice.core.diagnostic.Words;
import dev.sluice.core.xml.Shape;
import dev.sluice.language.Tag;
import dev.sluice.language.schema.Rule;
import dev.sluice.language.xml.XmlNode;
import dev.sluice.language.xpath.Expr;
import dev.sluice.language.xslt.Analysis;
import dev.sluice.language.xslt.DateUse;
import dev.sluice.language.xslt.Declaration;
import dev.sluice.language.xslt.InputPaths;
import dev.sluice.language.xslt.OutputPaths;
import dev.sluice.language.xslt.Sheet;
import dev.sluice.language.xslt.Symbols;
import dev.sluice.language.xslt.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Explains what is under the pointer. */
public final class Hover {
    private Hover() {}

    public static Optional<Help> at(Analysis analysis, int offset) {
        return analysis.isStylesheet()
                ? declaration(analysis, offset)
                        .or(() -> analysis.sheet().siteAt(offset).flatMap(site -> inExpression(analysis, site, offset)))
                        .or(() -> markup(analysis, offset))
                : markup(analysis, offset);
    }

    private static Optional<Help> declaration(Analysis analysis, int offset) {
        Symbols symbols = new Symbols(analysis);
        return symbols.at(offset)
                .flatMap(symbols::declarationOf)
                .map(found -> new Declaration(found.sheet(), found.node()))
                .map(declaration -> new Help(declaration.source(), declaration.help()));
    }

    private static Optional<Help> inExpression(Analysis analysis, Sheet.Site site, int offset) {
        for (Expr part : site.expression().inwards().toList()) {
            if (part instanceof Expr.Call call && call.nameRange().touches(offset)) {
                return Vocabulary.routineOf(
                                site.node(), call.name(), analysis.documents().stroomVersion())
                        .map(routine -> new Help(routine.signature(), routine.help()));
            } else if (part instanceof Expr.Call call
                    && call.literal(1)
                            .filter(pattern -> pattern.range().touches(offset))
                            .isPresent()) {
                return DateUse.of(analysis, site.node(), call)
                        .map(use -> new Help(
                                use.pattern().value(),
                                use.summary()
                                        + use.better()
                                                .map(better ->
                                                        "\n\nThis reads them all, and Quick Fix puts it in:\n" + better)
                                                .orElse("")));
            }
        }
        return analysis.input().flatMap(input -> {
            List<Help> paths = new ArrayList<>();
            new InputPaths(analysis, input.sample())
                    .walk(site.node(), site.attribute(), offset, site.expression(), (part, _, found) -> {
                        if (part.range().touches(offset)
                                && found.size() == 1
                                && !found.iterator().next().example().isEmpty()) {
                            paths.add(new Help(
                                    part.range().of(analysis.sheet().text()),
                                    valueOf(found.iterator().next(), input.record())));
                        }
                    });
            return paths.reversed().stream().findFirst();
        });
    }

    static String valueOf(Shape shape, Shape record) {
        return shape.in(record)
                .map(own -> own.example().isEmpty()
                        ? "This record has it."
                        : "In this record it is " + Words.quote(own.example()) + ".")
                .orElse("This record does not have it."
                        + (shape.example().isEmpty() ? "" : " In another it is " + Words.quote(shape.example()) + "."));
    }

    private static Optional<Help> markup(Analysis analysis, int offset) {
        XmlNode node = analysis.tree().nodeAt(offset);
        Optional<Vocabulary.Construct> construct = Vocabulary.constructOf(node);
        if (Stream.concat(Stream.of(node.startTag()), node.endTag().stream())
                .anyMatch(tag -> tag.name().touches(offset))) {
            return construct
                    .map(Vocabulary.Construct::help)
                    .or(() -> ruleAt(analysis, offset).map(Rule::description))
                    .map(help -> new Help("<" + node.name() + ">", help));
        }
        return node.startTag().settings().stream()
                .filter(setting -> setting.nameRange().touches(offset))
                .map(Tag.Setting::name)
                .findFirst()
                .flatMap(name -> Stream.concat(
                                construct.stream()
                                        .flatMap(own -> own.attributes().stream())
                                        .filter(option -> option.name().equals(name))
                                        .flatMap(option -> option.help().stream()),
                                ruleAt(analysis, offset).stream()
                                        .flatMap(rule -> rule.attributes().stream())
                                        .filter(field -> field.name().equals(name))
                                        .map(field -> (field.help() + "\n\n"
                                                        + field.value().description())
                                                .strip()))
                        .findFirst()
                        .map(help -> new Help(name, help)));
    }

    /** The schema's declaration of the element that a caret is in. */
    public static Optional<Rule> ruleAt(Analysis analysis, int offset) {
        return new OutputPaths(analysis)
                .rulesOf(analysis.tree().nodeAt(offset)).stream().findFirst();
    }
}
