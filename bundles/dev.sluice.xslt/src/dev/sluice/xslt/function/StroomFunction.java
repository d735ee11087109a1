package dev.sluice.xslt.function;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.trans.XPathException;

/**
 * The one declaration of a function, from which Saxon's binding, the editor's help and the manual all derive.
 *
 * @param required how many of the parameters must be given
 */
public record StroomFunction(
        String name,
        List<Parameter> parameters,
        int required,
        ValueType result,
        Effect effect,
        String help,
        Example example,
        Body body) {
    public static final String NAMESPACE = "stroom";

    public record Parameter(String name, ValueType type) {}

    /** An XPath expression, and the string values of what it gives, joined by spaces. A test runs every one. */
    public record Example(String expression, String result) {}

    @FunctionalInterface
    interface Body {
        Sequence<?> call(Call call) throws XPathException;
    }

    static Builder named(String name) {
        return new Builder(name);
    }

    /** The same function under another name. */
    StroomFunction alias(String otherName, String otherHelp) {
        Example renamed =
                new Example(example.expression().replace(":" + name + "(", ":" + otherName + "("), example.result());
        return new StroomFunction(otherName, parameters, required, result, effect, otherHelp, renamed, body);
    }

    /** Such as {@code hash($value as xs:string, [$algorithm as xs:string?]) as xs:string?}. */
    public String signature() {
        List<String> shown = new ArrayList<>();
        for (Parameter parameter : parameters) {
            shown.add((shown.size() == required ? "[$" : "$") + parameter.name() + " as " + parameter.type());
        }
        return name + "(" + String.join(", ", shown) + (required < parameters.size() ? "]" : "") + ") as " + result;
    }

    static final class Builder {
        private final String name;
        private final List<Parameter> parameters = new ArrayList<>();
        private int required;
        private ValueType result = ValueType.OPTIONAL_STRING;
        private Effect effect = Effect.PURE;
        private String help = "";
        private Example example = new Example("", "");

        private Builder(String name) {
            this.name = name;
        }

        Builder takes(String parameter, ValueType type) {
            required++;
            return mayTake(parameter, type);
        }

        Builder takes(String parameter) {
            return takes(parameter, ValueType.STRING);
        }

        Builder mayTake(String parameter, ValueType type) {
            parameters.add(new Parameter(parameter, type));
            return this;
        }

        /** Optional strings. */
        Builder mayTake(String... names) {
            Stream.of(names).forEach(parameter -> mayTake(parameter, ValueType.OPTIONAL_STRING));
            return this;
        }

        /** Without this, it gives an optional string. */
        Builder gives(ValueType type) {
            result = type;
            return this;
        }

        Builder effect(Effect newEffect) {
            effect = newEffect;
            return this;
        }

        Builder help(String text) {
            help = text;
            return this;
        }

        Builder example(String expression, String expected) {
            example = new Example(expression, expected);
            return this;
        }

        StroomFunction body(Body body) {
            return new StroomFunction(name, List.copyOf(parameters), required, result, effect, help, example, body);
        }
    }
}
