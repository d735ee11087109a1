package dev.sluice.runner;

import dev.sluice.core.diagnostic.Words;
import java.util.List;

/** Lays rows out as plain text. */
final class Columns {
    private Columns() {}

    /** @param numeric how many of the first columns are set to the right */
    static String of(int numeric, List<List<String>> rows) {
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                int index = column;
                int width = rows.stream()
                        .mapToInt(other -> Words.visible(other.get(index)).length())
                        .max()
                        .orElseThrow();
                String cell = Words.visible(row.get(column));
                String padding = " ".repeat(width - cell.length());
                line.append("  ").append(column < numeric ? padding + cell : cell + padding);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
