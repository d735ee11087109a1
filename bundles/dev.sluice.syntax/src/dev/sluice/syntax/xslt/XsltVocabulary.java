package dev.sluice.syntax.xslt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.sluice.content.BuiltInLibrary;
import dev.sluice.core.StroomVersion;
import dev.sluice.syntax.xml.XmlNode;
import dev.sluice.syntax.xpath.XPathNode;
import dev.sluice.xslt.function.FunctionCatalogue;
import dev.sluice.xslt.function.StroomFunction;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.sf.saxon.lib.NamespaceConstant;

/** The elements and standard functions of XSLT, read from the tables beside this class. */
public final class XsltVocabulary {
    /** The namespaces that are mostly given these prefixes. */
    public static final Map<String, String> USUAL_PREFIXES = Map.of(
            "stroom",
            StroomFunction.NAMESPACE,
            "xs",
            NamespaceConstant.SCHEMA,
            "xsi",
            NamespaceConstant.SCHEMA_INSTANCE,
            "map",
            NamespaceConstant.MAP_FUNCTIONS,
            "array",
            NamespaceConstant.ARRAY_FUNCTIONS,
            "math",
            NamespaceConstant.MATH,
            "fn",
            NamespaceConstant.FN,
            "err",
            NamespaceConstant.ERR,
            "evt",
            BuiltInLibrary.EVENT_NAMESPACE);

    /** @param content {@code body} for instructions and output, {@code own} for just its own children, or {@code none} */
    public record Construct(String name, Set<String> places, String content, List<Option> attributes, String help) {}

    /** @param usual whether a new element is given it */
    public record Option(String name, boolean usual, List<String> values) {
        public Optional<String> help() {
            return Optional.ofNullable(ATTRIBUTE_HELP.get(name));
        }
    }

    /** @param prefix the usual one for its namespace, or empty for the standard functions */
    public record Routine(String prefix, String local, List<String> required, String signature, String help) {
        public String namespace() {
            return USUAL_PREFIXES.get(prefix.isEmpty() ? "fn" : prefix);
        }
    }

    private static final Map<String, String> ATTRIBUTE_HELP =
            rows("attributes.txt").collect(toMap(row -> row[0], row -> row[1]));

    public static final List<Construct> CONSTRUCTS = rows("instructions.txt")
            .map(row -> new Construct(
                    row[0],
                    Set.of(row[1].split(" ")),
                    row[2],
                    words(row[3] + " use-when").map(XsltVocabulary::optionOf).toList(),
                    row[4]))
            .toList();

    private static final List<Routine> STANDARD =
            rows("functions.txt").map(row -> routineOf(row[0], row[1])).toList();

    private static final Map<String, Routine> STANDARD_BY_NAME =
            STANDARD.stream().collect(toMap(routine -> routine.namespace() + " " + routine.local, routine -> routine));

    private XsltVocabulary() {}

    public static Optional<Construct> constructOf(XmlNode node) {
        return CONSTRUCTS.stream().filter(construct -> node.is(construct.name)).findFirst();
    }

    /** The functions that can be called on a server of this version, Stroom's first. */
    public static Stream<Routine> functionsIn(Optional<StroomVersion> version) {
        return Stream.concat(
                FunctionCatalogue.all()
                        .filter(function -> function.in(version).isPresent())
                        .map(function -> routineOf(function, version)),
                STANDARD.stream());
    }

    /** The function that a name means at a node. One that only a later version has is known too, and its help says so. */
    public static Optional<Routine> routineOf(XmlNode node, String name, Optional<StroomVersion> version) {
        String namespace = namespaceOfCall(node, name);
        return namespace.equals(StroomFunction.NAMESPACE)
                ? FunctionCatalogue.named(XmlNode.localOf(name)).map(function -> routineOf(function, version))
                : Optional.ofNullable(STANDARD_BY_NAME.get(namespace + " " + XmlNode.localOf(name)));
    }

    /** The local name of the function that a call names, if it is one of Stroom's; otherwise empty. */
    public static String stroomName(XmlNode node, XPathNode.Call call) {
        return namespaceOfCall(node, call.name()).equals(StroomFunction.NAMESPACE) ? XmlNode.localOf(call.name()) : "";
    }

    private static String namespaceOfCall(XmlNode node, String name) {
        if (name.startsWith("Q{") && name.contains("}")) {
            return name.substring("Q{".length(), name.indexOf('}'));
        }
        String prefix = XmlNode.prefixOf(name);
        return prefix.isEmpty()
                ? NamespaceConstant.FN
                : node.namespaces().getOrDefault(prefix, USUAL_PREFIXES.getOrDefault(prefix, ""));
    }

    private static Option optionOf(String word) {
        String[] parts = word.split("=");
        return new Option(
                parts[0].replaceAll("[!*]", ""),
                parts[0].matches(".*[!*]"),
                parts.length > 1 ? List.of(parts[1].split("/")) : List.of());
    }

    private static Routine routineOf(StroomFunction declared, Optional<StroomVersion> version) {
        StroomFunction function = declared.in(version).orElse(declared);
        Optional<String> versions =
                declared.absenceIn(version).or(() -> declared.change().map(StroomFunction.Change::description));
        String example = function.example()
                .map(shown -> shown.expression() + "\n→ " + shown.result())
                .orElse("Sluice cannot run it.");
        return new Routine(
                "stroom",
                function.name(),
                function.parameters().stream()
                        .limit(function.required())
                        .map(StroomFunction.Parameter::name)
                        .toList(),
                "stroom:" + function.signature(),
                function.help() + "\n\n" + versions.map(note -> note + "\n\n").orElse("") + example);
    }

    private static Routine routineOf(String signature, String help) {
        String name = signature.substring(0, signature.indexOf('('));
        List<String> parameters = words(signature.substring(name.length()).replaceAll("[(),]", " "))
                .toList();
        return new Routine(
                XmlNode.prefixOf(name),
                XmlNode.localOf(name),
                parameters.stream()
                        .filter(parameter -> !parameter.endsWith("?"))
                        .toList(),
                name
                        + parameters.stream()
                                .map(parameter ->
                                        parameter.endsWith("?") ? "[$" + parameter.replace('?', ']') : "$" + parameter)
                                .collect(joining(", ", "(", ")")),
                help);
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.split(" ")).filter(word -> !word.isEmpty());
    }

    private static Stream<String[]> rows(String table) {
        try (InputStream in = Objects.requireNonNull(XsltVocabulary.class.getResourceAsStream(table))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" ?\\| ?"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
