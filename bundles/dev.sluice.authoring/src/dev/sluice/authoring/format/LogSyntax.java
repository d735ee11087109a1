package dev.sluice.authoring.format;

import dev.sluice.core.diagnostic.Refusal;
import dev.sluice.core.xml.XPathText;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;

/**
 * How a log is to be parsed.
 *
 * @param description such as {@code JSON lines}
 * @param converter the Data Splitter or fragment wrapper; empty if it needs none
 * @param path the steps from the root's children down to a record
 * @param removals regular expressions for text that the parser would refuse
 */
public record LogSyntax(
        String description, Kind kind, String converter, List<String> path, Escaping escaping, List<String> removals) {
    public enum Kind {
        TEXT,
        JSON,
        XML,
        FRAGMENTS
    }

    /** What a Data Splitter leaves in its values, for the stylesheet to undo. */
    public enum Escaping {
        NONE("", ""),
        DOUBLED_QUOTES("\"\"", "\""),
        BACKSLASHES("\\\\([\"\\\\=|\\]])", "$1");

        private final String regex;
        private final String replacement;

        Escaping(String regex, String replacement) {
            this.regex = regex;
            this.replacement = replacement;
        }

        public boolean appliesTo(String value) {
            return this != NONE && Pattern.compile(regex).matcher(value).find();
        }

        /** Wraps an XPath in a call that undoes this escaping. */
        public String undo(String xpath) {
            return this == NONE
                    ? xpath
                    : "replace(" + xpath + ", " + XPathText.literal(regex) + ", " + XPathText.literal(replacement)
                            + ")";
        }
    }

    /** Whether the log names its own fields, and so could give any of them twice. */
    public boolean hasPairs() {
        return converter.contains("<data name=\"$1\"");
    }

    static LogSyntax text(String description, LogHead head, Escaping escaping, List<XmlBuilder> expressions) {
        // A record is sure to fit only in half of the buffer.
        int longest = head.text().lines().mapToInt(String::length).max().orElse(0);
        boolean joinsLines = expressions.stream()
                .anyMatch(expression -> expression.toString().contains("(?:\\n"));
        int buffer = Math.max(Math.ceilDiv(8 * longest, 100_000) * 100_000, joinsLines ? 1_000_000 : 0);
        XmlBuilder root = new XmlBuilder("dataSplitter")
                .with("xmlns", "data-splitter:3")
                .with("xmlns:xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
                .with("xsi:schemaLocation", "data-splitter:3 file://data-splitter-v3.0.xsd")
                .with("version", "3.0");
        if (longest > 2000 || joinsLines) {
            root.with("bufferSize", Integer.toString(buffer));
        }
        return new LogSyntax(
                description, Kind.TEXT, root.add(expressions).toDocument(), List.of("record"), escaping, List.of());
    }

    /** The most particular form that fits nearly all of the log; failing that, one that fits most of it. */
    public static LogSyntax of(LogHead head, Path file) throws Refusal {
        return Stream.<Function<LogHead, Optional<LogSyntax>>>of(
                        TreeFormats::json,
                        TreeFormats::xml,
                        DelimitedFormats::withFieldsLine,
                        LineFormats::cef,
                        LineFormats::access,
                        LineFormats::syslog5424,
                        TimestampedFormats::syslog,
                        DelimitedFormats::withHeading,
                        LineFormats::pairs,
                        DelimitedFormats::withoutHeading,
                        TimestampedFormats::any,
                        DelimitedFormats::anyTable)
                .flatMap(recogniser -> recogniser.apply(head).stream())
                .findFirst()
                .orElseThrow(() -> LogHead.refusal(file, "is no table, JSON or XML, and its lines carry no timestamp"));
    }
}
