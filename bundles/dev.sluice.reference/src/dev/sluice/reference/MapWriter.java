package dev.sluice.reference;

import dev.sluice.core.diagnostic.BoundedLog;
import dev.sluice.core.diagnostic.DiagnosticLog;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.core.diagnostic.SourceLocation;
import dev.sluice.core.io.CacheFolder;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;

/** Takes the entries of one load in document order, and settles their duplicates once it has them all. */
public final class MapWriter implements Closeable {
    private static final long SORT_MEMORY = 48L << 20;
    private static final int PREFIX_LENGTH = 6;

    /** What a {@code ReferenceDataFilter} does about duplicates. */
    public record Policy(boolean override, boolean warn) {}

    private final MVStore store;
    private final MVMap<String, byte[]> table;
    private final EntrySorter sorter;
    private final boolean context;
    private final List<String> names = new ArrayList<>();
    private final Map<String, String> prefixes = new HashMap<>();
    private final Set<String> ranged = new HashSet<>();
    private Policy policy = new Policy(true, false);
    private SourceLocation source = SourceLocation.inFile("");
    private DiagnosticLog log = DiagnosticLog.DISCARD;
    private @Nullable ReferenceEntry winner;
    /** Of the ranges stored so far in the current map, the one with the highest upper bound. */
    private @Nullable ReferenceEntry furthest;

    MapWriter(MVStore store, EntrySorter sorter, boolean context) {
        this.store = store;
        this.sorter = sorter;
        this.context = context;
        table = ReferenceMaps.entriesOf(store);
    }

    static MapWriter onDisk(MVStore store, CacheFolder folder) {
        return new MapWriter(store, new EntrySorter(folder, SORT_MEMORY), false);
    }

    static MapWriter inMemory() {
        return new MapWriter(MVStore.open(null), new EntrySorter(null, Long.MAX_VALUE), false);
    }

    /** Context data is small, and is kept in memory. */
    public static MapWriter forContext() {
        return new MapWriter(MVStore.open(null), new EntrySorter(null, Long.MAX_VALUE), true);
    }

    boolean isContext() {
        return context;
    }

    void use(Policy filterPolicy) {
        policy = filterPolicy;
    }

    void putKey(String map, String key, ReferenceValue value, SourceLocation place) {
        add(
                new ReferenceEntry(
                        ReferenceMaps.keyEntry(prefixOf(map), key),
                        key,
                        -1,
                        value.toBytes(),
                        place.position().line()),
                place);
    }

    /** In context data, ranges that start together are duplicates. */
    void putRange(String map, long from, long to, ReferenceValue value, SourceLocation place) {
        String slot = ReferenceMaps.rangeEntry(prefixOf(map), from)
                + (context ? "" : HexFormat.of().toHexDigits(to));
        if (context) {
            ranged.add(map);
        }
        add(
                new ReferenceEntry(
                        slot,
                        from + " to " + to,
                        to,
                        value.toBytes(),
                        place.position().line()),
                place);
    }

    private void add(ReferenceEntry entry, SourceLocation place) {
        source = place;
        try {
            sorter.add(entry);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String prefixOf(String map) {
        return prefixes.computeIfAbsent(map, _ -> {
            names.add(map);
            return HexFormat.of().toHexDigits(names.size() - 1, PREFIX_LENGTH);
        });
    }

    private String mapOf(ReferenceEntry entry) {
        return names.get(HexFormat.fromHexDigits(entry.slot(), 0, PREFIX_LENGTH));
    }

    /** @param loadLog takes the messages about duplicates and overlaps */
    ReferenceMaps finish(DiagnosticLog loadLog) throws IOException {
        log = loadLog;
        sorter.drainTo(this::settle);
        storeWinner();
        MVMap<String, String> stored = store.openMap(ReferenceMaps.NAMES);
        prefixes.forEach(
                (map, prefix) -> stored.put(map, prefix + (ranged.contains(map) ? ReferenceMaps.HAS_RANGES : "")));
        return new ReferenceMaps(store, context);
    }

    /** Finishes the maps of a load that no cache keeps, with the messages that it has logged. */
    public LoadedStream finishStream(BoundedLog loadLog, boolean failed) throws IOException {
        ReferenceMaps maps = finish(loadLog);
        return new LoadedStream(maps, loadLog.kept(), failed);
    }

    private void settle(ReferenceEntry entry) {
        ReferenceEntry held = winner;
        boolean blank = entry.value().length == 0;
        if (held == null || !held.slot().equals(entry.slot())) {
            storeWinner();
            winner = blank ? null : entry;
            return;
        }
        String clash =
                "The " + (entry.isRange() ? "range " + entry.key() : "key " + MessageText.quote(entry.key())) + " of "
                        + mapOf(entry) + " is also on line " + held.line() + ", and the "
                        + (policy.override() ? "earlier" : "later") + " value is lost.";
        if (policy.warn()) {
            log.report(ReferenceCodes.LOOKUP.warning(clash).at(source.at(entry.line(), 0)));
        } else if (!blank && !Arrays.equals(held.value(), entry.value())) {
            log.report(ReferenceCodes.DUPLICATE_KEY.hint(clash).at(source.at(entry.line(), 0)));
        }
        if (policy.override()) {
            winner = blank
                    ? null
                    : new ReferenceEntry(held.slot(), held.key(), held.upperBound(), entry.value(), entry.line());
        }
    }

    private void storeWinner() {
        ReferenceEntry entry = winner;
        winner = null;
        if (entry != null) {
            table.put(
                    entry.slot(),
                    entry.isRange() ? ReferenceMaps.withUpperBound(entry.upperBound(), entry.value()) : entry.value());
            if (entry.isRange()) {
                ranged.add(mapOf(entry));
                checkOverlap(entry);
            }
        }
    }

    private void checkOverlap(ReferenceEntry range) {
        ReferenceEntry earlier = furthest;
        boolean sameMap = earlier != null && mapOf(earlier).equals(mapOf(range));
        long from = HexFormat.fromHexDigitsToLong(range.slot(), PREFIX_LENGTH + 1, PREFIX_LENGTH + 1 + 2 * Long.BYTES);
        if (earlier != null && sameMap && from <= earlier.upperBound() && !context) {
            log.report(ReferenceCodes.RANGES_OVERLAP
                    .hint("In " + mapOf(range) + ", " + range.key() + " overlaps " + earlier.key() + ".")
                    .at(source.at(range.line(), 0)));
        }
        if (earlier == null || !sameMap || range.upperBound() > earlier.upperBound()) {
            furthest = range;
        }
    }

    @Override
    public void close() throws IOException {
        sorter.close();
    }
}
