package dev.sluice.core;

import dev.sluice.core.diagnostic.CoreCodes;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.SourceLocation;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Work has stopped because it was asked to, and may know the line that it had reached. */
public final class WorkCancelled extends CancellationException {
    private static final long serialVersionUID = 1;

    private final transient Optional<SourceLocation> place;

    public WorkCancelled(Optional<SourceLocation> place) {
        this.place = place;
    }

    public Optional<SourceLocation> place() {
        return place;
    }

    public WorkCancelled orAt(SourceLocation fallback) {
        return place.isPresent() ? this : new WorkCancelled(Optional.of(fallback));
    }

    /** @param why such as {@code The run was stopped} */
    public Diagnostic toDiagnostic(String why) {
        Diagnostic stopped = CoreCodes.STOPPED.fatal(why + (place.isPresent() ? ", while it was at work here." : "."));
        return place.map(stopped::at).orElse(stopped);
    }
}
