package dev.sluice.xslt.function;

import dev.sluice.core.StroomVersion;
import dev.sluice.xslt.fault.FunctionCodes;
import java.util.Optional;

/** A call that one version of Stroom refuses and another would take.  */
public final class VersionMismatch {

    private VersionMismatch() {}

    /** Says that a version lacks a function, if it does. */
    public static Optional<String> absenceOf(StroomFunction function, Optional<StroomVersion> version) {
        return function.change()
                .filter(_ -> function.in(version).isEmpty())
                .map(change -> explain(function, "is a function of a later version than", change, version));
    }

    /** Says that a function takes fewer arguments in a version than in others, if it does. */
    public static Optional<String> fewerArgumentsOf(StroomFunction function, Optional<StroomVersion> version) {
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
