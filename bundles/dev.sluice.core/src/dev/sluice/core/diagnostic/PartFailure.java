package dev.sluice.core.diagnostic;

/**
 * Ends the current part of a stream. The FATAL that says why is already in the log, so this only unwinds the parser
 * and the filters, and carries no stack trace.
 */
public final class PartFailure extends RuntimeException {
    public PartFailure() {
        super("The part has ended", null, false, false);
    }

    /** Logs the reason, and gives the exception to throw. */
    public static PartFailure after(DiagnosticLog log, Diagnostic reason) {
        log.report(reason);
        return new PartFailure();
    }
}
