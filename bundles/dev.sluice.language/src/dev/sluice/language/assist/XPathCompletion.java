package dev.sluice.language.assist;

import static java.util.stream.Collectors.joining;

import dev.sluice.content.DocumentType;
import dev.sluice.core.Range;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.tape.XmlName;
import dev.sluice.core.xml.SampleField;
import dev.sluice.core.xml.XPathText;
import dev.sluice.language.DocumentAnalysis;
import dev.sluice.language.SampleFacts;
import dev.sluice.language.program.XsltDeclaration;
import dev.sluice.language.snippet.Snippet;
import dev.sluice.language.xslt.InputPaths;
import dev.sluice.language.xslt.SymbolResolver;
import dev.sluice.language.xslt.XsltEdits;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xpath.XPathNode;
import dev.sluice.syntax.xpath.XPathParser;
import dev.sluice.syntax.xslt.ParsedStylesheet;
import dev.sluice.syntax.xslt.XsltVocabulary;
import dev.sluice.xslt.date.DatePatterns;
import java.time.ZoneId;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Completes an XPath expression. It parses only the text before the caret, with a letter appended to stand for the name
 * being typed.
 */
final class XPathCompletion {
    private static final int DEEPEST_PATH = 4;
    private static final int MOST_PATHS = 500;
    private static final List<String> STREAM_HEADERS =
            List.of("Feed", "StreamType", "CreatedTime", "EffectiveTime", "Pipeline");
    private static final List<String> AXES = List.of(
            "ancestor::",
            "descendant::",
            "following-sibling::",
            "parent::",
            "preceding-sibling::",
            "self::",
            "text()",
            "node()");

    private final DocumentAnalysis analysis;
    private final SymbolResolver symbols;
    private final ParsedStylesheet.Site site;
    private final XmlNode node;
    private final int offset;
    private final int end;
    private final XPathNode expression;
    /** For each part of the expression, the fields that it starts from, and those that it finds. */
    private final Map<XPathNode, Set<SampleField>> from = new IdentityHashMap<>();

    private final Map<XPathNode, Set<SampleField>> found = new IdentityHashMap<>();
    private final SampleField record;

    XPathCompletion(DocumentAnalysis analysis, ParsedStylesheet.Site site, int offset) {
        this.analysis = analysis;
        this.site = site;
        this.offset = offset;
        symbols = new SymbolResolver(analysis);
        node = site.node();
        String typed = analysis.stylesheet().text().substring(site.range().start(), offset) + "x";
        end = typed.length();
        expression = XPathParser.parse(typed, new Range(0, end));
        Optional<SampleFacts.Input> input = analysis.input();
        record = input.map(SampleFacts.Input::record).orElse(SampleField.document());
        input.ifPresent(known -> new InputPaths(analysis, known.sample())
                .walk(node, site.attribute(), offset, expression, (part, before, after) -> {
                    from.put(part, before);
                    found.put(part, after);
                }));
    }

    Stream<CompletionItem> all() {
        return expression.inwards().filter(part -> part.range().end() == end).flatMap(part -> switch (part) {
            case XPathNode.Variable variable -> variables(startOf(variable.range()));
            case XPathNode.Step step -> atStep(step);
            case XPathNode.Call call
            when !call.operands().isEmpty()
                    && call.operands().getLast() instanceof XPathNode.Str text
                    && text.inside().end() == end -> arguments(call, startOf(text.inside()));
            case XPathNode.Operation test
            when test.operator().matches("!?=|eq|ne")
                    && test.operands().getLast() instanceof XPathNode.Str text
                    && text.inside().end() == end ->
                comparedWith(found.getOrDefault(test.operands().getFirst(), Set.of()), startOf(text.inside()));
            default -> Stream.empty();
        });
    }

    private int startOf(Range inExpression) {
        return site.range().start() + inExpression.start();
    }

    private String escaped(String xpath) {
        return Snippet.literal(XsltEdits.escaped(node, offset, xpath));
    }

    private Stream<CompletionItem> atStep(XPathNode.Step step) {
        Set<SampleField> context = from.getOrDefault(step, Set.of());
        if (step.range().start() < step.nameRange().start()) {
            return context.stream()
                    .flatMap(field -> InputPaths.along(field, step.axis()))
                    .map(field -> field(field, stepTo(field).replaceFirst("^@", ""), startOf(step.nameRange())));
        }
        int start = startOf(step.range());
        boolean first =
                expression.inwards().noneMatch(part -> part instanceof XPathNode.Path path && path.right() == step);
        boolean pattern = InputPaths.isPattern(site.attribute());
        Stream<CompletionItem> paths = context.stream()
                .flatMap(field -> pathsFrom(field, "", pattern ? 1 : DEEPEST_PATH, start))
                .limit(MOST_PATHS);
        return Stream.of(
                        paths,
                        first ? variables(start) : Stream.<CompletionItem>empty(),
                        first || offset > start ? functions(start) : Stream.<CompletionItem>empty(),
                        AXES.stream()
                                .map(axis -> CompletionItem.word(CompletionItem.Kind.INSTRUCTION, axis, "", start, "")))
                .flatMap(Function.identity());
    }

    /** A field that only carries a value is proposed as the path to that value. */
    private Stream<CompletionItem> pathsFrom(SampleField parent, String above, int depth, int start) {
        return parent.children()
                .filter(child -> above.isEmpty() || !child.isKey())
                .flatMap(child -> {
                    String path = above + stepTo(child);
                    boolean carrier = depth > 1
                            && valueHolderOf(child) != child
                            && child.children().allMatch(SampleField::isAttribute);
                    return Stream.concat(
                            carrier ? Stream.empty() : Stream.of(field(child, path, start)),
                            depth > 1 ? pathsFrom(child, path + "/", depth - 1, start) : Stream.empty());
                });
    }

    private String stepTo(SampleField field) {
        XmlName name = field.name();
        String unprefixed = field.isAttribute() ? "" : InputPaths.defaultNamespaceAt(node);
        String qualifier = name.uri().equals(unprefixed)
                ? ""
                : node.namespaces().keySet().stream()
                                .filter(prefix -> !prefix.isEmpty()
                                        && node.namespaces().get(prefix).equals(name.uri()))
                                .findFirst()
                                .orElse("*")
                        + ":";
        return XPathText.step((field.isAttribute() ? "@" : "") + qualifier + name.local(), field.key());
    }

    private static SampleField valueHolderOf(SampleField field) {
        return field.children()
                .filter(child -> child.isAttribute() && child.name().local().equalsIgnoreCase("value"))
                .findFirst()
                .orElse(field);
    }

    private CompletionItem field(SampleField field, String path, int start) {
        return field(field, path, start, escaped(path));
    }

    private CompletionItem field(SampleField field, String label, int start, String body) {
        SampleField holder = valueHolderOf(field);
        return new CompletionItem(
                CompletionItem.Kind.FIELD,
                label,
                holder.in(record)
                        .map(SampleField::example)
                        .map(MessageText::visible)
                        .orElse("not in this record"),
                start,
                body,
                () -> new HelpContent(label, HoverProvider.valueOf(holder, record)));
    }

    /**
     * Proposes strings to compare with. For a key attribute these are the names of the fields. For anything else they
     * are its values, or an example if it has many.
     */
    private Stream<CompletionItem> comparedWith(Set<SampleField> fields, int start) {
        return fields.stream()
                .flatMap(field -> field.parent()
                        .filter(_ -> field.isKey())
                        .map(owner -> Stream.of(field(
                                owner,
                                owner.key().orElseThrow().value(),
                                start,
                                inString(owner.key().orElseThrow().value()))))
                        .orElseGet(() -> Stream.concat(
                                        field.in(record).map(SampleField::example).stream(),
                                        field.hasMoreValues() ? Stream.of(field.example()) : field.values().stream())
                                .distinct()
                                .filter(example -> !example.isEmpty())
                                .map(example -> text(example, "in the sample", start))));
    }

    private String inString(String value) {
        return escaped(XPathText.insideLiteral(value, '\''));
    }

    private CompletionItem text(String value, String detail, int start) {
        return new CompletionItem(
                CompletionItem.Kind.VALUE, value, detail, start, inString(value), () -> new HelpContent(value, detail));
    }

    private Stream<CompletionItem> arguments(XPathNode.Call call, int start) {
        SampleFacts facts = analysis.facts();
        return switch ((call.name().equals("key") ? "key" : XsltVocabulary.stroomName(node, call))
                + call.operands().size()) {
            case "lookup1", "bitmap-lookup1" ->
                Stream.concat(facts.maps().stream(), writtenMaps()).map(map -> text(map, "map", start));
            case "dictionary1" ->
                analysis.documents().all(DocumentType.DICTIONARY).stream()
                        .map(dictionary -> text(dictionary.name(), "dictionary", start));
            case "meta1", "feed-attribute1" ->
                Stream.concat(
                        facts.headers().entrySet().stream()
                                .map(header -> text(header.getKey(), header.getValue(), start)),
                        STREAM_HEADERS.stream().map(key -> text(key, "of the stream", start)));
            case "get1" ->
                analysis.related().stream()
                        .flatMap(ParsedStylesheet::sites)
                        .flatMap(other -> other.expression()
                                .inwards()
                                .flatMap(part -> part instanceof XPathNode.Call put
                                                && XsltVocabulary.stroomName(other.node(), put)
                                                        .equals("put")
                                        ? put.literal(0).stream()
                                        : Stream.empty()))
                        .map(key -> text(key.value(), "put", start));
            case "key1" ->
                symbols.globals("key")
                        .map(key -> new CompletionItem(
                                CompletionItem.Kind.VARIABLE,
                                key.name(),
                                "key",
                                start,
                                key.name(),
                                () -> new HelpContent(key.source(), key.help())));
            case "log1" -> Stream.of("INFO", "WARN", "ERROR", "FATAL").map(severity -> text(severity, "", start));
            case "format-date2", "parse-dateTime2" ->
                found.getOrDefault(call.operands().getFirst(), Set.of()).stream()
                        .flatMap(field -> new DatePatterns(facts.created())
                                .best(List.of(field.example())).stream()
                                        .limit(1)
                                        .map(pattern -> text(pattern, "reads " + field.example(), start)));
            case "format-date3", "format-date5", "parse-dateTime3", "format-dateTime3" ->
                Stream.concat(
                                Stream.of("UTC", "GMT/BST"),
                                ZoneId.getAvailableZoneIds().stream().sorted())
                        .map(zone -> text(zone, "zone", start));
            default -> Stream.empty();
        };
    }

    /** The names of the maps that the project's reference translations write. */
    private Stream<String> writtenMaps() {
        Pattern map = Pattern.compile("<(?:\\w+:)?map>([\\w -]+)</");
        return analysis.documents().all(DocumentType.XSLT).stream()
                .flatMap(other -> map.matcher(other.text()).results())
                .map(written -> written.group(1).strip());
    }

    private Stream<CompletionItem> variables(int start) {
        Stream<CompletionItem> bound = expression
                .inwards()
                .flatMap(part -> part instanceof XPathNode.Binding binding
                                && binding.body().range().end() == end
                        ? Stream.of(CompletionItem.word(
                                CompletionItem.Kind.VARIABLE,
                                "$" + binding.variable().name(),
                                "",
                                start,
                                ""))
                        : Stream.empty());
        return Stream.concat(
                bound,
                symbols.variablesAt(node, offset)
                        .filter(variable -> !variable.name().isEmpty())
                        .map(variable -> new CompletionItem(
                                CompletionItem.Kind.VARIABLE,
                                "$" + variable.name(),
                                variable.stylesheet() == analysis.stylesheet()
                                        ? variable.node().local()
                                        : variable.stylesheet().document().name(),
                                start,
                                "$" + variable.name(),
                                () -> new HelpContent(variable.source(), variable.help()))));
    }

    private Stream<CompletionItem> functions(int start) {
        Stream<CompletionItem> own = symbols.globals("function").map(function -> {
            List<String> parameters =
                    function.parameters().stream().map(XsltDeclaration::name).toList();
            return new CompletionItem(
                    CompletionItem.Kind.FUNCTION,
                    function.name(),
                    "(" + String.join(", ", parameters) + ")",
                    start,
                    callOf(function.name(), parameters),
                    () -> new HelpContent(function.source(), function.help()));
        });
        return Stream.concat(
                own,
                XsltVocabulary.functionsIn(analysis.documents().stroomVersion()).map(routine -> {
                    Optional<String> declared = routine.prefix().isEmpty()
                            ? Optional.of("")
                            : node.qualifierFor(routine.namespace()).filter(qualifier -> !qualifier.isEmpty());
                    String name = declared.orElse(routine.prefix() + ":") + routine.local();
                    return new CompletionItem(
                            CompletionItem.Kind.FUNCTION,
                            name,
                            "(" + String.join(", ", routine.required()) + ")",
                            start,
                            callOf(name, routine.required()),
                            () -> new HelpContent(routine.signature(), routine.help()),
                            declared.isPresent() || node == analysis.tree().root()
                                    ? List.of()
                                    : XsltEdits.declare(analysis.tree(), routine.prefix(), routine.namespace()));
                }));
    }

    private static String callOf(String name, List<String> parameters) {
        return name
                + IntStream.range(0, parameters.size())
                        .mapToObj(index -> "${" + (index + 1) + ":" + parameters.get(index) + "}")
                        .collect(joining(", ", "(", ")"));
    }
}
