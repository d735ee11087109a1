package dev.sluice.xslt.function;

import dev.sluice.core.StroomVersion;
import dev.sluice.xslt.fault.FunctionCodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.sf.saxon.om.Sequence;
import net.sf.saxon.trans.XPathException;

/**
 * The one declaration of a function, from which Saxon's binding, the editor's help and the manual all derive.
 *
 * @param required how many of the parameters must be given
 * @param example empty if Sluice knows the function but cannot run it
 * @param change how it differs between Stroom's versions, if it does
 */
public record StroomFunction(
        String name,
        List<Parameter> parameters,
        int required,
        ValueType result,
        FunctionEffect effect,
        String help,
        Optional<Example> example,
        Body body,
        Optional<Change> change) {
    public static final String NAMESPACE = "stroom";

    public record Parameter(String name, ValueType type) {}

    /** An XPath expression, and the string values of what it gives, joined by spaces. A test runs every one. */
    public record Example(String expression, String result) {}

    /**
     * A version of Stroom in which a function was added or changed.
     *
     * @param earlier the function as it was before, if it was there
     * @param description a sentence that says what differs, and between which versions
     */
    public record Change(StroomVersion since, Optional<StroomFunction> earlier, String description) {}

    @FunctionalInterface
    interface Body {
        Sequence<?> call(FunctionCall call) throws XPathException;
    }

    static Builder named(String name) {
        return new Builder(name);
    }

    /** The same function under another name. */
    StroomFunction alias(String otherName, String otherHelp) {
        Optional<Example> renamed = example.map(
                own -> new Example(own.expression().replace(":" + name + "(", ":" + otherName + "("), own.result()));
        return new StroomFunction(otherName, parameters, required, result, effect, otherHelp, renamed, body, change);
    }

    /** The function as a version of Stroom has it, if it does. With no version named, that is the recorded one. */
    public Optional<StroomFunction> in(Optional<StroomVersion> version) {
        return change.filter(made -> version.orElse(StroomVersion.RECORDED).isBefore(made.since()))
                .map(Change::earlier)
                .orElse(Optional.of(this));
    }

    public boolean takes(int arguments) {
        return arguments >= required && arguments <= parameters.size();
    }

    public boolean isRunnable() {
        return example.isPresent();
    }

    /** Why Sluice does not run it, as a sentence. */
    public String whyNotRunnable() {
        return NAMESPACE + ":" + name + " is a function of a later Stroom than was recorded, so Sluice cannot run it.";
    }

    /** Such as {@code hash($value as xs:string, [$algorithm as xs:string?]) as xs:string?}. */
    public String signature() {
        List<String> shown = new ArrayList<>();
        for (Parameter parameter : parameters) {
            shown.add((shown.size() == required ? "[$" : "$") + parameter.name() + " as " + parameter.type());
        }
        return name + "(" + String.join(", ", shown) + (required < parameters.size() ? "]" : "") + ") as " + result;
    }

    /** Says that a version lacks it, if it does. */
    public Optional<String> absenceIn(Optional<StroomVersion> version) {
        return change.filter(_ -> in(version).isEmpty())
                .map(known -> explainMismatch("is a function of a later version than", known, version));
    }

    /** Says that it takes fewer arguments in a version than in others, if it does. */
    public Optional<String> fewerArgumentsIn(Optional<StroomVersion> version) {
        return in(version)
                .map(own -> own.parameters().size())
                .filter(most -> most < parameters.size())
                .flatMap(most -> change.map(
                        known -> explainMismatch("takes at most " + most + " arguments in", known, version)));
    }

    private String explainMismatch(String predicate, Change known, Optional<StroomVersion> version) {
        return NAMESPACE + ":" + name + " " + predicate + " "
                + version.filter(named -> !named.equals(StroomVersion.RECORDED))
                        .map(named -> "Stroom " + named)
                        .orElse("the recorded commit of Stroom's master")
                + ". " + known.description()
                + (version.isEmpty() ? " " + FunctionCodes.VERSION_DEPENDENT.advice() : "");
    }

    static final class Builder {
        private final String name;
        private final List<Parameter> parameters = new ArrayList<>();
        private int required;
        private ValueType result = ValueType.OPTIONAL_STRING;
        private FunctionEffect effect = FunctionEffect.PURE;
        private String help = "";
        private Optional<Example> example = Optional.empty();
        private Optional<Change> change = Optional.empty();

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

        /** Declares optional parameters that take strings. */
        Builder mayTake(String... names) {
            Stream.of(names).forEach(parameter -> mayTake(parameter, ValueType.OPTIONAL_STRING));
            return this;
        }

        /** Declares the result's type, which by default is an optional string. */
        Builder gives(ValueType type) {
            result = type;
            return this;
        }

        Builder effect(FunctionEffect newEffect) {
            effect = newEffect;
            return this;
        }

        Builder help(String text) {
            help = text;
            return this;
        }

        Builder example(String expression, String expected) {
            example = Optional.of(new Example(expression, expected));
            return this;
        }

        /** No earlier version has the function. */
        Builder since(StroomVersion version) {
            change = Optional.of(new Change(version, Optional.empty(), "It is in Stroom " + version + " and later."));
            return this;
        }

        /** Only versions after this one have the function. Use it where the first release to have it has no number yet. */
        Builder after(int major, int minor) {
            change = Optional.of(new Change(
                    StroomVersion.of(major, minor + 1),
                    Optional.empty(),
                    "It is in versions of Stroom after " + StroomVersion.of(major, minor) + "."));
            return this;
        }

        /** Earlier versions have another function of the same name. */
        Builder before(StroomVersion version, StroomFunction earlier, String description) {
            change = Optional.of(new Change(version, Optional.of(earlier), description));
            return this;
        }

        /** A call compiles, as on a server that has the function, and ends the part if it is reached. No result is made up. */
        StroomFunction notRunnable() {
            return body(call -> {
                throw call.cannotRun();
            });
        }

        StroomFunction body(Body body) {
            return new StroomFunction(
                    name, List.copyOf(parameters), required, result, effect, help, example, body, change);
        }
    }
}
