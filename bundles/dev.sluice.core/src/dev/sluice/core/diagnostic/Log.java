package dev.sluice.core.diagnostic;

/** Receives diagnostics as they arise. */
@FunctionalInterface
public interface Log {
    Log DISCARD = _ -> {};

    void report(Diagnostic diagnostic);
}
