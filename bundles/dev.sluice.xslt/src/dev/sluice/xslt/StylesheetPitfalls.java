package dev.sluice.xslt;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticCode;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.reference.ReferenceCodes;
import dev.sluice.xslt.SourceExpression.Use;
import dev.sluice.xslt.fault.FunctionCodes;
import dev.sluice.xslt.function.StroomFunction;
import dev.sluice.xslt.function.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** The pitfalls that show in a stylesheet's source. */
final class StylesheetPitfalls {
    private static final Set<String> CALLED_FOR_EFFECT = Set.of("put", "add-meta", "log", "http-call");
    private static final Set<String> DIFFERENT_EACH_TIME = Set.of("log", "random", "http-call");
    private static final Set<String> KEYED_RESULTS =
            Set.of("meta-stream", "meta-stream-for-id", "manifest", "manifest-for-id");
    private static final Set<String> TESTS = Set.of("exists", "empty", "not", "boolean", "if");
    private static final Set<String> CONNECTIVES = Set.of("", "and", "or");

    private final StylesheetModules modules;
    private final List<SourceExpression> expressions;
    private final List<CompilationResult.Problem> certain = new ArrayList<>();
    /** By the line of a lookup, the hint for when it misses. */
    private final Map<Integer, Diagnostic> testedLookups = new HashMap<>();

    private final Set<StroomFunction> calledFunctions = new HashSet<>();
    private final Map<String, SourceLocation> fieldNames = new LinkedHashMap<>();

    StylesheetPitfalls(StylesheetModules modules) {
        this.modules = modules;
        expressions = modules.roots().stream()
                .flatMap(SourceElement::inwards)
                .flatMap(SourceExpression::allIn)
                .toList();
        for (SourceExpression expression : expressions) {
            expression
                    .comparedWith("@name")
                    .forEach(name -> fieldNames.putIfAbsent(name, modules.placeOf(expression.element())));
            for (Use use : expression.uses()) {
                calledFunctions.add(use.function());
                checkArray(expression, use);
                checkKey(expression, use);
                checkLookup(expression, use);
                if (use.isCall()) {
                    checkUnused(expression, use);
                    checkLoop(expression, use);
                }
            }
        }
    }

    /** The pitfalls that apply whatever the input is. */
    List<CompilationResult.Problem> certain() {
        return certain;
    }

    Optional<Diagnostic> whenLookupMissesAt(int line) {
        return Optional.ofNullable(testedLookups.get(line));
    }

    Map<String, SourceLocation> fieldNames() {
        return fieldNames;
    }

    Set<StroomFunction> calledFunctions() {
        return calledFunctions;
    }

    /** Settings that only repeat what a writer does by default lose nothing. */
    Optional<Diagnostic> outputSetting() {
        return modules.roots().getFirst().children().stream()
                .filter(child -> child.is("output") && child.attribute("name").isEmpty())
                .flatMap(output -> output.attributes().stream()
                        .map(setting -> setting.name().qualified() + "=\"" + setting.value() + "\"")
                        .filter(
                                setting -> !setting.matches(
                                        "(?i)method=\"(xml|text)\"|encoding=\"UTF-8\"|(indent|omit-xml-declaration)=\"no\"|version=.*"))
                        .map(setting -> XsltCodes.OUTPUT_SETTING_IGNORED
                                .hint("The " + setting + " of xsl:output is ignored.")
                                .at(modules.placeOf(output))))
                .findFirst();
    }

    private void checkArray(SourceExpression expression, Use use) {
        boolean looped = expression.isJust(use) && expression.element().is("for-each")
                || expression.token(use.first() - 1).equals("in")
                        && !expression.token(use.last() + 1).matches("[?(]");
        boolean indexed = expression.token(use.last() + 1).equals("[")
                && expression.token(use.last() + 2).matches("\\d+|last");
        if (use.function().result() == ValueType.ARRAY
                && (looped || indexed || expression.passes(use, Set.of("count")))) {
            String name = use.function().name();
            add(
                    FunctionCodes.ARRAY_AS_SEQUENCE.hint(
                            "The array from " + name + " is used as if it were a sequence."),
                    new CompileCause(CompileCause.Kind.ARRAY_AS_SEQUENCE, name),
                    expression);
        }
    }

    private void checkKey(SourceExpression expression, Use use) {
        if (!KEYED_RESULTS.contains(use.function().name())) {
            return;
        }
        Stream<SourceExpression> readers = expression.element().is("for-each")
                ? expression
                        .element()
                        .inwards()
                        .flatMap(SourceExpression::allIn)
                        .filter(inner ->
                                inner.equals(expression) || !inner.tokens().contains("/"))
                : Stream.of(expression);
        readers.filter(reader -> reader.tokens().contains("@key"))
                .findFirst()
                .ifPresent(reader -> add(
                        FunctionCodes.META_KEY_NAMESPACE,
                        "@key is used on the result of " + use.function().name() + ".",
                        reader));
    }

    private void checkLookup(SourceExpression expression, Use use) {
        boolean operand = CONNECTIVES.contains(expression.token(use.first() - 1))
                && CONNECTIVES.contains(expression.token(use.last() + 1));
        boolean tested = expression.passes(use, TESTS)
                || operand && (expression.attribute().equals("test") || !expression.isJust(use));
        if (tested && use.function().name().endsWith("lookup")) {
            testedLookups.putIfAbsent(
                    use.origin().position().line(),
                    ReferenceCodes.MISS_IS_TRUE
                            .hint("A lookup missed its key, yet this test takes it to have found something.")
                            .at(modules.placeOf(expression.element())));
        }
    }

    private void checkUnused(SourceExpression expression, Use call) {
        if (CALLED_FOR_EFFECT.contains(call.function().name())) {
            expression
                    .element()
                    .outwards()
                    .filter(element -> element.is("variable"))
                    .flatMap(variable -> variable.attribute("name").stream())
                    .filter(name -> expressions.stream()
                            .noneMatch(other -> other.tokens().contains("$" + name)))
                    .findFirst()
                    .ifPresent(name -> add(
                            FunctionCodes.CALL_OPTIMISED,
                            call.function().name() + " is never called, because nothing uses $" + name + ".",
                            expression));
        }
    }

    private void checkLoop(SourceExpression expression, Use call) {
        Optional<SourceElement> loop = expression
                .element()
                .outwards()
                .skip(1)
                .filter(element -> element.is("for-each") || element.is("for-each-group"))
                .findFirst();
        boolean inLoop =
                loop.isPresent() || expression.tokens().subList(0, call.first()).containsAll(List.of("for", "return"));
        String name = call.function().name();
        boolean changes = DIFFERENT_EACH_TIME.contains(name)
                || name.equals("get")
                        && loop.stream()
                                .flatMap(SourceElement::inwards)
                                .flatMap(SourceExpression::allIn)
                                .flatMap(inner -> inner.calls().stream())
                                .anyMatch(other -> other.function().name().equals("put"));
        if (inLoop && changes && expression.hasConstantArguments(call)) {
            add(
                    FunctionCodes.CALL_OPTIMISED,
                    name + " has constant arguments, so it is called once for the whole loop.",
                    expression);
        }
    }

    private void add(DiagnosticCode pitfall, String cause, SourceExpression expression) {
        add(pitfall.hint(cause), CompileCause.OTHER, expression);
    }

    private void add(Diagnostic hint, CompileCause cause, SourceExpression expression) {
        certain.add(new CompilationResult.Problem(
                hint.at(modules.placeOf(expression.element())), cause, expression.attribute(), OptionalInt.empty()));
    }
}
