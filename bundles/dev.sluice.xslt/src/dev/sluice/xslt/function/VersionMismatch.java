package dev.sluice.xslt.function;

import dev.sluice.core.StroomVersion;
import dev.sluice.xslt.fault.FunctionCodes;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A call that one version of Stroom refuses and another would take. To Saxon it is just a wrong name or a wrong count. */
public final class VersionMismatch {
    private static final Pattern UNKNOWN = Pattern.compile(
            "Cannot find a \\d+-argument function named Q\\{" + StroomFunction.NAMESPACE + "}([\\w-]+)\\(\\).*",
            Pattern.DOTALL);
    private static final Pattern TOO_MANY =
            Pattern.compile("Function " + StroomFunction.NAMESPACE + ":([\\w-]+) must have no more than .*");

    private VersionMismatch() {}

    /** Says what is really wrong, if that is what a message of Saxon's is about. */
    public static Optional<String> behind(String message, Optional<StroomVersion> version) {
        return functionIn(UNKNOWN.matcher(message))
                .flatMap(function -> absenceOf(function, version))
                .or(() ->
                        functionIn(TOO_MANY.matcher(message)).flatMap(function -> fewerArgumentsOf(function, version)));
    }

    private static Optional<StroomFunction> functionIn(Matcher message) {
        return message.matches() ? FunctionCatalogue.named(message.group(1)) : Optional.empty();
    }

    /** Says that a version lacks a function, if it does. */
    public static Optional<String> absenceOf(StroomFunction function, Optional<StroomVersion> version) {
        return function.change()
                .filter(_ -> function.in(version).isEmpty())
                .map(change -> explain(function, "is a function of a later version than", change, version));
    }

    private static Optional<String> fewerArgumentsOf(StroomFunction function, Optional<StroomVersion> version) {
        return function.in(version)
                .map(own -> own.parameters().size())
                .filter(most -> most < function.parameters().size())
                .flatMap(most -> function.change()
                        .map(change -> explain(function, "takes at most " + most + " arguments in", change, version)));
    }

    private static String explain(
            StroomFunction function, String predicate, StroomFunction.Change change, Optional<StroomVersion> version) {
        return StroomFunction.NAMESPACE + ":" + function.name() + " " + predicate + " "
                + version.filter(named -> !named.equals(StroomVersion.RECORDED))
                        .map(named -> "Stroom " + named)
                        .orElse("the recorded commit of Stroom's master")
                + ". " + change.description()
                + (version.isEmpty() ? " " + FunctionCodes.VERSION_DEPENDENT.advice() : "");
    }
}
