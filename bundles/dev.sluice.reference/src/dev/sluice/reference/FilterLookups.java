package dev.sluice.reference;

import dev.sluice.content.LoaderSetting;
import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.MessageText;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The lookups of one XSLT filter, over its loaders. It serves one run. */
public final class FilterLookups {
    /**
     * @param map one name, or several joined by {@code /}
     * @param timeGiven false if the time is the stream's creation time, for want of another
     */
    public record Request(
            String map, String key, Instant time, boolean timeGiven, boolean ignoreWarnings, boolean trace) {
        public Request withKey(String otherKey) {
            return new Request(map, otherKey, time, timeGiven, ignoreWarnings, trace);
        }
    }

    private final List<LoaderSetting> loaders;
    private final ReferenceSource source;

    public FilterLookups(List<LoaderSetting> loaders, ReferenceSource source) {
        this.loaders = List.copyOf(loaders);
        this.source = source;
    }

    /** Why no lookup in this map can even be tried. */
    public Optional<Diagnostic> obstacleTo(String map) {
        if (loaders.isEmpty()) {
            return Optional.of(ReferenceCodes.LOOKUP.error("The map " + MessageText.quote(map)
                    + " cannot be searched, as this filter has no reference loader."));
        }
        int slash = map.indexOf('/');
        if (slash == 0 || slash > 0 && slash == map.length() - 1) {
            return Optional.of(ReferenceCodes.LOOKUP.error(
                    "The nested map name " + MessageText.quote(map) + " needs a name on each side of its /."));
        }
        return Optional.empty();
    }

    /**
     * Makes a lookup. It logs at most one message, and any hints.
     *
     * @param effectListener is offered a report of the lookup
     * @return a blank value if the map exists and the key does not; empty if the map was not found
     */
    public Optional<ReferenceValue> lookUp(
            Request request, DiagnosticLog log, Consumer<Supplier<LookupReport>> effectListener) {
        return new LookupSearch(request, new EffectiveStreams(loaders, source, request, log), log).run(effectListener);
    }
}
