package dev.sluice.authoring.format;

import dev.sluice.authoring.choice.LogFormat;
import dev.sluice.authoring.code.XmlBuilder;
import dev.sluice.authoring.input.LogText;
import dev.sluice.authoring.input.TextRepair;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.XMLConstants;

/**
 * How a log is to be parsed.
 *
 * @param description such as {@code JSON lines}
 * @param converter the Data Splitter or fragment wrapper; empty if it needs none
 * @param path the steps from the root's children down to a record
 * @param repairs all that the readers are to make, in order
 * @param titles the lines above the first record, which may say something of them all
 */
public record LogSyntax(
        LogFormat format,
        String description,
        Parser parser,
        String converter,
        List<String> path,
        Escaping escaping,
        List<TextRepair> repairs,
        List<String> titles) {

    /** The name of the only field of a record that is a line which fits no pattern. */
    public static final String UNPARSED = "#unparsed";

    private static final int LEAST_BUFFER = 1_000_000;
    private static final int MOST_BUFFER = 1_000_000_000;

    public enum Parser {
        SPLITTER,
        JSON,
        XML,
        FRAGMENTS
    }

    static LogSyntax split(
            LogFormat format, String description, LogText text, Escaping escaping, List<XmlBuilder> expressions) {
        XmlBuilder root = new XmlBuilder("dataSplitter")
                .with("xmlns", "data-splitter:3")
                .with("xmlns:xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
                .with("xsi:schemaLocation", "data-splitter:3 file://data-splitter-v3.0.xsd")
                .with("version", "3.0")
                .with("bufferSize", Integer.toString(bufferFor(text)));
        return new LogSyntax(
                format,
                description,
                Parser.SPLITTER,
                root.add(expressions).toDocument(),
                List.of("record"),
                escaping,
                text.repairs(),
                List.of());
    }

    /** A record is sure to fit only in half of a buffer, and a later one may be longer than any so far. */
    public static int bufferFor(LogText text) {
        return Math.clamp(Math.ceilDiv(4 * text.longestLine(), LEAST_BUFFER) * LEAST_BUFFER, LEAST_BUFFER, MOST_BUFFER);
    }

    LogSyntax withTitles(List<String> lines) {
        return new LogSyntax(format, description, parser, converter, path, escaping, repairs, lines);
    }

    LogSyntax withRepair(TextRepair repair) {
        List<TextRepair> all =
                Stream.concat(repairs.stream(), Stream.of(repair)).distinct().toList();
        return new LogSyntax(format, description, parser, converter, path, escaping, all, titles);
    }

    /** Whether a heading names the fields, so that every record has them all, and none has others. */
    public boolean isTable() {
        return switch (format) {
            case CSV, SEMICOLONS, TSV, TABLE, W3C, ZEEK -> true;
            default -> false;
        };
    }
}
