package dev.sluice.language.check;

import dev.sluice.content.Document;
import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.AttributeFault;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.xml.XercesParsers;
import dev.sluice.language.DocumentAnalysis;
import dev.sluice.language.SplitterCaptures;
import dev.sluice.language.schema.ElementModel;
import dev.sluice.language.xslt.OutputPaths;
import dev.sluice.parsers.ParserCodes;
import dev.sluice.parsers.SplitterCodes;
import dev.sluice.parsers.xml.ConverterCompiler;
import dev.sluice.syntax.MarkupTag;
import dev.sluice.syntax.TextEdit;
import dev.sluice.syntax.xml.DecodedValue;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xml.XmlTree;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.xml.sax.SAXException;

/** The faults of a Data Splitter or a fragment wrapper. */
final class ConverterCheck {
    private static final Pattern REFERENCE = Pattern.compile("'[^']*+'|\\$(?:([a-z][a-zA-Z0-9]*)\\$)?(\\d{0,9})");

    private final DocumentAnalysis analysis;
    private final XmlTree tree;
    private final ProblemCollector collector;
    private final Map<String, XmlNode> variables = new LinkedHashMap<>();
    private final Set<String> read = new HashSet<>();

    ConverterCheck(DocumentAnalysis analysis, ProblemCollector collector) {
        this.analysis = analysis;
        this.collector = collector;
        tree = analysis.tree();
    }

    void run() {
        Document converter = analysis.stylesheet().document();
        tree.elements().stream()
                .filter(node -> node.local().equals("var"))
                .forEach(node -> node.attribute("id").ifPresent(id -> variables.put(id, node)));
        try {
            ConverterCompiler.load(converter, true).hints().forEach(this::place);
            if (ConverterCompiler.isSplitter(converter)) {
                checkSplitter();
            } else {
                checkWrapper();
            }
        } catch (Refusal refusal) {
            refusal.reasons().forEach(this::place);
        }
    }

    /** Marks the attribute at fault, or else the element's name. */
    private void place(Diagnostic diagnostic) {
        Position position = diagnostic.place() instanceof SourceLocation place ? place.position() : Position.UNKNOWN;
        Optional<AttributeFault> attribute =
                diagnostic.attribute() instanceof AttributeFault fault ? Optional.of(fault) : Optional.empty();
        Optional<XmlNode> node = position.isKnown() ? tree.elementAt(position, "") : Optional.of(tree.root());
        Optional<MarkupTag.Setting> setting =
                node.flatMap(found -> attribute.flatMap(fault -> found.setting(fault.name())));
        List<String> allowed = node.stream()
                .flatMap(found -> new OutputPaths(analysis).modelsOf(found).stream())
                .flatMap(model -> model.attributes().stream())
                .map(ElementModel.Field::name)
                .toList();
        if (setting.isEmpty()) {
            collector.add(diagnostic, node.map(found -> found.startTag().name()).orElse(tree.rangeOf(position, "")));
        } else if (attribute.orElseThrow().kind() == AttributeFault.Kind.NOT_ALLOWED) {
            collector.add(
                    diagnostic,
                    setting.get().nameRange(),
                    ProblemCollector.respell(
                            setting.get().nameRange(), setting.get().name(), allowed));
        } else {
            collector.add(
                    diagnostic,
                    setting.get().value(),
                    Stream.of(SourceProblem.Fix.change(setting.get().value(), "true"))
                            .filter(_ -> diagnostic.is(SplitterCodes.BOOLEAN_IGNORED)));
        }
    }

    private void checkSplitter() {
        for (XmlNode node : tree.elements()) {
            Stream.of("name", "value")
                    .flatMap(attribute -> node.setting(attribute).stream())
                    .filter(setting -> node.valueOf(setting).matches("[$'].*"))
                    .forEach(setting -> checkReferences(node, setting));
            node.setting("advance")
                    .ifPresent(advance -> checkCapture(node, Integer.parseInt(node.valueOf(advance)), advance.value()));
            node.setting("minMatch")
                    .filter(least -> Integer.parseInt(node.valueOf(least)) > 1)
                    .ifPresent(least -> collector.add(
                            SplitterCodes.MIN_MATCH.hint("This will log errors on good data."), least.value()));
            if (node.attribute("reverse").equals(Optional.of("true"))
                    && node.attribute("matchOrder").equals(Optional.of("any"))) {
                collector.add(
                        SplitterCodes.REVERSE_ANY.error(SplitterCodes.REVERSE_ANY.meaning()),
                        node.startTag().name());
            }
        }
        variables.forEach((id, node) -> {
            if (!read.contains(id)) {
                collector.add(
                        CheckCodes.UNUSED.hint("Nothing reads the variable " + id + "."),
                        node.setting("id").orElseThrow().value(),
                        SourceProblem.Fix.of(
                                "Remove " + id, new TextEdit(tree.lines().withLines(node.range()), "")));
            }
        });
    }

    private void checkReferences(XmlNode node, MarkupTag.Setting setting) {
        DecodedValue value = new DecodedValue(tree.text(), setting.value());
        for (Matcher reference = REFERENCE.matcher(value.value()); reference.find(); ) {
            String id = Objects.toString(reference.group(1), "");
            read.add(id);
            if (reference.group(2) != null && !reference.group(2).isEmpty()) {
                checkCapture(
                        variables.getOrDefault(id, node),
                        Integer.parseInt(reference.group(2)),
                        value.rangeOf(reference.start(), reference.end()));
            }
        }
    }

    private void checkCapture(XmlNode action, int number, Range range) {
        SplitterCaptures.of(action)
                .filter(captures -> number >= captures.size())
                .ifPresent(captures -> collector.add(
                        SplitterCodes.NO_SUCH_CAPTURE.error("There is no capture $" + number
                                + ": the last that its expression has is $" + (captures.size() - 1) + "."),
                        range));
    }

    private void checkWrapper() {
        Optional<SAXException> fault = XercesParsers.faultIn(tree.text());
        if (fault.isPresent()) {
            collector.add(
                    ParserCodes.CONVERTER_INVALID.fatal("The wrapper is not well-formed XML: "
                            + MessageText.sentence(fault.get().getMessage())),
                    tree.rangeOf(
                            XercesParsers.placeOf(fault.get(), SourceLocation.inFile(""))
                                    .position(),
                            ""));
        } else if (!tree.root().content().of(tree.text()).contains("&")) {
            collector.add(
                    ParserCodes.CONVERTER_INVALID.warning(
                            "The wrapper never refers to its entity, as with &fragment;, so the input is never read."),
                    tree.root().startTag().name());
        }
    }
}
