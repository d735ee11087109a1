package dev.sluice.runner;

import java.util.function.Function;
import java.util.function.Supplier;

/** A run that raises one diagnostic, and the same run with one thing changed so that it does not. */
record DiagnosticCase(String code, Supplier<RunSetup> raising, Supplier<RunSetup> nearMiss) {
    static <T> DiagnosticCase of(String code, T raising, T nearMiss, Function<T, RunSetup> trial) {
        return new DiagnosticCase(code, () -> trial.apply(raising), () -> trial.apply(nearMiss));
    }
}
