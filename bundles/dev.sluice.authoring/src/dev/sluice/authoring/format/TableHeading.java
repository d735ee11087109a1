package dev.sluice.authoring.format;

import dev.sluice.authoring.format.TableDialect.Row;
import dev.sluice.authoring.timestamp.TimestampForm;
import dev.sluice.authoring.timestamp.TimestampSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The row that names a table's columns, or the two rows that do so together.
 *
 * @param rows a row of groups above it is a title, and a row of units below it is a stray, so neither is among these
 */
record TableHeading(List<Row> rows) {
    private static final Pattern NAME = Pattern.compile("(?s)[^\\d\\s=][^=]{0,120}|\\d{1,4}\\D[^=]{0,60}");
    private static final Pattern USUAL_WORD = Pattern.compile(
            "(?i)time|date|user|addr|\\bip|ip\\b|host|action|event|result|status|client|source|message|note");
    private static final Pattern UNIT = Pattern.compile(
            "(?i)[(\\[].*[)\\]]|utc|gmt|local|iso.*|yyyy.*|m?s|bytes|string|text|int(eger)?|number|datetime|timestamp|ip(v[46])?");

    /** @param hasTimes whether the table's records have times, so that a row without one is no record */
    static Optional<TableHeading> among(List<Row> rows, int width, boolean hasTimes, Predicate<Row> timed) {
        List<Row> above = rows.stream()
                .takeWhile(row -> row.line() <= TableLayout.MOST_TITLES && !isRecord(row, width, timed))
                .toList();
        if (!hasTimes) {
            return above.stream()
                    .filter(row -> fits(row, width) && isMostlyFilled(row, width))
                    .filter(row -> !row.text().startsWith("# "))
                    .findFirst()
                    .filter(TableHeading::holdsNames)
                    .map(row -> new TableHeading(List.of(row)));
        }
        for (int index = above.size() - 1; index >= 0; index--) {
            Row lower = above.get(index);
            Optional<Row> upper = Optional.of(index - 1)
                    .filter(previous -> previous >= 0)
                    .map(above::get)
                    .filter(row -> fits(row, width) && holdsNames(row) && row.filled() > 1);
            if (fits(lower, width) && holdsNames(lower) && isMostlyFilled(lower, width)) {
                return Optional.of(upper.map(row -> of(row, lower)).orElse(new TableHeading(List.of(lower))));
            }
        }
        return Optional.empty();
    }

    /** A title such as "Exported, 14/03/2024" has a time too, but little else. */
    private static boolean isRecord(Row row, int width, Predicate<Row> timed) {
        return timed.test(row) && row.filled() >= Math.min(width, 3);
    }

    /** Some programs end each record with one more separator than the heading has. */
    private static boolean fits(Row row, int width) {
        return Math.abs(row.cells().size() - width) <= (width > 3 ? 1 : 0);
    }

    private static boolean isMostlyFilled(Row row, int width) {
        return 2 * row.filled() > width;
    }

    private static List<String> filledOf(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    }

    private static boolean holdsNames(Row row) {
        List<String> cells = filledOf(row);
        return cells.stream().noneMatch(TimestampForm::isWhole)
                && TimestampSearch.firstIn(row.text())
                        .filter(time -> !TimestampSearch.isWeak(time.form()))
                        .isEmpty()
                && 4 * cells.stream().filter(NAME.asMatchPredicate()).count() >= 3L * cells.size();
    }

    private static TableHeading of(Row upper, Row lower) {
        boolean upperWhole = isWhole(upper, lower);
        if (upperWhole
                && (2 * countOf(UNIT.asMatchPredicate(), lower) >= lower.filled()
                                && countOf(UNIT.asMatchPredicate(), lower) > countOf(UNIT.asMatchPredicate(), upper)
                        || countOf(USUAL_WORD.asPredicate(), upper) >= countOf(USUAL_WORD.asPredicate(), lower))) {
            return new TableHeading(List.of(upper));
        }
        return new TableHeading(isWhole(lower, upper) ? List.of(lower) : List.of(upper, lower));
    }

    private static long countOf(Predicate<String> test, Row row) {
        return filledOf(row).stream().filter(test).count();
    }

    /** Whether a row names every column that the other does, each differently. */
    private static boolean isWhole(Row row, Row other) {
        for (int column = 0; column < other.cells().size(); column++) {
            if (row.cell(column).isEmpty() && !other.cell(column).isEmpty()) {
                return false;
            }
        }
        return Set.copyOf(filledOf(row)).size() == row.filled();
    }

    /** Of two rows. A group's name stands above the first of its columns, and is added where a name is not enough alone. */
    List<String> joinedNames() {
        Row upper = rows.getFirst();
        Row lower = rows.getLast();
        List<String> names = new ArrayList<>();
        String group = "";
        for (int column = 0;
                column < Math.max(upper.cells().size(), lower.cells().size());
                column++) {
            String name = lower.cell(column);
            group = upper.cell(column).isEmpty() ? group : upper.cell(column);
            boolean repeats = lower.cells().indexOf(name) != lower.cells().lastIndexOf(name);
            names.add(
                    name.isEmpty()
                            ? upper.cell(column)
                            : repeats || name.matches("(?i)name|id") ? (group + " " + name).strip() : name);
        }
        return names;
    }
}
