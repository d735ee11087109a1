package dev.sluice.stepping.trace;

import dev.sluice.core.diagnostic.DiagnosticCode;

/** The diagnostics of traced runs. */
public final class TraceCodes {
    public static final DiagnosticCode COST = new DiagnosticCode(
            "cost",
            "One line of a profile: the time that a traced run spent in an element, template, function or regular expression.",
            "Go by the shares. Tracing slows stylesheets, so the times are longer than a real run's.");
    public static final DiagnosticCode TRACE_DIFFERS = new DiagnosticCode(
            "trace-differs",
            "A traced run gave other output than the real one. Tracing stops Saxon from moving and dropping calls, which matters to those that keep state or read the clock.",
            "The real output stands. What the trace says of the difference may not hold.");

    private TraceCodes() {}
}
