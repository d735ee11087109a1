package dev.sluice.xslt;

import dev.sluice.xslt.function.FunctionCatalogue;
import dev.sluice.xslt.function.StroomFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An XPath expression of a stylesheet's source, as tokens. That is enough to see how a call's result is used, which
 * Saxon's own tree no longer shows once it is optimised.
 *
 * @param attribute the name of the attribute that holds it, or empty for text
 */
record SourceExpression(SourceElement element, String attribute, List<String> tokens) {
    private static final Set<String> XPATH_ATTRIBUTES =
            Set.of("select", "test", "match", "group-by", "group-adjacent", "use", "value");
    private static final Pattern TOKEN = Pattern.compile(
            "'[^']*'|\"[^\"]*\"|\\(:.*?:\\)|[$@]?(?:Q\\{[^}]*})?[\\p{L}_*][\\w.*-]*(?::[\\p{L}_*][\\w.-]*)?|\\d[\\d.]*|\\S",
            Pattern.DOTALL);

    /**
     * A place where a function's result stands: its call, or a variable that holds nothing else.
     *
     * @param first the index of its first token
     * @param last the index of its last token
     * @param origin the element that holds the call
     */
    record Use(StroomFunction function, int first, int last, SourceElement origin) {
        boolean isCall() {
            return last > first;
        }
    }

    static Stream<SourceExpression> allIn(SourceElement element) {
        Stream<SourceExpression> attributes = element.attributes().stream().map(attribute -> {
            String name = attribute.name().qualified();
            return of(
                    element,
                    name,
                    element.isXsl() && XPATH_ATTRIBUTES.contains(name)
                            ? attribute.value()
                            : inBraces(attribute.value()));
        });
        return Stream.concat(
                        attributes,
                        Stream.of(of(element, "", inBraces(element.text().toString()))))
                .filter(expression -> !expression.tokens.isEmpty());
    }

    private static SourceExpression of(SourceElement element, String attribute, String text) {
        return new SourceExpression(
                element,
                attribute,
                TOKEN.matcher(text)
                        .results()
                        .map(MatchResult::group)
                        .filter(token -> !token.startsWith("(:"))
                        .toList());
    }

    /** The expressions of a value template, with whatever lies between them. */
    private static String inBraces(String template) {
        return template.indexOf('{') < 0
                ? ""
                : template.substring(template.indexOf('{')).replaceAll("}[^{}'\"]*(?:'[^{}]*)?(\\{|$)", "} $1");
    }

    String token(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index) : "";
    }

    /** The literal texts that an operand is tested for equality with. */
    Stream<String> comparedWith(String operand) {
        return IntStream.range(0, tokens.size())
                .filter(i -> token(i).equals(operand)
                        && token(i + 1).matches("=|eq")
                        && token(i + 2).matches("(?s)['\"].+."))
                .mapToObj(i -> token(i + 2).substring(1, token(i + 2).length() - 1));
    }

    boolean isJust(Use use) {
        return use.first == 0 && use.last == tokens.size() - 1;
    }

    /** Whether the result is the only argument of one of these functions, or the condition of an {@code if}. */
    boolean passes(Use use, Set<String> functions) {
        return token(use.first - 1).equals("(")
                && token(use.last + 1).equals(")")
                && functions.contains(token(use.first - 2));
    }

    List<Use> calls() {
        List<Use> calls = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            int first = i;
            if (token(i + 1).equals("(")) {
                stroomName(token(i))
                        .flatMap(FunctionCatalogue::named)
                        .ifPresent(function -> calls.add(new Use(function, first, closing(first + 1), element)));
            }
        }
        return calls;
    }

    /** The calls, and the references to variables that are set to one without a conversion. */
    List<Use> uses() {
        List<Use> uses = calls();
        for (int i = 0; i < tokens.size(); i++) {
            int index = i;
            if (token(i).startsWith("$")) {
                element.declarationOf(token(i).substring(1))
                        .filter(variable -> variable.is("variable")
                                && variable.attribute("as")
                                        .filter(type -> type.contains(":"))
                                        .isEmpty())
                        .flatMap(variable -> variable.attribute("select").map(select -> of(variable, "select", select)))
                        .ifPresent(value -> value.calls().stream()
                                .filter(value::isJust)
                                .forEach(call -> uses.add(new Use(call.function, index, index, call.origin))));
            }
        }
        return uses;
    }

    /** Whether a call's arguments hold only literals, operators and further calls that have arguments. */
    boolean hasConstantArguments(Use call) {
        return IntStream.range(call.first + 1, call.last)
                .allMatch(i -> token(i).matches("(?s)['\"\\d(),+|-].*")
                        || token(i + 1).equals("(") && !token(i + 2).equals(")"));
    }

    private Optional<String> stroomName(String token) {
        String[] name = token.split("[:}]", 2);
        boolean inNamespace = name.length == 2
                && (name[0].equals("Q{" + StroomFunction.NAMESPACE)
                        || element.namespaceOf(name[0]).equals(Optional.of(StroomFunction.NAMESPACE)));
        return inNamespace ? Optional.of(name[1]) : Optional.empty();
    }

    private int closing(int opening) {
        int depth = 0;
        for (int i = opening; i < tokens.size(); i++) {
            depth += token(i).equals("(") ? 1 : token(i).equals(")") ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        return tokens.size() - 1;
    }
}
