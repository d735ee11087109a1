package dev.sluice.language.assist;

import static java.util.stream.Collectors.joining;

import dev.sluice.language.schema.Rule;
import dev.sluice.language.schema.Skeleton;
import dev.sluice.language.snippet.Snippet;
import dev.sluice.language.xml.Caret;
import dev.sluice.language.xml.XmlNode;
import dev.sluice.language.xslt.Analysis;
import dev.sluice.language.xslt.OutputPaths;
import dev.sluice.language.xslt.Vocabulary;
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
    private final Analysis analysis;
    private final OutputPaths output;

    MarkupCompletion(Analysis analysis) {
        this.analysis = analysis;
        output = new OutputPaths(analysis);
    }

    Stream<Proposal> inContent(Caret.InContent caret) {
        XmlNode parent = caret.parent();
        Optional<Vocabulary.Construct> construct = Vocabulary.constructOf(parent);
        boolean body = !parent.isDocument()
                && construct.filter(own -> !own.content().equals("body")).isEmpty();
        if (parent.is("message")) {
            return Stream.concat(
                    Stream.of("info", "warn", "error", "fatal")
                            .map(severity -> element(
                                    caret,
                                    Proposal.Kind.ELEMENT,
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

    /** Where the tag is whole already, only its name changes. */
    private static Proposal element(
            Caret.InContent caret, Proposal.Kind kind, String name, String detail, String body, Supplier<String> help) {
        return new Proposal(
                kind,
                name,
                detail,
                caret.typed().start(),
                caret.begun().isPresent() ? "<" + name : body,
                () -> new Help("<" + name + ">", help.get()));
    }

    private Stream<Proposal> instructions(Caret.InContent caret, boolean body) {
        XmlNode parent = caret.parent();
        Set<String> places = new HashSet<>(List.of(
                parent.isDocument()
                        ? "document"
                        : parent.is("stylesheet", "transform") ? "top" : parent.isXsl() ? parent.local() : "",
                body ? "body" : ""));
        String qualifier = parent.qualifierFor(NamespaceConstant.XSLT).orElse("xsl:");
        return Vocabulary.CONSTRUCTS.stream()
                .filter(construct -> !Collections.disjoint(construct.places(), places))
                .map(construct -> element(
                        caret,
                        Proposal.Kind.INSTRUCTION,
                        qualifier + construct.name(),
                        "",
                        bodyOf(construct, qualifier),
                        construct::help));
    }

    private static String bodyOf(Vocabulary.Construct construct, String qualifier) {
        List<String> usual = construct.attributes().stream()
                .filter(Vocabulary.Option::usual)
                .map(Vocabulary.Option::name)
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

    private Stream<Proposal> outputIn(Caret.InContent caret) {
        Set<Rule> holders = output.holderAt(caret.parent()).rules();
        Stream<Proposal> values = holders.stream()
                .flatMap(rule -> rule.value().stream())
                .filter(_ -> !caret.typed().of(analysis.sheet().text()).startsWith("<"))
                .flatMap(value -> value.choices().stream()
                        .map(choice -> new Proposal(
                                Proposal.Kind.VALUE,
                                choice,
                                "",
                                caret.typed().start(),
                                Snippet.literal(choice),
                                () -> new Help(choice, value.helpOf(choice)))));
        Stream<Proposal> children = holders.stream()
                .flatMap(holder -> holder.children().stream()
                        .filter(child -> fits(holder, child, caret))
                        .flatMap(child ->
                                proposalOf(child, holder.occursOf(child.name().local()), caret).stream()));
        // With no holder known, this may be the root, or any element at all.
        Stream<Proposal> unplaced = holders.isEmpty() || holders.stream().anyMatch(Rule::isOpen)
                ? caret.parent().namespaces().values().stream()
                        .distinct()
                        .flatMap(namespace -> analysis.grammarOf(namespace).stream())
                        .flatMap(choice -> choice.grammar().paths().stream())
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

    /** Only the siblings that are sure to be written rule anything out. */
    private static boolean fits(Rule holder, Rule child, Caret.InContent caret) {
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

    private Optional<Proposal> proposalOf(Rule rule, String detail, Caret.InContent caret) {
        return caret.parent()
                .qualifierFor(rule.name().uri())
                .map(qualifier -> element(
                        caret,
                        Proposal.Kind.ELEMENT,
                        qualifier + rule.name().local(),
                        detail,
                        Skeleton.of(rule, qualifier),
                        rule::description));
    }

    Stream<Proposal> inTag(Caret.InAttributes caret) {
        XmlNode node = caret.node();
        Map<String, String> helps = new LinkedHashMap<>();
        Vocabulary.constructOf(node)
                .ifPresent(construct -> construct
                        .attributes()
                        .forEach(
                                option -> helps.put(option.name(), option.help().orElse(construct.help()))));
        if (!node.isXsl()) {
            output.rulesOf(node)
                    .forEach(rule -> rule.attributes()
                            .forEach(field -> helps.putIfAbsent(
                                    field.name(),
                                    (field.help() + "\n\n" + field.value().description()).strip())));
        }
        String space = Character.isWhitespace(
                        analysis.sheet().text().charAt(caret.typed().start() - 1))
                ? ""
                : " ";
        return helps.keySet().stream()
                .filter(name -> node.setting(name).isEmpty())
                .map(name -> new Proposal(
                        Proposal.Kind.ATTRIBUTE,
                        name,
                        "",
                        caret.typed().start(),
                        space + name + "=\"${1}\"",
                        () -> new Help(name, helps.get(name))));
    }
}
