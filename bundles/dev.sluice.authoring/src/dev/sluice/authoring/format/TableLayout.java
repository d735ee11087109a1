package dev.sluice.authoring.format;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.sluice.authoring.format.TableDialect.Row;
import dev.sluice.authoring.input.LogText;
import dev.sluice.authoring.timestamp.TimestampForm;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the rows of a log are, if it is read as a table in some dialect.
 *
 * @param timeColumn the first in which about the most rows have a time
 * @param titles the rows above the heading
 * @param body the rows below the heading, without comments and empty rows
 * @param strays those of them that are totals, units or the like
 */
record TableLayout(
        TableDialect dialect,
        int width,
        OptionalInt timeColumn,
        List<Row> titles,
        Optional<TableHeading> heading,
        List<Row> body,
        List<Row> strays) {

    static final int MOST_TITLES = 30;

    /** Few rows are needed to tell which columns hold times, and a table may have thousands. */
    private static final int MOST_CELLS_TRIED = 20_000;

    private static final Pattern TOTAL =
            Pattern.compile("(?i)\\b(?:(?:sub)?totals?|sum|summe|gesamt|average|count)\\b");

    static Optional<TableLayout> of(LogText text, TableDialect dialect) {
        List<Row> rows = dialect.rowsOf(String.join("\n", text.lines()) + "\n").stream()
                .filter(row -> !LogText.isEmptyLine(row.text()))
                .toList();
        int width = widthOf(rows);
        if (width < 2) {
            return Optional.empty();
        }
        OptionalInt time = timeColumnOf(rows, width);
        Predicate<Row> timed = row -> time.isPresent() && TimestampForm.isWhole(row.cell(time.getAsInt()));
        Optional<TableHeading> heading = TableHeading.among(rows, width, time.isPresent(), timed);
        int start = heading.map(own -> rows.indexOf(own.rows().getLast()) + 1).orElse(0);
        // Where the time comes first, no record starts as a comment does.
        Predicate<Row> comment = row -> LogText.isComment(row.text())
                && (time.orElse(-1) == 0 || row.cells().size() < width);
        List<Row> body = rows.stream().skip(start).filter(comment.negate()).toList();
        List<Row> end = dialect.rowsOf(String.join("\n", text.lastLines()) + "\n").stream()
                .filter(comment.negate().and(row -> !LogText.isEmptyLine(row.text())))
                .toList();
        List<Row> strays = time.isPresent()
                ? straysOf(body, end, width, timed)
                : end.reversed().stream()
                        .takeWhile(row -> row.cells().size() == 1 && isShort(row))
                        .toList();
        List<Row> titles = heading.map(
                        own -> rows.subList(0, rows.indexOf(own.rows().getFirst())))
                .orElse(List.of());
        return Optional.of(new TableLayout(dialect, width, time, titles, heading, body, strays))
                .filter(_ -> !body.isEmpty());
    }

    /** Of the rows without a time: those before the first record, sparse ones after the last, and totals anywhere. */
    private static List<Row> straysOf(List<Row> body, List<Row> end, int width, Predicate<Row> timed) {
        Predicate<Row> sparse = row -> 2 * row.filled() <= width;
        Predicate<Row> total = row ->
                row.cells().stream().filter(cell -> !cell.isEmpty()).limit(1).anyMatch(TOTAL.asPredicate());
        Predicate<Row> units = row -> !isLikeRecords(
                row, body.stream().filter(timed).limit(MOST_TITLES).toList());
        return Stream.of(
                        body.stream().takeWhile(timed.negate()).filter(sparse.or(units)),
                        end.reversed().stream().takeWhile(timed.negate()).filter(sparse),
                        Stream.concat(body.stream(), end.stream()).filter(total.and(timed.negate())))
                .flatMap(rows -> rows)
                .filter(TableLayout::isShort)
                .limit(StrayLines.MOST)
                .toList();
    }

    /** Whether a row has a number, or a value that a record has too. It may then be a record whose time is missing or damaged. */
    private static boolean isLikeRecords(Row row, List<Row> records) {
        return IntStream.range(0, row.cells().size())
                .filter(column -> !row.cell(column).isEmpty())
                .anyMatch(column -> row.cell(column).matches("(?s)\\d.*|.*\\d:\\d\\d.*")
                        || records.stream()
                                .anyMatch(record -> record.cell(column).equals(row.cell(column))));
    }

    private static boolean isShort(Row row) {
        return StrayLines.isShort(row.text());
    }

    /** The commonest number of cells, with each row counted once for each cell, so that no title outvotes a short table. */
    private static int widthOf(List<Row> rows) {
        return rows.stream()
                .filter(row -> !LogText.isComment(row.text()) || row.cells().size() > 2)
                .collect(groupingBy(row -> row.cells().size(), counting()))
                .entrySet()
                .stream()
                .max(Comparator.comparingLong(
                                (Map.Entry<Integer, Long> size) -> Math.min(size.getKey(), 4) * size.getValue())
                        .thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    private static OptionalInt timeColumnOf(List<Row> rows, int width) {
        List<Row> tried = rows.stream()
                .filter(row -> Math.abs(row.cells().size() - width) <= width / 3)
                .limit(Math.clamp(MOST_CELLS_TRIED / width, 6, 200))
                .toList();
        long[] counts = IntStream.range(0, width)
                .mapToLong(column -> tried.stream()
                        .filter(row -> TimestampForm.isWhole(row.cell(column)))
                        .count())
                .toArray();
        long most = IntStream.range(0, width)
                .mapToLong(column -> counts[column])
                .max()
                .orElse(0);
        // Up to two rows of headings and a total are not expected to have one.
        return most == 0 || most < 0.6 * (tried.size() - 3)
                ? OptionalInt.empty()
                : IntStream.range(0, width)
                        .filter(column -> counts[column] >= 0.9 * most)
                        .findFirst();
    }

    /** The share of its records that have the usual number of cells. */
    double regularity() {
        List<String> strayTexts = strays.stream().map(Row::text).toList();
        return body.stream()
                .filter(row -> !strayTexts.contains(row.text()))
                .mapToInt(row -> row.cells().size() == width ? 1 : 0)
                .average()
                .orElse(0);
    }
}
