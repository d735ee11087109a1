package dev.sluice.core.diagnostic;

/** Receives diagnostics as they arise. */
@FunctionalInterface
public interface DiagnosticLog {
    DiagnosticLog DISCARD = _ -> {};

    void report(Diagnostic diagnostic);
}
