package dev.sluice.authoring.format;

import java.util.List;

/** The elements of a Data Splitter. */
final class SplitterElements {
    /** What lies between double quotes, where a backslash escapes. Being possessive, it needs no stack. */
    static final String QUOTED = "(?:[^\"\\\\]++|\\\\.)*+";

    static final String KEY = "[A-Za-z_][\\w.-]*+";

    private SplitterElements() {}

    static XmlBuilder lines() {
        return new XmlBuilder("split").with("delimiter", "\\n");
    }

    static XmlBuilder regex(String pattern) {
        return new XmlBuilder("regex").with("pattern", pattern);
    }

    /** A {@code regex} element, with a field for each of its first captures. An empty name skips a capture. */
    static XmlBuilder regex(String pattern, String... names) {
        XmlBuilder regex = regex(pattern);
        for (int index = 0; index < names.length; index++) {
            if (!names[index].isEmpty()) {
                regex.add(data(names[index], "$" + (index + 1)));
            }
        }
        return regex;
    }

    static XmlBuilder group(String value, XmlBuilder... expressions) {
        return new XmlBuilder("group").with("value", value).add(expressions);
    }

    static XmlBuilder data(String name, String value) {
        return new XmlBuilder("data").with("name", name).with("value", value);
    }

    static XmlBuilder rest(String name) {
        return new XmlBuilder("all").add(data(name, "$0"));
    }

    /** Skips empty lines, and comments if there are any. */
    static XmlBuilder blanks(LogHead head, String alsoBlank) {
        boolean comments = head.hasLine("^#");
        String blank = "[ \\t" + alsoBlank + "]*";
        return regex("^" + (comments ? "(?:#.*|" + blank + ")" : blank) + "\\n")
                .explained(comments ? "Comments and empty lines are no records." : "Empty lines are no records.");
    }

    /**
     * A splitter that makes a record of each line. A line that fits no pattern still becomes a record, so that its
     * error does not drop the next one.
     */
    static List<XmlBuilder> eachLine(LogHead head, XmlBuilder... expressions) {
        return List.of(
                blanks(head, ""),
                lines().add(group("$1", expressions).add(rest("unparsed"))).explained("Each line is a record."));
    }

    /** Finds the pairs among other words, if the log has any. */
    static List<XmlBuilder> pairsIn(String capture, LogHead head) {
        return head.shareOf(".*?\\b" + KEY + "=\\S") < 0.02
                ? List.of()
                : List.of(group(
                                capture,
                                regex("(?<![^\\s'\\[(,;])(" + KEY + ")=(?!')(?:\"(" + QUOTED + ")\"|([^\\s'\\]]*+))")
                                        .add(data("$1", "$2+$3")))
                        .with("ignoreErrors", "true")
                        .explained("Each key=value is also a field."));
    }
}
