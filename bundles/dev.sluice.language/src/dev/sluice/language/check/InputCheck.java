package dev.sluice.language.check;

import static java.util.stream.Collectors.toSet;

import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.Words;
import dev.sluice.core.tape.Attribute;
import dev.sluice.core.tape.Name;
import dev.sluice.core.xml.Shape;
import dev.sluice.language.Edit;
import dev.sluice.language.Spelling;
import dev.sluice.language.Tag;
import dev.sluice.language.xml.Decoded;
import dev.sluice.language.xml.XmlNode;
import dev.sluice.language.xpath.Expr;
import dev.sluice.language.xslt.Analysis;
import dev.sluice.language.xslt.Evidence;
import dev.sluice.language.xslt.InputPaths;
import dev.sluice.language.xslt.Sheet;
import dev.sluice.language.xslt.Writing;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Paths that find nothing anywhere in the sample. */
final class InputCheck {
    private final Analysis analysis;
    private final Evidence.Input input;
    private final Findings findings;

    InputCheck(Analysis analysis, Evidence.Input input, Findings findings) {
        this.analysis = analysis;
        this.input = input;
        this.findings = findings;
    }

    void run() {
        if (hasWrongNamespace() || !input.whole() || input.sample().isCutShort()) {
            return;
        }
        InputPaths paths = new InputPaths(analysis, input.sample());
        // A pattern that matches nothing may be meant for a tree that the stylesheet makes.
        analysis.sheet()
                .sites()
                .forEach(site -> paths.walk(
                        site.node(), site.attribute(), site.range().start(), site.expression(), (part, from, found) -> {
                            if (part instanceof Expr.Step step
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
        Set<String> patterns = analysis.sheet()
                .sites()
                .filter(site -> site.attribute().equals("match")
                        && InputPaths.defaultNamespaceAt(site.node()).equals(stated))
                .flatMap(site -> site.expression().inwards())
                .flatMap(part -> part instanceof Expr.Step step && step.axis().equals("child")
                        ? Stream.of(step.test())
                        : Stream.empty())
                .collect(toSet());
        List<Name> named = input.sample()
                .inwards()
                .filter(shape ->
                        !shape.isAttribute() && patterns.contains(shape.name().local()))
                .map(Shape::name)
                .toList();
        if (named.isEmpty() || named.stream().anyMatch(name -> name.uri().equals(stated))) {
            return false;
        }
        String actual = named.getFirst().uri();
        Optional<Range> value = root.setting("xpath-default-namespace").map(Tag.Setting::value);
        findings.add(
                CheckCodes.INPUT_NAMESPACE.warning(
                        "The sample's " + named.getFirst().local() + " is in "
                                + (actual.isEmpty() ? "no namespace" : "the namespace " + actual)
                                + ", so no template matches it."),
                value.filter(range -> range.length() > 0).orElse(root.startTag().name()),
                Problem.Fix.of(
                        "Set xpath-default-namespace to " + Words.quote(actual),
                        value.map(range -> new Edit(range, Decoded.escape(actual, '"')))
                                .orElse(Writing.addAttribute(
                                        analysis.tree(),
                                        root,
                                        "xpath-default-namespace=\"" + Decoded.escape(actual, '"') + "\""))));
        return true;
    }

    private void checkStep(Expr.Step step, Set<Shape> from) {
        List<String> known = from.stream()
                .flatMap(shape -> InputPaths.along(shape, step.axis()))
                .map(shape -> shape.name().local())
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
                    Spelling.nearest(local, known)
                            .map(meant -> Problem.Fix.change(
                                    new Range(
                                            step.nameRange().end() - local.length(),
                                            step.nameRange().end()),
                                    meant)));
        }
    }

    private void checkField(Sheet.Site site, String attribute, Expr.Str wanted, Set<Shape> from) {
        List<String> known = from.stream()
                .flatMap(shape -> shape.key().stream())
                .filter(key -> key.name().qualified().equals(attribute))
                .map(Attribute::value)
                .toList();
        if (!known.isEmpty() && !known.contains(wanted.value())) {
            report(
                    "the field " + Words.quote(wanted.value()),
                    wanted.range(),
                    Spelling.nearest(wanted.value(), known)
                            .map(meant -> Problem.Fix.of(
                                    "Change to " + Writing.quoted(meant),
                                    new Edit(
                                            wanted.range(),
                                            Writing.escaped(
                                                    site.node(), wanted.range().start(), Writing.quoted(meant))))));
        }
    }

    /** A sample need not have every field, so it is a warning only if the sample has one that is nearly the same. */
    private void report(String what, Range range, Optional<Problem.Fix> cure) {
        String message = "No record of the sample has " + what + " here.";
        findings.add(
                cure.isPresent() ? CheckCodes.FIELD_ABSENT.warning(message) : CheckCodes.FIELD_ABSENT.hint(message),
                range,
                cure.stream());
    }
}
