package dev.sluice.authoring.fault;

import dev.sluice.core.diagnostic.DiagnosticCode;

/** The diagnostics of making a new translation. */
public final class AuthoringCodes {
    public static final DiagnosticCode LOG_UNRECOGNISED = new DiagnosticCode(
            "log-unrecognised",
            "A file from which to start is empty, is not text, or has no form that Sluice knows and no timestamps.",
            "Give a plain text log. For a form of its own, start a Data Splitter from a snippet.");
    public static final DiagnosticCode ASSUMED = new DiagnosticCode(
            "scaffold-assumed",
            "A log leaves something open, such as its time zone or the order of day and month, so a new translation assumes it.",
            "If that is wrong, mend the stylesheet.");
    public static final DiagnosticCode INCOMPLETE = new DiagnosticCode(
            "scaffold-incomplete",
            "A new translation does not make a valid event of every record.",
            "Step to the first record that is dropped, which the Log explains.");

    private AuthoringCodes() {}
}
