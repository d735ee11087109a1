package dev.sluice.authoring.fault;

import dev.sluice.core.diagnostic.DiagnosticCode;
import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.diagnostic.SourceLocation;
import java.nio.file.Path;

/** The diagnostics of making a new translation. */
public final class AuthoringCodes {
    public static final DiagnosticCode LOG_UNRECOGNISED = new DiagnosticCode(
            "log-unrecognised",
            "A file from which to start is empty, is not text, or has no form that Sluice knows and no timestamps.",
            "Give a text log, or name its format. For a form of its own, start a Data Splitter from a snippet.");
    public static final DiagnosticCode ASSUMED = new DiagnosticCode(
            "scaffold-assumed",
            "A log leaves something open, such as its time zone or the order of day and month, so a new translation assumes it.",
            "If that is wrong, make the translation again and say what is right, or mend the stylesheet.");
    public static final DiagnosticCode INCOMPLETE = new DiagnosticCode(
            "scaffold-incomplete",
            "A new translation does not make a valid event of every record, or some lines of the log fit no record.",
            "Correct the format, a role or the time, or skip the lines that are no records. Stepping explains each.");
    public static final DiagnosticCode KEY_REPEATS = new DiagnosticCode(
            "scaffold-key-repeats",
            "Several rows of a table have the same key, and a lookup can find only the last of them.",
            "Choose another key, or remove the rows that should not count.");

    private AuthoringCodes() {}

    /** @param predicate what is wrong with the file, such as {@code is empty} */
    public static Refusal unrecognised(Path file, String predicate) {
        return new Refusal(LOG_UNRECOGNISED
                .fatal(file.getFileName() + " " + predicate + ".")
                .at(SourceLocation.inFile(file.toString())));
    }
}
