package dev.sluice.runner;

import java.util.function.Function;
import java.util.function.Supplier;

/** A run that raises one diagnostic, and the same run with one thing changed so that it does not. */
record Provocation(String code, Supplier<Trial> raising, Supplier<Trial> nearMiss) {
    static <T> Provocation of(String code, T raising, T nearMiss, Function<T, Trial> trial) {
        return new Provocation(code, () -> trial.apply(raising), () -> trial.apply(nearMiss));
    }
}
