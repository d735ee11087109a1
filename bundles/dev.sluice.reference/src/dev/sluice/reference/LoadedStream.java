package dev.sluice.reference;

import dev.sluice.core.SpeculativeWork;
import dev.sluice.core.diagnostic.Diagnostic;
import java.util.List;

/**
 * One run's view of one loaded stream. The load's messages are reported once, by the first lookup that selects the
 * stream.
 */
public final class LoadedStream {
    private final ReferenceMaps maps;
    private final List<Diagnostic> messages;
    private final boolean failed;
    private volatile boolean selected;

    /** @param maps after a failure, the entries read before it */
    public LoadedStream(ReferenceMaps maps, List<Diagnostic> messages, boolean failed) {
        this.maps = maps;
        this.messages = List.copyOf(messages);
        this.failed = failed;
    }

    public ReferenceMaps maps() {
        return maps;
    }

    List<Diagnostic> messages() {
        return messages;
    }

    boolean failed() {
        return failed;
    }

    /** @return whether this is the first time */
    boolean select() {
        if (selected) {
            return false;
        }
        SpeculativeWork.requireTurn();
        selected = true;
        return true;
    }
}
