package dev.sluice.authoring.format;

import static dev.sluice.authoring.format.SplitterElements.regex;
import static java.util.stream.Collectors.joining;

import dev.sluice.authoring.choice.LogFormat;
import dev.sluice.authoring.code.XmlBuilder;
import dev.sluice.authoring.format.TableDialect.Row;
import dev.sluice.authoring.input.LogText;
import dev.sluice.core.diagnostic.MessageText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables: text with a separator between its fields. */
final class TableFormat {
    private static final String SEPARATORS = ",\t;|^~: " + LogText.UNIT_SEPARATOR;

    /** Prose is full of these. */
    private static final String UNLIKELY = ": ";

    /** Every record of a table with times has a match, and no heading does. */
    private static final Pattern TIME = Pattern.compile("\\d[:/.-]\\d\\d|\\d{8}|\\d[- ]\\p{L}{3}[- ]\\d");

    private TableFormat() {}

    static Optional<LogSyntax> headedAndTimed(LogText text) {
        return best(
                text,
                table -> table.heading().isPresent()
                        && table.timeColumn().isPresent()
                        && table.regularity() >= 0.5
                        && (!isUnlikely(table)
                                || table.regularity() >= 0.9 && table.titles().size() < 3));
    }

    /** Recognises a table without a heading. The test is stricter, since prose has commas too. */
    static Optional<LogSyntax> timed(LogText text) {
        return best(
                text,
                table -> table.timeColumn().isPresent()
                        && table.width() > 2
                        && table.regularity() >= 0.9
                        && !isUnlikely(table)
                        && !text.hasLine("^[^,]*\\d:\\d\\d:\\d\\d,\\d{3}[ \\]]"));
    }

    static Optional<LogSyntax> any(LogText text) {
        return best(
                text,
                table -> table.regularity() >= 0.8
                        && text.content().size() > 1
                        && table.dialect().separator() != ' ');
    }

    static Optional<LogSyntax> as(LogFormat format, LogText text) {
        return best(text, table -> formatOf(table.dialect()) == format);
    }

    private static boolean isUnlikely(TableLayout table) {
        return UNLIKELY.indexOf(table.dialect().separator()) >= 0;
    }

    private static LogFormat formatOf(TableDialect dialect) {
        return switch (dialect.separator()) {
            case ',' -> LogFormat.CSV;
            case ';' -> LogFormat.SEMICOLONS;
            case '\t' -> LogFormat.TSV;
            default -> LogFormat.TABLE;
        };
    }

    private static Optional<LogSyntax> best(LogText text, Predicate<TableLayout> test) {
        return SEPARATORS
                .chars()
                .filter(separator -> text.head().indexOf(separator) >= 0)
                .mapToObj(separator -> TableLayout.of(text, dialectOf(text, (char) separator)))
                .flatMap(Optional::stream)
                .filter(test)
                .max(Comparator.comparingDouble(
                        table -> table.regularity() * Math.min(table.width(), 8) / (isUnlikely(table) ? 3 : 1)))
                .map(table -> syntaxOf(table, text));
    }

    /** Some databases write a backslash before a quote, where RFC 4180 would double it. */
    private static TableDialect dialectOf(LogText text, char separator) {
        String other = "[^\"" + SplitterElements.escaped(separator) + "]";
        boolean backslashes =
                text.hasLine("(?:^|" + SplitterElements.escaped(separator) + ")\"[^\"]*+(?<=\\\\)\"" + other);
        return new TableDialect(separator, backslashes ? Escaping.QUOTED_BACKSLASHES : Escaping.DOUBLED_QUOTES);
    }

    private static LogSyntax syntaxOf(TableLayout table, LogText text) {
        TableDialect dialect = table.dialect();
        String separator = dialect.separatorRegex();
        List<String> strays = table.strays().stream().map(Row::text).toList();
        List<XmlBuilder> expressions = new ArrayList<>();
        XmlBuilder row = regex("^(?=[^\\n]*?[\"" + separator + "])(" + dialect.rowRegex() + ")\\n?")
                .explained("Each row is a record. A quoted cell may hold separators and line ends.");
        if (table.heading().isPresent()) {
            expressions.add(heading(table, table.heading().get(), text));
        } else {
            int widest = table.body().stream()
                    .mapToInt(own -> own.cells().size())
                    .max()
                    .orElseThrow();
            List<String> names = IntStream.rangeClosed(1, widest)
                    .mapToObj(column -> "column" + column)
                    .toList();
            row.add(dialect.storingNames(literalOf(names, dialect), table.width())
                    .explained("The table has no heading, so its columns are named here."));
        }
        String comment = table.timeColumn().orElse(-1) == 0
                ? StrayLines.COMMENT
                : "(?=[#/])(?!(?:[^" + separator + "\\n]*+" + separator + "){" + (table.width() - 1) + "}+)"
                        + StrayLines.COMMENT;
        expressions.addAll(SplitterElements.skipNonRecords(comment, strays));
        expressions.add(row.add(dialect.fieldsOf("$1", table.width())));
        expressions.add(regex("^([^\\n]++)\\n?", LogSyntax.UNPARSED)
                .explained("The stylesheet warns of a line that has no separator."));
        List<String> titles = Stream.of(table.titles(), table.strays())
                .flatMap(List::stream)
                .map(Row::text)
                .toList();
        return LogSyntax.split(formatOf(dialect), describe(table), text, dialect.escaping(), expressions)
                .withTitles(titles);
    }

    private static String describe(TableLayout table) {
        String separator = String.valueOf(table.dialect().separator());
        String words = switch (separator) {
            case "\t" -> "tabs";
            case LogText.UNIT_SEPARATOR -> "a control character";
            default -> MessageText.quote(separator);
        };
        return "a table, separated by " + words + (table.heading().isPresent() ? "" : ", without a heading");
    }

    private static XmlBuilder heading(TableLayout table, TableHeading heading, LogText text) {
        TableDialect dialect = table.dialect();
        String row = dialect.rowRegex();
        Optional<String> found = startOf(heading.rows().getFirst(), table, text);
        String above =
                found.orElse("^(?:[^\\n]*+\\n){" + heading.rows().getFirst().line() + "}");
        XmlBuilder regex = heading.rows().size() == 1
                ? regex(above + "(" + row + ")\\n?").add(dialect.storingNames("$1", table.width()))
                : regex(above + row + "\\n" + row + "\\n?")
                        .add(dialect.storingNames(literalOf(heading.joinedNames(), dialect), table.width())
                                .explained("It has two rows, whose names are joined here."));
        return found.isPresent() && table.timeColumn().isPresent()
                ? regex.explained(
                        "A heading names the fields of the rows below it. Any lines without a time above it are titles.")
                : regex.with("maxMatch", "1").explained("The heading names the fields. Any lines above it are titles.");
    }

    /**
     * A pattern that skips the titles above a heading. It knows the heading by one of its names, so that a later file may have more
     * titles or none, and its columns in any order. In a table with times, files that were joined may each have their own.
     */
    private static Optional<String> startOf(Row heading, TableLayout table, LogText text) {
        String separator = table.dialect().separatorRegex();
        List<String> above = text.lines().subList(0, heading.line());
        List<String> dated = above.stream()
                .filter(TIME.asPredicate())
                .filter(StrayLines::isShort)
                .toList();
        String untimed = "(?![^\\n]*?(?:" + TIME + "))";
        String noRecord = table.timeColumn().isEmpty()
                ? ""
                : dated.isEmpty() ? untimed : "(?:" + untimed + "|(?=(?:" + StrayLines.regexFor(dated) + ")\\n))";
        String titles = above.stream().map(line -> line + "\n").collect(joining());
        return Stream.concat(table.timeColumn().stream().mapToObj(heading::cell), heading.cells().stream())
                .filter(name -> !name.isEmpty() && !name.contains("\"") && !name.contains("\n"))
                .limit(TableLayout.MOST_TITLES)
                .map(name -> "^(?:" + noRecord + "[^\\n]*+\\n){0," + TableLayout.MOST_TITLES + "}?"
                        + (noRecord.isEmpty() ? "" : untimed) + "\\uFEFF?+(?=(?:[^\\n]*?"
                        + separator + ")?[ \"]*(?i:"
                        + name.codePoints().mapToObj(SplitterElements::escaped).collect(joining())
                        + ")[ \"]*[" + separator + "\\n])")
                .filter(regex -> {
                    Matcher found = Pattern.compile(regex).matcher(titles + heading.text() + "\n");
                    return found.find() && found.end() == titles.length();
                })
                .findFirst();
    }

    /** Names as the literal text of a group. One that starts as a reference does is quoted. */
    private static String literalOf(List<String> names, TableDialect dialect) {
        String separator = String.valueOf(dialect.separator());
        return names.stream()
                .map(name -> name.replaceAll("[\"\\s]+", " "))
                .map(name -> name.contains(separator) || name.matches("[$'].*") ? '"' + name + '"' : name)
                .collect(joining(separator));
    }
}
