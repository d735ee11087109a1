package dev.sluice.xslt;

import dev.sluice.core.diagnostic.Diagnostic;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The outcome of compiling a stylesheet.
 *
 * @param stylesheet empty if any problem is FATAL
 * @param versionedCalls an ERROR at each place whose result depends on the server's version, whether or not one is named
 */
public record CompilationResult(
        Optional<Stylesheet> stylesheet, List<Problem> problems, List<Diagnostic> versionedCalls) {
    /**
     * An error, warning or hint. Its place is just past the start tag of the element at fault.
     *
     * @param attribute the name of the attribute at fault, or empty
     * @param offset where in the attribute's value
     */
    public record Problem(Diagnostic diagnostic, CompileCause cause, String attribute, OptionalInt offset) {}
}
