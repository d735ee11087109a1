package dev.sluice.xslt;

import dev.sluice.core.Cancellation;

/** The run for which Saxon is working on this thread. It gives a regular expression or a resolver no way to find that. */
final class Evaluation {

    private static final ScopedValue<Cancellation> CANCELLATION = ScopedValue.newInstance();

    private Evaluation() {}

    static ScopedValue.Carrier under(Cancellation cancellation) {
        return ScopedValue.where(CANCELLATION, cancellation);
    }

    static Cancellation cancellation() {
        return CANCELLATION.orElse(Cancellation.NEVER);
    }
}
