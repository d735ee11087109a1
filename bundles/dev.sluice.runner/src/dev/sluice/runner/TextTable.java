package dev.sluice.runner;

import dev.sluice.core.diagnostic.MessageText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lays rows out as plain text. */
final class TextTable {
    private TextTable() {}

    /** @param numeric how many of the first columns are set to the right */
    static String of(int numeric, List<List<String>> rows) {
        Map<Integer, Integer> widths = new HashMap<>();
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths.merge(column, MessageText.visible(row.get(column)).length(), Math::max);
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {

                String cell = MessageText.visible(row.get(column));
                String padding = " ".repeat(widths.get(column) - cell.length());
                line.append("  ").append(column < numeric ? padding + cell : cell + padding);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
