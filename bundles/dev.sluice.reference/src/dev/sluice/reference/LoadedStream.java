package dev.sluice.reference;

import dev.sluice.core.SpeculativeWork;
import dev.sluice.core.diagnostic.Diagnostic;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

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
    LoadedStream(ReferenceMaps maps, List<Diagnostic> messages, boolean failed) {
        this.maps = maps;
        this.messages = List.copyOf(messages);
        this.failed = failed;
    }

    /** One that gave no entry before it failed. */
    public static LoadedStream failedWith(List<Diagnostic> messages) {
        return new LoadedStream(ReferenceMaps.none(), messages, true);
    }

    /** Its maps, in order of name. */
    public SortedMap<String, MapView> views() {
        SortedMap<String, MapView> views = new TreeMap<>();
        maps.names().forEach(name -> views.put(name, maps.view(name)));
        return views;
    }

    ReferenceMaps maps() {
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
