package dev.sluice.authoring.format;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.sluice.core.diagnostic.MessageText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables: text with a separator between its fields. */
final class DelimitedFormats {
    private static final List<String> SEPARATORS = List.of(",", "\t", ";", "|", "^", "~", ":", " ");
    private static final Pattern FIELDS_LINE = Pattern.compile("^#[Ff]ields:?[ \\t]+(.*)");
    private static final Pattern HEADING =
            Pattern.compile("[^\\d\\s\\p{Punct}&&[^_@#$%(]][^=]{0,60}|[_@#$%(][^=]{0,60}");
    private static final int MOST_TITLES = 30;

    /** @param line the index of the line on which it starts */
    private record Row(int line, List<String> cells, boolean quoted) {}

    /**
     * @param rows from the first that has the usual number of cells, without comments and empty rows
     * @param share how many of those have that number
     */
    private record Table(String separator, List<Row> rows, int width, double share) {
        boolean isHeaded() {
            List<String> first = rows.getFirst().cells.stream()
                    .map(String::strip)
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            return rows.size() > 1
                    && 2 * first.size() > width
                    && first.stream().noneMatch(cell -> TimestampPatterns.isIn(cell) || TimestampPatterns.isWhole(cell))
                    && 4 * first.stream().filter(HEADING.asMatchPredicate()).count() >= 3 * first.size()
                    && 10 * Set.copyOf(first).size() >= 8 * first.size();
        }

        /** Whether some column holds nothing but a time, or the clock's part of one. */
        boolean isTimed() {
            return IntStream.range(0, width)
                    .anyMatch(column -> rows.stream()
                                            .filter(row -> row.cells.size() == width
                                                    && TimestampPatterns.isWhole(row.cells
                                                            .get(column)
                                                            .strip()))
                                            .count()
                                    >= 0.8 * (rows.size() - 1)
                            && rows.size() > 1);
        }
    }

    private DelimitedFormats() {}

    /** W3C extended logs, and others whose comments name the fields. */
    static Optional<LogSyntax> withFieldsLine(LogHead head) {
        Optional<String> heading = head.lines().stream()
                .map(FIELDS_LINE::matcher)
                .filter(Matcher::find)
                .findFirst()
                .map(found -> found.group(1));
        return heading.filter(_ -> !head.content().isEmpty()).map(names -> {
            String between =
                    Stream.of("\t", ",").filter(names::contains).findFirst().orElse(" ");
            String separator = between.equals(" ") && head.shareOf(".*\t") > 0.9 ? "\t" : between;
            boolean quoted = !separator.equals("\t") && head.hasLine("(^|" + separator + ")\"");
            return LogSyntax.text(
                    "a W3C extended log",
                    head,
                    quoted && head.hasLine("\\w\"\"|\"\"\\w")
                            ? LogSyntax.Escaping.DOUBLED_QUOTES
                            : LogSyntax.Escaping.NONE,
                    List.of(
                            SplitterElements.regex(FIELDS_LINE.pattern() + "\\n")
                                    .add(SplitterElements.group(
                                            "$1",
                                            split(between, false).add(new XmlBuilder("var").with("id", "heading"))))
                                    .explained("This line names the fields of those that follow."),
                            SplitterElements.blanks(head, ""),
                            SplitterElements.lines()
                                    .add(SplitterElements.group(
                                            "$0",
                                            split(separator, quoted).add(SplitterElements.data("$heading$1", "$1"))))
                                    .explained("Each line is a record.")));
        });
    }

    static Optional<LogSyntax> withHeading(LogHead head) {
        return best(head, table -> table.isHeaded() && table.isTimed() && table.share >= 0.6);
    }

    /** Recognises a table without a heading. The test is stricter, since prose has commas too. */
    static Optional<LogSyntax> withoutHeading(LogHead head) {
        return best(
                head,
                table -> table.isTimed()
                        && table.width > 2
                        && table.share >= 0.9
                        && !": ".contains(table.separator)
                        && table.rows.getFirst().line < 5
                        && !head.hasLine("^[^,]*\\d:\\d\\d:\\d\\d,\\d{3}[ \\]]"));
    }

    static Optional<LogSyntax> anyTable(LogHead head) {
        return best(head, table -> table.share >= 0.8 && table.rows.size() > 1 && !table.separator.equals(" "));
    }

    private static Optional<LogSyntax> best(LogHead head, Predicate<Table> test) {
        return SEPARATORS.stream()
                .flatMap(separator -> tableOf(head, separator).stream())
                .filter(test)
                .max(Comparator.comparingDouble(
                        table -> table.share * Math.min(table.width, 8) / (": ".contains(table.separator) ? 3 : 1)))
                .map(table -> syntaxOf(table, head));
    }

    private static Optional<Table> tableOf(LogHead head, String separator) {
        List<Row> rows = rowsOf(String.join("\n", head.lines()) + "\n", separator).stream()
                .filter(row -> !row.cells.getFirst().startsWith("#")
                        && !String.join("", row.cells).isBlank())
                .toList();
        int width = rows.stream().collect(groupingBy(row -> row.cells.size(), counting())).entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
        // A spreadsheet pads its title with separators, and some programs end each row with one more than the heading
        // has.
        List<Row> body = rows.stream()
                .dropWhile(row -> Math.abs(row.cells.size() - width) > (width > 3 ? 1 : 0)
                        || width > 2
                                && row.cells.stream()
                                                .filter(cell -> !cell.isBlank())
                                                .count()
                                        < Math.min(width / 2 + 1, 3))
                .toList();
        return width < 2 || body.isEmpty() || body.getFirst().line > MOST_TITLES
                ? Optional.empty()
                : Optional.of(new Table(
                        separator,
                        body,
                        width,
                        body.stream().filter(row -> row.cells.size() == width).count() / (double) body.size()));
    }

    /** Splits text into rows. Quotes are special only where they enclose a whole field. */
    private static List<Row> rowsOf(String text, String separator) {
        String end = "([" + escaped(separator) + "\\n])";
        Matcher field = Pattern.compile("\\G(?:" + (separator.equals(" ") ? "" : " *+")
                        + "\"((?:[^\"]++|\"\")*+)\" ??|([^" + escaped(separator) + "\\n]*+))" + end)
                .matcher(text);
        List<Row> rows = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int line = 0;
        while (field.find()) {
            quoted |= field.group(1) != null;
            cells.add(Objects.requireNonNullElse(field.group(1), field.group(2)));
            if (field.group(3).equals("\n")) {
                rows.add(new Row(line, List.copyOf(cells), quoted));
                line += String.join("", cells).split("\n", -1).length;
                cells.clear();
                quoted = false;
            }
        }
        return rows;
    }

    private static String escaped(String separator) {
        return separator.equals("\t") ? "\\t" : separator.equals("^") ? "\\^" : separator;
    }

    private static LogSyntax syntaxOf(Table table, LogHead head) {
        boolean quoted = table.rows.stream().anyMatch(Row::quoted)
                || !table.separator.isBlank() && !head.text().contains("\"");
        boolean multiline =
                table.rows.stream().anyMatch(row -> String.join("", row.cells).contains("\n"));
        List<XmlBuilder> expressions = new ArrayList<>();
        int titles = table.rows.getFirst().line;
        if (titles > 0) {
            expressions.add(SplitterElements.lines()
                    .with("maxMatch", Integer.toString(titles))
                    .explained("These lines come before the table."));
        }
        expressions.add(SplitterElements.blanks(
                head, (table.separator.isBlank() ? "" : escaped(table.separator)) + (quoted ? "\"" : "")));
        XmlBuilder fields = SplitterElements.group("$0");
        if (table.isHeaded()) {
            expressions.add(contained(SplitterElements.lines(), multiline)
                    .with("maxMatch", "1")
                    .add(SplitterElements.group(
                            "$0", split(table.separator, quoted).add(new XmlBuilder("var").with("id", "heading"))))
                    .explained("The heading names the fields."));
            fields.add(split(table.separator, quoted).add(SplitterElements.data("$heading$1", "$1")));
        } else {
            // A Data Splitter's group may have at most a hundred expressions.
            IntStream.rangeClosed(1, Math.min(table.width, 99))
                    .forEach(column -> fields.add(split(table.separator, quoted)
                            .with("maxMatch", "1")
                            .add(SplitterElements.data("column" + column, "$1"))));
            fields.add(split(table.separator, quoted).add(SplitterElements.data("extra", "$1")));
        }
        expressions.add(
                contained(SplitterElements.lines(), multiline).add(fields).explained("Each row is a record."));
        return LogSyntax.text(
                "a table, separated by " + (table.separator.equals("\t") ? "tabs" : MessageText.quote(table.separator))
                        + (table.isHeaded() ? "" : ", without a heading"),
                head,
                table.rows.stream()
                                .anyMatch(row -> row.quoted
                                        && String.join("|", row.cells).contains("\"\""))
                        ? LogSyntax.Escaping.DOUBLED_QUOTES
                        : LogSyntax.Escaping.NONE,
                expressions);
    }

    private static XmlBuilder split(String separator, boolean quoted) {
        return contained(new XmlBuilder("split").with("delimiter", separator.replace("\t", "\\t")), quoted);
    }

    private static XmlBuilder contained(XmlBuilder split, boolean quoted) {
        return quoted ? split.with("containerStart", "\"").with("containerEnd", "\"") : split;
    }
}
