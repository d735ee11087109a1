package dev.sluice.core;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticCode;
import dev.sluice.core.diagnostic.Severity;
import java.io.IOException;
import org.eclipse.jdt.annotation.Nullable;

/** A request was not sent, because the user has not allowed it. */
public final class RequestWithheld extends IOException {

    private static final long serialVersionUID = 1;

    private final @Nullable String advice;

    /** @param reason a clause, such as {@code the network is not allowed} */
    RequestWithheld(String reason) {
        this(reason, null);
    }

    /** @param advice what to do, where a code's own advice does not apply */
    public RequestWithheld(String reason, @Nullable String advice) {
        super(reason);
        this.advice = advice;
    }

    public Diagnostic hint(DiagnosticCode code, String cause) {
        return advice == null ? code.hint(cause) : code.at(Severity.HINT, cause + " " + advice);
    }
}
