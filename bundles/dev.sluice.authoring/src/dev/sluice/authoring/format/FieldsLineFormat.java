package dev.sluice.authoring.format;

import static dev.sluice.authoring.format.SplitterElements.data;
import static dev.sluice.authoring.format.SplitterElements.group;
import static dev.sluice.authoring.format.SplitterElements.regex;

import dev.sluice.authoring.choice.LogFormat;
import dev.sluice.authoring.code.XmlBuilder;
import dev.sluice.authoring.input.LogText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** W3C extended logs and Zeek's tables, in which a comment names the fields of the lines that follow it. */
final class FieldsLineFormat {
    private static final Pattern FIELDS = Pattern.compile("^#[Ff]ields:?[ \\t]++([^\\n]*+)");
    private static final String DATE = "^#(?:Start-)?Date: *+([^\\n]*+)";

    private FieldsLineFormat() {}

    static Optional<LogSyntax> syntaxOf(LogText text) {
        List<String> headings = Stream.concat(text.lines().stream(), text.unlikeLines().stream())
                .flatMap(line -> FIELDS.matcher(line).results())
                .map(found -> found.group(1).strip())
                .toList();
        return headings.isEmpty() || text.content().isEmpty()
                ? Optional.empty()
                : Optional.of(syntaxOf(text, headings));
    }

    private static LogSyntax syntaxOf(LogText text, List<String> headings) {
        boolean zeek = text.hasLine("^#separator ");
        char between = Stream.of('\t', ',')
                .filter(c -> headings.getFirst().indexOf(c) >= 0)
                .findFirst()
                .orElse(' ');
        Escaping escaping = zeek ? Escaping.HEXADECIMAL : Escaping.DOUBLED_QUOTES;
        TableDialect names = new TableDialect(between, escaping);
        TableDialect cells = new TableDialect(between == ' ' && text.shareOf(".*\t") > 0.9 ? '\t' : between, escaping);
        int width = names.rowsOf(headings.getFirst() + "\n").getFirst().cells().size();
        String separator = cells.separatorRegex();

        List<XmlBuilder> expressions = new ArrayList<>(List.of(regex(FIELDS.pattern() + "\\n")
                .add(names.storingNames("$1", width))
                .explained("This line names the fields of those that follow.")));
        XmlBuilder row = regex("^(?=[^\\n]*?" + separator + ")([^\\n]++)\\n?")
                .add(cells.fieldsOf("$1", width))
                .explained("Each line is a record.");
        if (!zeek && headings.stream().anyMatch(heading -> heading.matches("(?:.*\\s)?time(?:\\s.*)?"))) {
            expressions.add(regex(DATE + "\\n")
                    .add(group("$1", new XmlBuilder("all").add(new XmlBuilder("var").with("id", "date"))))
                    .explained("This line gives the day of the records that have none."));
            row.add(data("#Date", "$date$0[0]"));
        }
        Pattern record = Pattern.compile("\\d[:.]\\d");
        expressions.addAll(
                SplitterElements.skipNonRecords(StrayLines.COMMENT, StrayLines.around(text, record.asPredicate())));
        expressions.add(row);
        expressions.add(regex("^([^\\n]++)\\n?", LogSyntax.UNPARSED)
                .explained("The stylesheet warns of a line that has no separator."));
        return LogSyntax.split(
                        zeek ? LogFormat.ZEEK : LogFormat.W3C,
                        zeek ? "a table of Zeek's" : "a W3C extended log",
                        text,
                        escaping,
                        expressions)
                .withTitles(text.lines().stream().takeWhile(LogText::isComment).toList());
    }
}
