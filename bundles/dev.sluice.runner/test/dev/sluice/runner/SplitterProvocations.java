package dev.sluice.runner;

import java.util.List;

/** The Data Splitter. */
final class SplitterProvocations {
    private static final String FIELD = "<data value='$1'/>";
    private static final String QUOTES = "containerStart='\"' containerEnd='\"'";
    private static final String HEADED = "<split delimiter='\\n"
            + "' maxMatch='1'><group value='$1'><split delimiter=','><var id='h'/></split></group></split>"
            + lines("", "<split delimiter=','><data name='$h$1' value='$1'/></split>");

    static final List<Provocation> ALL = List.of(
            Provocation.of("ds-text-skipped", "xa", "a", line -> inLine(regex("(a)"), line)),
            Provocation.of("ds-text-unmatched", "ax", "a ", line -> inLine(regex("(a)"), line)),
            Provocation.of(
                    "ds-too-few-matches",
                    "b",
                    "a",
                    line -> inLine("<regex pattern='(a)' minMatch='1'>" + FIELD + "</regex>", line)),
            Provocation.of(
                    "ds-regex-too-complex",
                    "((?:a|bc)*)",
                    "([abc]*+)",
                    pattern -> Trial.split("bufferSize='1000000'", regex(pattern), "abc".repeat(100_000))),
            Provocation.of("ds-overflow", 30_000, 9000, length -> inLine(fields(""), "a".repeat(length) + "\nb")),
            Provocation.of(
                    "ds-record-too-long",
                    30_000,
                    9000,
                    length -> Trial.split(regex("^(a+)\\n"), "a".repeat(length) + "\n")),
            Provocation.of("ds-no-such-capture", "a", "(a)", pattern -> inLine(regex(pattern), "a")),
            Provocation.of("ds-variable-limit", 1000, 999, length -> Trial.split(HEADED, "h".repeat(length) + "\na")),
            Provocation.of("ds-expression-failed", "[a]", "a", line -> inLine(fields("containerEnd=']'"), line)),
            Provocation.of(
                    "ds-input-abandoned", "ab", "a\n", text -> Trial.split("ignoreErrors='true'", regex("^(a)"), text)),
            Provocation.of("ds-control-characters", "a\rb", "a\r\nb", text -> inLine(fields(""), text)),
            Provocation.of(
                    "ds-earlier-text-skipped", "(b)", "^(b)", pattern -> inLine(regex(pattern) + regex("(a)"), "ab")),
            Provocation.of(
                    "ds-edge-fields-trimmed",
                    "$1",
                    "$0",
                    capture -> Trial.split(
                            "<split delimiter='\\n'><group value='" + capture + "'><split delimiter='\\t'>" + FIELD
                                    + "</split></group></split>",
                            "a\tb\n\tc\n")),
            Provocation.of(
                    "ds-outer-quotes-stripped",
                    "$1",
                    "$0",
                    capture -> Trial.split(
                            "<split delimiter='\\n' " + QUOTES + "><group value='" + capture + "'>" + fields(QUOTES)
                                    + "</group></split>",
                            "\"a\",\"b\"\n")),
            Provocation.of("ds-container-unclosed", "\"a,b", "\"a\",b", line -> inLine(fields(QUOTES), line)),
            Provocation.of("ds-doubled-quotes", "\"a\"\"b\"", "\"\",b", line -> inLine(fields(QUOTES), line)),
            Provocation.of(
                    "ds-container-lengths",
                    "]",
                    "]]",
                    end -> inLine(fields("containerStart='[[' containerEnd='" + end + "'"), "[[abc" + end)),
            Provocation.of(
                    "ds-container-one-sided", "containerStart='\"'", QUOTES, markers -> inLine(fields(markers), "a")),
            Provocation.of(
                    "ds-marker-not-unescaped", "\\t", "\\", escape -> inLine(fields("escape='" + escape + "'"), "a")),
            Provocation.of(
                    "ds-boolean-ignored",
                    "1",
                    "true",
                    flag -> Trial.split("ignoreErrors='" + flag + "'", fields(""), "a")),
            Provocation.of("ds-min-match", 2, 1, least -> inLine(fields("minMatch='" + least + "'"), "a,b")),
            new Provocation(
                    "ds-only-match-at-root",
                    () -> Trial.split(fields("onlyMatch='1'"), "a"),
                    () -> inLine(fields("onlyMatch='1'"), "a")),
            Provocation.of(
                    "ds-index-ignored",
                    "$1[2]",
                    "$1",
                    value -> inLine("<split delimiter=','><data value='" + value + "'/></split>", "a")),
            Provocation.of(
                    "ds-stale-variable",
                    "k1v\nv\n",
                    "k1v\nk2v\n",
                    text -> Trial.split(
                            lines(
                                    "",
                                    "<regex pattern='^k(\\d)'><var id='k'/></regex><regex pattern='^v'><data"
                                            + " value='$k$1[0]'/></regex>"),
                            text)),
            Provocation.of(
                    "ds-reverse-backwards",
                    "$2",
                    "$1",
                    value -> reversed("", "<split delimiter=',' escape='\\'><data value='" + value + "'/></split>")),
            Provocation.of(
                    "ds-not-a-splitter",
                    "<d:dataSplitter xmlns:d='data-splitter:3'/>",
                    Trial.splitter("", fields("")),
                    text -> new Trial()
                            .flags("--parser", "ds")
                            .given("--converter", text)
                            .input("a")),
            Provocation.of(
                    "ds-empty-concatenation",
                    "",
                    "+' '",
                    rest -> Trial.split(
                            "<regex pattern='^k(.)'><var id='k'/></regex><regex pattern='a'><data value=\"$k$1+$k$1"
                                    + rest + "\"/></regex>",
                            "a")),
            Provocation.of(
                    "ds-inverted-field",
                    "a, \"",
                    "a, \"b\"",
                    line -> inLine("<split delimiter=',' " + QUOTES + "><data value=\"$1+'x'\"/></split>", line)),
            Provocation.of(
                    "ds-reverse-whole-text",
                    "$0+'x'",
                    "$0",
                    value -> reversed("", "<all><data value=\"" + value + "\"/></all>")),
            Provocation.of("ds-reverse-any", "matchOrder='any'", "", order -> reversed(order, fields(""))),
            Provocation.of(
                    "ds-endless-match",
                    "(?=b)()",
                    "(b)",
                    pattern -> Trial.split(lines("matchOrder='any' ignoreErrors='true'", regex(pattern)), "ab")),
            Provocation.of(
                    "ds-heading-missing",
                    "Gate report\n",
                    "",
                    title -> Trial.split(HEADED, title + "gate,level\nnorth,4\n")),
            Provocation.of("ds-other-separator", "a;b\nc;d\n", "a;b\nc,d\n", text -> inLine(fields(""), text)),
            Provocation.of("ds-empty-row", ",,", ",b,", row -> inLine(fields(""), "a,b,c\n" + row + "\n")));

    private SplitterProvocations() {}

    private static String lines(String groupAttributes, String expressions) {
        return "<split delimiter='\\n'><group value='$1' " + groupAttributes + ">" + expressions + "</group></split>";
    }

    private static String fields(String attributes) {
        return "<split delimiter=',' " + attributes + ">" + FIELD + "</split>";
    }

    private static String regex(String pattern) {
        return "<regex pattern='" + pattern + "'>" + FIELD + "</regex>";
    }

    private static Trial inLine(String expressions, String input) {
        return Trial.split(lines("", expressions), input);
    }

    private static Trial reversed(String attributes, String expressions) {
        return Trial.split(lines("reverse='true' " + attributes, expressions), " ab,cd\n");
    }
}
