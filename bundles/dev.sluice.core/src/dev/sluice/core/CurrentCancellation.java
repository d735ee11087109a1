package dev.sluice.core;

/** The cancellation of the work on this thread. It is for callbacks from libraries that offer no way to pass one in. */
public final class CurrentCancellation {

    private static final ScopedValue<Cancellation> CURRENT = ScopedValue.newInstance();

    private CurrentCancellation() {}

    public static ScopedValue.Carrier of(Cancellation cancellation) {
        return ScopedValue.where(CURRENT, cancellation);
    }

    public static Cancellation get() {
        return CURRENT.orElse(Cancellation.NEVER);
    }
}
