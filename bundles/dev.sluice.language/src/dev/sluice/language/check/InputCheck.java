package dev.sluice.language.check;

import static java.util.stream.Collectors.toSet;

import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.tape.XmlAttribute;
import dev.sluice.core.tape.XmlName;
import dev.sluice.core.xml.SampleField;
import dev.sluice.core.xml.XPathText;
import dev.sluice.core.xml.XmlEscaper;
import dev.sluice.language.DocumentAnalysis;
import dev.sluice.language.SampleFacts;
import dev.sluice.language.xslt.InputPaths;
import dev.sluice.language.xslt.XsltEdits;
import dev.sluice.syntax.MarkupTag;
import dev.sluice.syntax.TextEdit;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xpath.XPathNode;
import dev.sluice.syntax.xslt.ParsedStylesheet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reports the paths that select nothing anywhere in the sample. */
final class InputCheck {
    private final DocumentAnalysis analysis;
    private final SampleFacts.Input input;
    private final ProblemCollector collector;

    InputCheck(DocumentAnalysis analysis, SampleFacts.Input input, ProblemCollector collector) {
        this.analysis = analysis;
        this.input = input;
        this.collector = collector;
    }

    void run() {
        if (hasWrongNamespace() || !input.whole() || input.sample().isCutShort()) {
            return;
        }
        InputPaths paths = new InputPaths(analysis, input.sample());
        // A pattern that matches nothing may be meant for a tree that the stylesheet makes.
        analysis.stylesheet()
                .sites()
                .filter(site -> !site.range().of(analysis.tree().text()).contains(XPathText.OPTIONAL))
                .forEach(site -> paths.walk(
                        site.node(), site.attribute(), site.range().start(), site.expression(), (part, from, found) -> {
                            if (part instanceof XPathNode.Step step
                                    && found.isEmpty()
                                    && !from.isEmpty()
                                    && !InputPaths.isPattern(site.attribute())) {
                                checkStep(step, from);
                            }
                            InputPaths.keyTestOf(part)
                                    .ifPresent(test -> checkField(site, test.getKey(), test.getValue(), from));
                        }));
    }

    private boolean hasWrongNamespace() {
        XmlNode root = analysis.tree().root();
        String stated = InputPaths.defaultNamespaceAt(root);
        Set<String> patterns = analysis.stylesheet()
                .sites()
                .filter(site -> site.attribute().equals("match")
                        && InputPaths.defaultNamespaceAt(site.node()).equals(stated))
                .flatMap(site -> site.expression().inwards())
                .flatMap(part ->
                        part instanceof XPathNode.Step step && step.axis().equals("child")
                                ? Stream.of(step.test())
                                : Stream.empty())
                .collect(toSet());
        List<XmlName> named = input.sample()
                .inwards()
                .filter(field ->
                        !field.isAttribute() && patterns.contains(field.name().local()))
                .map(SampleField::name)
                .toList();
        if (named.isEmpty() || named.stream().anyMatch(name -> name.uri().equals(stated))) {
            return false;
        }
        String actual = named.getFirst().uri();
        Optional<Range> value = root.setting("xpath-default-namespace").map(MarkupTag.Setting::value);
        collector.add(
                CheckCodes.INPUT_NAMESPACE.warning(
                        "The sample's " + named.getFirst().local() + " is in "
                                + (actual.isEmpty() ? "no namespace" : "the namespace " + actual)
                                + ", so no template matches it."),
                value.filter(range -> range.length() > 0).orElse(root.startTag().name()),
                SourceProblem.Fix.of(
                        "Set xpath-default-namespace to " + MessageText.quote(actual),
                        value.map(range -> new TextEdit(range, XmlEscaper.codeAttribute(actual, '"')))
                                .orElse(XsltEdits.addAttribute(
                                        analysis.tree(),
                                        root,
                                        "xpath-default-namespace=\"" + XmlEscaper.codeAttribute(actual, '"') + "\""))));
        return true;
    }

    private void checkStep(XPathNode.Step step, Set<SampleField> from) {
        List<String> known = from.stream()
                .flatMap(field -> InputPaths.along(field, step.axis()))
                .map(field -> field.name().local())
                .distinct()
                .toList();
        // An empty field has no value attribute, and null is how some write the empty sequence.
        if (step.axis().matches("child|attribute")
                && step.test().matches("[^*()]+")
                && !step.test().matches("value|null")) {
            String local = XmlNode.localOf(step.test());
            report(
                    (step.axis().equals("child") ? "an element " : "an attribute ") + step.test(),
                    step.nameRange(),
                    SpellingSuggestions.nearest(local, known)
                            .map(meant -> SourceProblem.Fix.change(
                                    new Range(
                                            step.nameRange().end() - local.length(),
                                            step.nameRange().end()),
                                    meant)));
        }
    }

    private void checkField(ParsedStylesheet.Site site, String attribute, XPathNode.Str wanted, Set<SampleField> from) {
        List<String> known = from.stream()
                .flatMap(field -> field.key().stream())
                .filter(key -> key.name().qualified().equals(attribute))
                .map(XmlAttribute::value)
                .toList();
        if (!known.isEmpty() && !known.contains(wanted.value())) {
            report(
                    "the field " + MessageText.quote(wanted.value()),
                    wanted.range(),
                    SpellingSuggestions.nearest(wanted.value(), known)
                            .map(meant -> SourceProblem.Fix.of(
                                    "Change to " + XPathText.literal(meant),
                                    new TextEdit(
                                            wanted.range(),
                                            XsltEdits.escaped(
                                                    site.node(), wanted.range().start(), XPathText.literal(meant))))));
        }
    }

    /** A sample need not have every field, so it is a warning only if the sample has one that is nearly the same. */
    private void report(String what, Range range, Optional<SourceProblem.Fix> cure) {
        String message = "No record of the sample has " + what + " here.";
        collector.add(
                cure.isPresent() ? CheckCodes.FIELD_ABSENT.warning(message) : CheckCodes.FIELD_ABSENT.hint(message),
                range,
                cure.stream());
    }
}
