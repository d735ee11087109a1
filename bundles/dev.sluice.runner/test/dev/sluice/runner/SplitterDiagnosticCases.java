package dev.sluice.runner;

import java.util.List;

/** The Data Splitter. */
final class SplitterDiagnosticCases {
    private static final String FIELD = "<data value='$1'/>";
    private static final String QUOTES = "containerStart='\"' containerEnd='\"'";
    private static final String HEADED = "<split delimiter='\\n"
            + "' maxMatch='1'><group value='$1'><split delimiter=','><var id='h'/></split></group></split>"
            + lines("", "<split delimiter=','><data name='$h$1' value='$1'/></split>");

    static final List<DiagnosticCase> ALL = List.of(
            DiagnosticCase.of("ds-text-skipped", "xa", "a", line -> inLine(regex("(a)"), line)),
            DiagnosticCase.of("ds-text-unmatched", "ax", "a ", line -> inLine(regex("(a)"), line)),
            DiagnosticCase.of(
                    "ds-too-few-matches",
                    "b",
                    "a",
                    line -> inLine("<regex pattern='(a)' minMatch='1'>" + FIELD + "</regex>", line)),
            DiagnosticCase.of(
                    "ds-regex-too-complex",
                    "((?:a|bc)*)",
                    "([abc]*+)",
                    pattern -> RunSetup.split("bufferSize='1000000'", regex(pattern), "abc".repeat(100_000))),
            DiagnosticCase.of("ds-overflow", 30_000, 9000, length -> inLine(fields(""), "a".repeat(length) + "\nb")),
            DiagnosticCase.of(
                    "ds-record-too-long",
                    30_000,
                    9000,
                    length -> RunSetup.split(regex("^(a+)\\n"), "a".repeat(length) + "\n")),
            DiagnosticCase.of("ds-no-such-capture", "a", "(a)", pattern -> inLine(regex(pattern), "a")),
            DiagnosticCase.of(
                    "ds-variable-limit", 1000, 999, length -> RunSetup.split(HEADED, "h".repeat(length) + "\na")),
            DiagnosticCase.of("ds-expression-failed", "[a]", "a", line -> inLine(fields("containerEnd=']'"), line)),
            DiagnosticCase.of(
                    "ds-input-abandoned",
                    "ab",
                    "a\n",
                    text -> RunSetup.split("ignoreErrors='true'", regex("^(a)"), text)),
            DiagnosticCase.of("ds-control-characters", "a\rb", "a\r\nb", text -> inLine(fields(""), text)),
            DiagnosticCase.of(
                    "ds-earlier-text-skipped", "(b)", "^(b)", pattern -> inLine(regex(pattern) + regex("(a)"), "ab")),
            DiagnosticCase.of(
                    "ds-edge-fields-trimmed",
                    "$1",
                    "$0",
                    capture -> RunSetup.split(
                            "<split delimiter='\\n'><group value='" + capture + "'><split delimiter='\\t'>" + FIELD
                                    + "</split></group></split>",
                            "a\tb\n\tc\n")),
            DiagnosticCase.of(
                    "ds-outer-quotes-stripped",
                    "$1",
                    "$0",
                    capture -> RunSetup.split(
                            "<split delimiter='\\n' " + QUOTES + "><group value='" + capture + "'>" + fields(QUOTES)
                                    + "</group></split>",
                            "\"a\",\"b\"\n")),
            DiagnosticCase.of("ds-container-unclosed", "\"a,b", "\"a\",b", line -> inLine(fields(QUOTES), line)),
            DiagnosticCase.of("ds-doubled-quotes", "\"a\"\"b\"", "\"\",b", line -> inLine(fields(QUOTES), line)),
            DiagnosticCase.of(
                    "ds-container-lengths",
                    "]",
                    "]]",
                    end -> inLine(fields("containerStart='[[' containerEnd='" + end + "'"), "[[abc" + end)),
            DiagnosticCase.of(
                    "ds-container-one-sided", "containerStart='\"'", QUOTES, markers -> inLine(fields(markers), "a")),
            DiagnosticCase.of(
                    "ds-marker-not-unescaped", "\\t", "\\", escape -> inLine(fields("escape='" + escape + "'"), "a")),
            DiagnosticCase.of(
                    "ds-boolean-ignored",
                    "1",
                    "true",
                    flag -> RunSetup.split("ignoreErrors='" + flag + "'", fields(""), "a")),
            DiagnosticCase.of("ds-min-match", 2, 1, least -> inLine(fields("minMatch='" + least + "'"), "a,b")),
            new DiagnosticCase(
                    "ds-only-match-at-root",
                    () -> RunSetup.split(fields("onlyMatch='1'"), "a"),
                    () -> inLine(fields("onlyMatch='1'"), "a")),
            DiagnosticCase.of(
                    "ds-index-ignored",
                    "$1[2]",
                    "$1",
                    value -> inLine("<split delimiter=','><data value='" + value + "'/></split>", "a")),
            DiagnosticCase.of(
                    "ds-stale-variable",
                    "k1v\nv\n",
                    "k1v\nk2v\n",
                    text -> RunSetup.split(
                            lines(
                                    "",
                                    "<regex pattern='^k(\\d)'><var id='k'/></regex><regex pattern='^v'><data"
                                            + " value='$k$1[0]'/></regex>"),
                            text)),
            DiagnosticCase.of(
                    "ds-reverse-backwards",
                    "$2",
                    "$1",
                    value -> reversed("", "<split delimiter=',' escape='\\'><data value='" + value + "'/></split>")),
            DiagnosticCase.of(
                    "ds-not-a-splitter",
                    "<d:dataSplitter xmlns:d='data-splitter:3'/>",
                    RunSetup.splitter("", fields("")),
                    text -> new RunSetup()
                            .flags("--parser", "ds")
                            .given("--converter", text)
                            .input("a")),
            DiagnosticCase.of(
                    "ds-empty-concatenation",
                    "",
                    "+' '",
                    rest -> RunSetup.split(
                            "<regex pattern='^k(.)'><var id='k'/></regex><regex pattern='a'><data value=\"$k$1+$k$1"
                                    + rest + "\"/></regex>",
                            "a")),
            DiagnosticCase.of(
                    "ds-inverted-field",
                    "a, \"",
                    "a, \"b\"",
                    line -> inLine("<split delimiter=',' " + QUOTES + "><data value=\"$1+'x'\"/></split>", line)),
            DiagnosticCase.of(
                    "ds-reverse-whole-text",
                    "$0+'x'",
                    "$0",
                    value -> reversed("", "<all><data value=\"" + value + "\"/></all>")),
            DiagnosticCase.of("ds-reverse-any", "matchOrder='any'", "", order -> reversed(order, fields(""))),
            DiagnosticCase.of(
                    "ds-endless-match",
                    "(?=b)()",
                    "(b)",
                    pattern -> RunSetup.split(lines("matchOrder='any' ignoreErrors='true'", regex(pattern)), "ab")),
            DiagnosticCase.of(
                    "ds-heading-missing",
                    "Gate report\n",
                    "",
                    title -> RunSetup.split(HEADED, title + "gate,level\nnorth,4\n")),
            DiagnosticCase.of("ds-other-separator", "a;b\nc;d\n", "a;b\nc,d\n", text -> inLine(fields(""), text)),
            DiagnosticCase.of("ds-empty-row", ",,", ",b,", row -> inLine(fields(""), "a,b,c\n" + row + "\n")));

    private SplitterDiagnosticCases() {}

    private static String lines(String groupAttributes, String expressions) {
        return "<split delimiter='\\n'><group value='$1' " + groupAttributes + ">" + expressions + "</group></split>";
    }

    private static String fields(String attributes) {
        return "<split delimiter=',' " + attributes + ">" + FIELD + "</split>";
    }

    private static String regex(String pattern) {
        return "<regex pattern='" + pattern + "'>" + FIELD + "</regex>";
    }

    private static RunSetup inLine(String expressions, String input) {
        return RunSetup.split(lines("", expressions), input);
    }

    private static RunSetup reversed(String attributes, String expressions) {
        return RunSetup.split(lines("reverse='true' " + attributes, expressions), " ab,cd\n");
    }
}
