package dev.sluice.authoring.field;

import static java.util.stream.Collectors.toMap;

import dev.sluice.authoring.field.RecordReader.Column;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Counts the values of some fields that an earlier record has had, over a whole log. It keeps eight bytes for each value. */
public final class RepeatedValues extends RecordReader.Listener {
    private static final long FNV_OFFSET = 0xCBF29CE484222325L;
    private static final long FNV_PRIME = 0x100000001B3L;

    private final Map<String, LongStream.Builder> hashes;

    public RepeatedValues(List<LogField> fields) {
        hashes = fields.stream().collect(toMap(LogField::xpath, _ -> LongStream.builder()));
    }

    @Override
    void value(Column column, String value, boolean novel) {
        LongStream.Builder seen = hashes.get(column.xpath);
        if (seen != null) {
            seen.add(value.strip().chars().asLongStream().reduce(FNV_OFFSET, (hash, c) -> (hash ^ c) * FNV_PRIME));
        }
    }

    /** It can be asked once for each field. */
    public long countIn(LogField field) {
        long[] sorted = hashes.get(field.xpath()).build().sorted().toArray();
        long repeats = 0;
        for (int index = 1; index < sorted.length; index++) {
            repeats += sorted[index] == sorted[index - 1] ? 1 : 0;
        }
        return repeats;
    }
}
