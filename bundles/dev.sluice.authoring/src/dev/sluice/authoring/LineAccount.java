package dev.sluice.authoring;

import static dev.sluice.core.diagnostic.MessageText.count;

import dev.sluice.core.diagnostic.MessageText;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What became of each line of a log. Records of JSON and XML need not be lines, so there only the skipped ones are counted.
 *
 * @param skipped the first lines that hold text, and are neither in a record nor comments
 * @param swallowed the first line that looks like a table's row, but lies within a quoted cell
 */
public record LineAccount(Map<Use, Long> counts, List<Line> skipped, Optional<Line> swallowed) {
    /** What a line can be. */
    public enum Use {
        RECORD("starts a record", "start a record"),
        CONTINUATION("continues one", "continue one"),
        SKIPPED("is a heading or is skipped", "are headings or are skipped"),
        COMMENT("is a comment", "are comments"),
        EMPTY("is empty or a rule", "are empty or rules"),
        UNFIT("does not fit", "do not fit");

        private final String one;
        private final String many;

        Use(String one, String many) {
            this.one = one;
            this.many = many;
        }
    }

    /** @param number from 1 */
    public record Line(String file, int number, String text) {
        @Override
        public String toString() {
            return file + ":" + number + ": " + MessageText.quote(text);
        }
    }

    public long countOf(Use use) {
        return counts.getOrDefault(use, 0L);
    }

    /** A sentence with the counts, or nothing if there are none. */
    public String words() {
        List<String> parts = Stream.of(Use.values())
                .filter(use -> countOf(use) > 0)
                .map(use -> MessageText.number(countOf(use)) + " " + (countOf(use) == 1 ? use.one : use.many))
                .toList();
        long total = counts.values().stream().mapToLong(Long::longValue).sum();
        if (countOf(Use.RECORD) == 0) {
            return total == 0
                    ? ""
                    : count(total, "line") + " outside its records " + (total == 1 ? "is" : "are") + " skipped.";
        }
        return "Of its " + count(total, "line") + ", " + MessageText.all(parts) + ".";
    }
}
