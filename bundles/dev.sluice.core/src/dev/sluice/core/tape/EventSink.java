package dev.sluice.core.tape;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.Log;

/** Receives everything that a parser or a transformation produces: a {@link Tape}, or a pipeline that plays it. */
@FunctionalInterface
public interface EventSink extends Log {
    void accept(Event event);

    @Override
    default void report(Diagnostic diagnostic) {
        accept(new Message(diagnostic));
    }
}
