package dev.sluice.reference;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.h2.mvstore.MVMap;

/** One loaded map, to be read a row at a time: its keys in order, and then its ranges. */
public final class MapView {
    public record Row(String key, String value) {}

    private final MVMap<String, byte[]> entries;
    private final String prefix;
    private final long first;

    MapView(MVMap<String, byte[]> entries, String prefix) {
        this.entries = entries;
        this.prefix = prefix;
        first = positionOf(prefix + 'k');
    }

    private long positionOf(String slot) {
        long index = entries.getKeyIndex(slot);
        return index < 0 ? -index - 1 : index;
    }

    public int size() {
        return (int) (positionOf(prefix + 's') - first);
    }

    /** The row at which a key is, or would be. Case is ignored. */
    public int rowOf(String key) {
        return (int) (positionOf(ReferenceMaps.keyEntry(prefix, ReferenceMaps.fold(key))) - first);
    }

    public Row row(int index) {
        String slot = entries.getKey(first + index);
        byte[] stored = entries.get(slot);
        String rest = slot.substring(prefix.length() + 1);
        if (slot.charAt(prefix.length()) == 'r') {
            return new Row(
                    HexFormat.fromHexDigitsToLong(rest, 0, 2 * Long.BYTES) + " to "
                            + ByteBuffer.wrap(stored).getLong(),
                    ReferenceValue.fromBytes(Arrays.copyOfRange(stored, Long.BYTES, stored.length))
                            .text());
        }
        int end = rest.indexOf('\0');
        return new Row(
                end == rest.length() - 1 ? rest.substring(0, end) : rest.substring(end + 1),
                ReferenceValue.fromBytes(stored).text());
    }

    /** The keys on each side of where a missing one would be. */
    List<String> neighboursOf(String key) {
        int row = rowOf(key);
        return IntStream.of(row - 1, row)
                .filter(index -> index >= 0 && index < size())
                .mapToObj(index -> row(index).key())
                .toList();
    }
}
