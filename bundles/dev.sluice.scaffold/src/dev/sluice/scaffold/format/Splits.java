package dev.sluice.scaffold.format;

import java.util.List;

/** The elements of a Data Splitter. */
final class Splits {
    /** What lies between double quotes, where a backslash escapes. Being possessive, it needs no stack. */
    static final String QUOTED = "(?:[^\"\\\\]++|\\\\.)*+";

    static final String KEY = "[A-Za-z_][\\w.-]*+";

    private Splits() {}

    static Xml lines() {
        return new Xml("split").with("delimiter", "\\n");
    }

    static Xml regex(String pattern) {
        return new Xml("regex").with("pattern", pattern);
    }

    /** With a field for each of the first captures; an empty name skips one. */
    static Xml regex(String pattern, String... names) {
        Xml regex = regex(pattern);
        for (int index = 0; index < names.length; index++) {
            if (!names[index].isEmpty()) {
                regex.add(data(names[index], "$" + (index + 1)));
            }
        }
        return regex;
    }

    static Xml group(String value, Xml... expressions) {
        return new Xml("group").with("value", value).add(expressions);
    }

    static Xml data(String name, String value) {
        return new Xml("data").with("name", name).with("value", value);
    }

    static Xml rest(String name) {
        return new Xml("all").add(data(name, "$0"));
    }

    /** Skips empty lines, and comments if there are any. */
    static Xml blanks(Specimen specimen, String alsoBlank) {
        boolean comments = specimen.hasLine("^#");
        String blank = "[ \\t" + alsoBlank + "]*";
        return regex("^" + (comments ? "(?:#.*|" + blank + ")" : blank) + "\\n")
                .explained(comments ? "Comments and empty lines are no records." : "Empty lines are no records.");
    }

    /** A splitter of one record to a line. A line that fits nothing still becomes one, so that it costs no other its place. */
    static List<Xml> eachLine(Specimen specimen, Xml... expressions) {
        return List.of(
                blanks(specimen, ""),
                lines().add(group("$1", expressions).add(rest("unparsed"))).explained("Each line is a record."));
    }

    /** Finds the pairs among other words, if the log has any. */
    static List<Xml> pairsIn(String capture, Specimen specimen) {
        return specimen.shareOf(".*?\\b" + KEY + "=\\S") < 0.02
                ? List.of()
                : List.of(group(
                                capture,
                                regex("(?<![^\\s'\\[(,;])(" + KEY + ")=(?!')(?:\"(" + QUOTED + ")\"|([^\\s'\\]]*+))")
                                        .add(data("$1", "$2+$3")))
                        .with("ignoreErrors", "true")
                        .explained("Each key=value is also a field."));
    }
}
