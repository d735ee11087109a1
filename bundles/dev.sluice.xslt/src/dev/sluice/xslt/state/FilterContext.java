package dev.sluice.xslt.state;

import dev.sluice.core.SpeculativeWork;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.reference.FilterLookups;
import dev.sluice.xslt.date.DatePatternCache;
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
    private final FilterLookups lookups;
    private final DatePatternCache dates;
    private final Map<String, Optional<String>> dictionaries = new ConcurrentHashMap<>();
    private final Set<String> missingHeaders = new CopyOnWriteArraySet<>();

    public FilterContext(StreamState state, FilterLookups lookups) {
        this.state = state;
        this.lookups = lookups;
        dates = new DatePatternCache(state.stream().createTime());
    }

    public StreamState state() {
        return state;
    }

    public FilterLookups lookups() {
        return lookups;
    }

    public DatePatternCache dates() {
        return dates;
    }

    public Optional<String> dictionary(String name, DiagnosticLog log) {
        return SpeculativeWork.once(dictionaries, name, () -> DictionaryReader.read(name, state.documents(), log));
    }

    public void noteMissingHeader(String key) {
        if (missingHeaders.size() < MOST_MISSING_HEADERS && !missingHeaders.contains(key)) {
            SpeculativeWork.requireTurn();
            missingHeaders.add(key);
        }
    }

    /** The headers that a stylesheet asked for and the stream lacks. That is usual, but a likely cause if nothing gets written. */
    public Set<String> missingHeaders() {
        return Collections.unmodifiableSet(missingHeaders);
    }
}
