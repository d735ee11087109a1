package dev.sluice.core.diagnostic;

import java.util.List;

/** Work cannot start, because of something that the user can mend. */
public final class Refusal extends Exception {
    private final transient List<Diagnostic> reasons;

    public Refusal(Diagnostic reason) {
        this(List.of(reason));
    }

    public Refusal(List<Diagnostic> reasons) {
        super(reasons.getFirst().toString());
        this.reasons = List.copyOf(reasons);
    }

    /** At least one diagnostic, each a FATAL. */
    public List<Diagnostic> reasons() {
        return reasons;
    }
}
