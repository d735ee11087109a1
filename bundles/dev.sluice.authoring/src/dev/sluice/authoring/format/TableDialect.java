package dev.sluice.authoring.format;

import static dev.sluice.authoring.format.SplitterElements.data;
import static dev.sluice.authoring.format.SplitterElements.group;
import static dev.sluice.authoring.format.SplitterElements.regex;

import dev.sluice.authoring.code.XmlBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * How a table parts its cells. As in RFC 4180, quotes count only where they enclose a whole cell. A splitter's own containers
 * open anywhere, so that one stray quote would swallow the rows after it.
 *
 * @param escaping how a quoted cell holds a quote. With hexadecimal escapes, no cell is quoted.
 */
public record TableDialect(char separator, Escaping escaping) {
    /** A splitter's variable holds 1,000 values, so a wider table is read in several runs of columns. */
    private static final int MOST_COLUMNS = 900;

    /** @param line the index of the line on which it starts */
    record Row(int line, String text, List<String> cells) {
        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    String separatorRegex() {
        return SplitterElements.escaped(separator);
    }

    private boolean quotes() {
        return escaping != Escaping.HEXADECIMAL;
    }

    private String padding() {
        return separator == ' ' ? "" : " *+";
    }

    private String quoted() {
        return escaping == Escaping.DOUBLED_QUOTES ? "\"(?:[^\"]++|\"\")*+\"" : "\"" + SplitterElements.QUOTED + "\"";
    }

    /** One cell of a row, without the separator after it. */
    private String anyCell() {
        String plain = "[^" + separatorRegex() + "\\n]*+";
        return quotes()
                ? "(?:" + padding() + quoted() + padding() + "(?![^" + separatorRegex() + "\\n])|" + plain + ")"
                : plain;
    }

    /** A row, without the end of its last line. */
    String rowRegex() {
        return "(?:" + anyCell() + separatorRegex() + "?)++";
    }

    /** One cell and its separator. The value is in the first capture or, if it is bare or has escapes, in the second. */
    private String cellRegex() {
        String plain = "[^" + separatorRegex() + "]*+";
        String unescaped = escaping == Escaping.DOUBLED_QUOTES ? "[^\"]*+" : "[^\"\\\\]*+";
        return "^" + padding()
                + (quotes() ? "(?:\"(" + unescaped + ")\"|(" + quoted() + "|" + plain + "))" : "()(" + plain + ")")
                + padding() + "(?:" + separatorRegex() + "|\\z)";
    }

    /** Splits some text as the splitter will, but with the quotes undone. */
    List<Row> rowsOf(String text) {
        Matcher row =
                Pattern.compile("\\G(" + rowRegex() + ")\\n", Pattern.DOTALL).matcher(text);
        Pattern cellPattern = Pattern.compile(cellRegex(), Pattern.DOTALL);
        List<Row> rows = new ArrayList<>();
        int line = 0;
        while (row.find()) {
            String own = row.group(1);
            List<String> cells = new ArrayList<>();
            Matcher cell = cellPattern.matcher(own);
            for (int at = 0; at < own.length() && cell.region(at, own.length()).find(); at = cell.end()) {
                cells.add(unquoted(
                        Objects.requireNonNullElse(cell.group(2), cell.group(1)).strip()));
            }
            if (own.endsWith(String.valueOf(separator)) || own.isEmpty()) {
                cells.add("");
            }
            rows.add(new Row(line, own, cells));
            line += 1 + (int) own.chars().filter(c -> c == '\n').count();
        }
        return rows;
    }

    /** The text of a cell that the splitter has left in its quotes. */
    public static String unquoted(String cell) {
        return cell.length() > 3 && cell.startsWith("\"") && cell.endsWith("\"") && cell.contains("\"\"")
                ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
                : cell;
    }

    /** Stores the cells of a text as the names of the columns. */
    XmlBuilder storingNames(String text, int width) {
        return cellsOf(text, width, run -> new XmlBuilder("var").with("id", variable(run)));
    }

    /** Makes a field of each cell of a text, with the name that was stored for its column. */
    XmlBuilder fieldsOf(String text, int width) {
        return cellsOf(text, width, run -> data("$" + variable(run) + "$1+$" + variable(run) + "$2+' '", "$1+$2"));
    }

    private static String variable(int run) {
        return "heading" + (run == 0 ? "" : run + 1);
    }

    private XmlBuilder cellsOf(String text, int width, IntFunction<XmlBuilder> action) {
        if (width <= MOST_COLUMNS) {
            return group(text, regex(cellRegex()).add(action.apply(0)));
        }
        String columns = "^(?:" + anyCell() + separatorRegex() + "?){1," + MOST_COLUMNS + "}+";
        return group(text)
                .add(IntStream.range(0, Math.ceilDiv(width, MOST_COLUMNS))
                        .mapToObj(run -> regex(columns)
                                .with("maxMatch", "1")
                                .add(group("$0", regex(cellRegex()).add(action.apply(run)))))
                        .toList())
                .add(SplitterElements.rest("more"))
                .explained(
                        "A variable holds only 1,000 names, so the columns are taken " + MOST_COLUMNS + " at a time.");
    }
}
