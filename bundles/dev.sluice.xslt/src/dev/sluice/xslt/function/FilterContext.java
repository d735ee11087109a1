package dev.sluice.xslt.function;

import dev.sluice.core.Speculation;
import dev.sluice.core.diagnostic.Log;
import dev.sluice.reference.Lookups;
import dev.sluice.xslt.date.Dates;
import dev.sluice.xslt.state.StreamState;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;

/** What one XSLT filter keeps for its functions through one stream. */
public final class FilterContext {
    private static final int MOST_MISSING_HEADERS = 20;

    private final StreamState state;
    private final Lookups lookups;
    private final Dates dates;
    private final Map<String, Optional<String>> dictionaries = new ConcurrentHashMap<>();
    private final Set<String> missingHeaders = new CopyOnWriteArraySet<>();

    public FilterContext(StreamState state, Lookups lookups) {
        this.state = state;
        this.lookups = lookups;
        dates = new Dates(state.stream().createTime());
    }

    public StreamState state() {
        return state;
    }

    Lookups lookups() {
        return lookups;
    }

    Dates dates() {
        return dates;
    }

    Optional<String> dictionary(String name, Log log) {
        return Speculation.once(dictionaries, name, () -> Dictionaries.read(name, state.documents(), log));
    }

    void noteMissingHeader(String key) {
        if (missingHeaders.size() < MOST_MISSING_HEADERS && !missingHeaders.contains(key)) {
            Speculation.requireTurn();
            missingHeaders.add(key);
        }
    }

    /** The headers that were asked for in vain. That is usual, but a likely cause if nothing gets written. */
    public Set<String> missingHeaders() {
        return Collections.unmodifiableSet(missingHeaders);
    }
}
