package dev.sluice.xslt.saxon;

import dev.sluice.core.diagnostic.Diagnostic;
import java.util.Optional;

/**
 * A function has met input on which Stroom's crashes, or is one that Sluice cannot run. It ends the part, and no {@code xsl:try}
 * can catch it.
 */
public final class FunctionCrash extends RuntimeException {
    private final transient Optional<Diagnostic> fault;

    public FunctionCrash(String cause) {
        this(cause, Optional.empty());
    }

    public FunctionCrash(Diagnostic fault) {
        this(fault.message(), Optional.of(fault));
    }

    private FunctionCrash(String cause, Optional<Diagnostic> fault) {
        super(cause, null, false, false);
        this.fault = fault;
    }

    /** What to report, if it is not the stylesheet that has failed. */
    public Optional<Diagnostic> fault() {
        return fault;
    }
}
