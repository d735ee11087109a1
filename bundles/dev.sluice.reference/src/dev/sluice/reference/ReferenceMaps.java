package dev.sluice.reference;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.type.ByteArrayDataType;
import org.h2.mvstore.type.StringDataType;

/**
 * The maps of one loaded stream. They are complete and never change, so any thread may read them.
 *
 * <p>All entries lie in one sorted table. A key is filed under its folded form, which puts near misses beside it; a
 * range is filed under its bounds in hexadecimal, which sorts them as numbers.
 */
final class ReferenceMaps {
    static final String ENTRIES = "entries";
    static final String NAMES = "names";
    /** The table of {@link #NAMES} gives each map's prefix, followed by this if the map has ranges. */
    static final String HAS_RANGES = "+";

    private final MVMap<String, byte[]> entries;
    private final Map<String, String> prefixes = new TreeMap<>();
    private final Set<String> ranged = new HashSet<>();
    private final boolean context;

    /** @param context whether this is context data, whose ranges are searched more thoroughly */
    ReferenceMaps(MVStore store, boolean context) {
        this.context = context;
        entries = entriesOf(store);
        store.<String, String>openMap(NAMES).forEach((name, prefix) -> {
            prefixes.put(name, prefix.replace(HAS_RANGES, ""));
            if (prefix.endsWith(HAS_RANGES)) {
                ranged.add(name);
            }
        });
    }

    static ReferenceMaps none() {
        return new ReferenceMaps(MVStore.open(null), false);
    }

    static MVMap<String, byte[]> entriesOf(MVStore store) {
        return store.openMap(
                ENTRIES,
                new MVMap.Builder<String, byte[]>()
                        .keyType(StringDataType.INSTANCE)
                        .valueType(ByteArrayDataType.INSTANCE));
    }

    static String keyEntry(String prefix, String key) {
        String folded = fold(key);
        return prefix + 'k' + folded + '\0' + (folded.equals(key) ? "" : key);
    }

    static String rangeEntry(String prefix, long from) {
        return prefix + 'r' + HexFormat.of().toHexDigits(from);
    }

    /** A range's upper bound goes in front of its value. */
    static byte[] withUpperBound(long to, byte[] value) {
        return ByteBuffer.allocate(Long.BYTES + value.length)
                .putLong(to)
                .put(value)
                .array();
    }

    static String fold(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }

    Set<String> names() {
        return Collections.unmodifiableSet(prefixes.keySet());
    }

    /** A view of one map, which must be among the {@link #names}. */
    MapView view(String map) {
        return new MapView(entries, prefixes.get(map));
    }

    boolean has(String map) {
        return prefixes.containsKey(map);
    }

    boolean hasRanges(String map) {
        return ranged.contains(map);
    }

    Optional<ReferenceValue> get(String map, String key) {
        return Optional.ofNullable(prefixes.get(map))
                .map(prefix -> entries.get(keyEntry(prefix, key)))
                .map(ReferenceValue::fromBytes);
    }

    /** Reference data tests only the range that starts nearest below the number; context data tries those below too. */
    Optional<ReferenceValue> inRange(String map, long number) {
        String prefix = prefixes.get(map);
        String entry = number < 0 ? null : entries.floorKey(rangeEntry(prefix, number) + Character.MAX_VALUE);
        while (entry != null && entry.startsWith(prefix + 'r')) {
            byte[] stored = entries.get(entry);
            if (number <= ByteBuffer.wrap(stored).getLong()) {
                return Optional.of(ReferenceValue.fromBytes(Arrays.copyOfRange(stored, Long.BYTES, stored.length)));
            }
            entry = context ? entries.lowerKey(entry) : null;
        }
        return Optional.empty();
    }

    /** The name of a map that differs from a missing one only in case or in the spaces round it. */
    Optional<String> nearName(String map) {
        return has(map)
                ? Optional.empty()
                : names().stream().filter(name -> fold(name).equals(fold(map))).findFirst();
    }

    /** A key that differs from a missing one only in case or in the spaces around it. */
    Optional<String> nearKey(String map, String key) {
        return Optional.ofNullable(prefixes.get(map))
                .map(prefix -> keyEntry(prefix, fold(key)))
                .flatMap(first -> Optional.ofNullable(entries.ceilingKey(first))
                        .filter(entry -> entry.startsWith(first))
                        .map(entry -> entry.equals(first) ? fold(key) : entry.substring(first.length())));
    }
}
