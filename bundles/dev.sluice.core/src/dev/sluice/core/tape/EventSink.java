package dev.sluice.core.tape;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticLog;

/** Receives everything that a parser or a transformation produces: a {@link Tape}, or a pipeline that plays it. */
@FunctionalInterface
public interface EventSink extends DiagnosticLog {
    void accept(TapeEvent event);

    @Override
    default void report(Diagnostic diagnostic) {
        accept(new MessageEvent(diagnostic));
    }
}
