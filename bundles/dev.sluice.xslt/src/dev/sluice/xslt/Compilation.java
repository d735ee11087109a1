package dev.sluice.xslt;

import dev.sluice.core.diagnostic.Diagnostic;
import java.util.List;
import java.util.Optional;

/**
 * The outcome of compiling a stylesheet.
 *
 * @param stylesheet empty if any problem is FATAL
 */
public record Compilation(Optional<Stylesheet> stylesheet, List<Problem> problems) {
    /**
     * An error, warning or hint. Its place is just past the start tag of the element at fault.
     *
     * @param attribute the name of the attribute at fault, or empty
     */
    public record Problem(Diagnostic diagnostic, String attribute) {}
}
