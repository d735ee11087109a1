package dev.sluice.authoring.field;

import dev.sluice.authoring.field.RecordReader.Column;
import dev.sluice.authoring.input.TextShape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Keeps, in bounded memory, the records that show the most of a log: some that are evenly spread, and each that is the first
 * to show a field, one of a field's first values, or a value of a new shape. So the one date in a million that tells day from
 * month is among them.
 */
public final class ExampleRecords extends RecordReader.Listener {
    private static final int MOST_SPREAD = 2000;
    private static final int MOST_SHAPES = 200;
    private static final int LONGEST_SHAPE = 60;

    /** The bytes that the spread records may take, and likewise each kind of rare one. */
    private static final long BUDGET = 12 << 20;

    private static final int BYTES_FOR_A_VALUE = 60;

    /** @param rare whether it is kept for being the first to show something */
    private record Example(long number, boolean rare, List<Column> columns, List<String> values, long bytes) {}

    private final List<Example> examples = new ArrayList<>();
    private final Map<Column, Set<Long>> shapes = new HashMap<>();
    private final List<Column> columns = new ArrayList<>();
    private final List<String> values = new ArrayList<>();
    private long number;
    private long stride = 1;
    private long bytes;
    private long spreadBytes;
    private long valueBytes;
    private long shapeBytes;
    private boolean newValue;
    private boolean newShape;

    @Override
    void value(Column column, String value, boolean novel) {
        columns.add(column);
        values.add(value);
        bytes += BYTES_FOR_A_VALUE + value.length();
        newValue |= novel;
        Set<Long> seen = shapes.computeIfAbsent(column, _ -> new HashSet<>());
        if (seen.isEmpty() || seen.size() < MOST_SHAPES && value.length() <= LONGEST_SHAPE) {
            newShape |= seen.add(TextShape.of(value, LONGEST_SHAPE));
        }
    }

    @Override
    void endRecord() {
        if (number >= stride * MOST_SPREAD || spreadBytes > BUDGET) {
            stride *= 2;
            examples.removeIf(example -> !example.rare && example.number % stride != 0);
            spreadBytes = examples.stream()
                    .filter(example -> !example.rare)
                    .mapToLong(Example::bytes)
                    .sum();
        }
        if (newShape && shapeBytes < BUDGET) {
            shapeBytes += bytes;
            keep(true);
        } else if (newValue && valueBytes < BUDGET) {
            valueBytes += bytes;
            keep(true);
        } else if (number % stride == 0) {
            spreadBytes += bytes;
            keep(false);
        }
        number++;
        columns.clear();
        values.clear();
        bytes = 0;
        newValue = false;
        newShape = false;
    }

    private void keep(boolean rare) {
        if (!values.isEmpty()) {
            examples.add(new Example(number, rare, List.copyOf(columns), List.copyOf(values), bytes));
        }
    }

    /** The fields that are ever filled, in the order in which they first were. */
    public List<LogField> fieldsOf(RecordReader reader) {
        Map<Column, SortedMap<Integer, String>> byColumn = new HashMap<>();
        for (int index = 0; index < examples.size(); index++) {
            Example example = examples.get(index);
            for (int at = 0; at < example.columns.size(); at++) {
                byColumn.computeIfAbsent(example.columns.get(at), _ -> new TreeMap<>())
                        .put(index, example.values.get(at));
            }
        }
        return reader.columns().stream()
                .map(column -> new LogField(
                        column.xpath,
                        column.labels,
                        byColumn.getOrDefault(column, new TreeMap<>()),
                        column.filled == reader.count()))
                .toList();
    }
}
