package dev.sluice.runner;

import java.util.List;

/** Stylesheets and their functions. */
final class FunctionDiagnosticCases {
    static final List<DiagnosticCase> ALL = List.of(
            call("xslt-compile", "%s(*)", "cuont", "count"),
            call("xslt-failed", "xs:integer(concat(., '%s'))", "x", "1"),
            DiagnosticCase.of(
                    "xslt-warning",
                    "r",
                    "s",
                    other -> RunSetup.xml(RunSetup.ONE_RECORD)
                            .given(
                                    "--xslt",
                                    RunSetup.stylesheet("<xsl:mode warning-on-multiple-match='yes'/>"
                                            + "<xsl:template match='r'><o><e/></o></xsl:template><xsl:template match='"
                                            + other + "'><o><f/></o></xsl:template>"))),
            DiagnosticCase.of(
                    "import-repeated",
                    2,
                    1,
                    times -> RunSetup.xml(RunSetup.ONE_RECORD)
                            .file("common", RunSetup.forEach(""))
                            .flags("--include", "Common=common")
                            .given("--xslt", RunSetup.stylesheet("<xsl:import href='Common'/>".repeat(times)))),
            call("access-refused", "unparsed-text-available('%s')", "file:/granted-to-no-one", "::"),
            DiagnosticCase.of(
                    "output-setting-ignored",
                    "yes",
                    "no",
                    indent -> RunSetup.xml(RunSetup.ONE_RECORD)
                            .given(
                                    "--xslt",
                                    RunSetup.forEach("").replaceFirst("\n", "<xsl:output indent='" + indent + "'/>"))),
            each("stylesheet-message", "<xsl:message><info>%s</info></xsl:message>", "open", ""),
            each("stylesheet-message-empty", "<xsl:message><info>%s</info></xsl:message>", "", "open"),
            call("fn-bad-argument", "stroom:hex-to-dec('%s')", "0xff", "ff"),
            DiagnosticCase.of(
                    "fn-not-runnable",
                    "r",
                    "s",
                    name -> RunSetup.xpath("if (self::" + name + ") then stroom:ask-ai('model', name()) else 'no'")
                            .flags("--stroom-version", "7.14")),
            call("dictionary", "stroom:dictionary('%s')", "Gates", ""),
            call("fn-argument-absent", "stroom:hash(%s)", "@absent", "name()"),
            call("fn-null-argument", "stroom:format-date('2024-01-02', 'yyyy-MM-dd', %s)", "()", "'UTC'"),
            each(
                    "fn-call-optimised",
                    "<xsl:variable name='v' select=\"stroom:put('k', 'v')\"/>%s",
                    "",
                    "<xsl:value-of select='$v'/>"),
            each(
                    "fn-call-optimised",
                    "<xsl:for-each select='1 to 2'><xsl:value-of select=\"stroom:log('INFO', %s)\"/></xsl:for-each>",
                    "'same'",
                    "string(.)"),
            call("fn-array-as-sequence", "count(stroom:meta-keys()%s)", "", "?*"),
            date("date-unreadable", "2024/01/02", "yyyy-MM-dd", "yyyy/MM/dd"),
            date("date-field-unnoticed", "2025-6-02", "y-M-dd", "yyyy-MM-dd"),
            call("date-from-reference", "stroom:format-date(%s)", "'Jan 02', 'MMM dd'", "'2024 Jan 02', 'yyyy MMM dd'"),
            date("date-week-year", "2024-01-02", "YYYY-MM-dd", "yyyy-MM-dd"),
            date("date-time-dropped", "2024-01-02 09:30", "yyyy-MM-dd hh:mm", "yyyy-MM-dd HH:mm"),
            call("date-day-clamped", "stroom:format-date('2024-02-%s', 'yyyy-MM-dd')", "30", "29"),
            call("date-century", "stroom:format-date('%s-01-02', 'yy-MM-dd')", "99", "24"),
            call("date-zone-unknown", "stroom:format-date('2024-01-02', 'yyyy-MM-dd', '%s')", "BST", "GMT/BST"),
            call("date-zone-name", "stroom:format-date('2024-07-02 09:30 %s', 'yyyy-MM-dd HH:mm z')", "PST", "PDT"),
            call(
                    "date-minus-one",
                    "stroom:format-date('1969-12-31 23:59:59.%s', 'yyyy-MM-dd HH:mm:ss.SSS')",
                    "999",
                    "998"),
            call("fn-empty-value", "stroom:hash('%s')", "", " "),
            call("ip-not-literal", "stroom:numeric-ip('%s')", "192.0.2", "192.0.2.0"),
            call("ip-v6", "stroom:numeric-ip('%s')", "2001:db8::1", "::ffff:192.0.2.1"),
            call("cidr-prefix-wraps", "stroom:ip-in-cidr('192.0.2.1', '0.0.0.0/%s')", "0", "1"),
            call("cidr-stops-part", "stroom:ip-in-cidr('192.0.2.1', '192.0.2.0%s')", "", "/24"),
            call("network-refused", "stroom:host-address('%s')", "gate.mill.example", "192.0.2.7"),
            call("uri-host-lost", "stroom:parse-uri('https://north%sgate.example/')", "_", "-"),
            call("json-to-xml-failed", "stroom:json-to-xml('[1%s]')", ",", ""),
            call("cosine-not-numeric", "stroom:cosine-similarity((1, %s), (1, 2))", "'2'", "number('2')"),
            call("meta-key-namespace", "stroom:meta-stream()/*/*/@%s", "key", "*:key"),
            call("meta-key-hidden", "stroom:add-meta('%s', 'v')", "feed", "FeedName"),
            DiagnosticCase.of(
                    "position-unreliable",
                    "100",
                    "1",
                    split -> RunSetup.xml(RunSetup.TWO_RECORDS)
                            .select("if (. = 2) then stroom:record-no() else ()")
                            .flags("--split", split)),
            DiagnosticCase.of(
                    "user-absent",
                    "--feed",
                    "--user",
                    flag -> RunSetup.xpath("stroom:current-user()").flags(flag, "analyst")),
            call("log-text-lost", "stroom:log('%s', 'open')", "WARNING", "warn"),
            each("log-text-lost", "<xsl:message><warn>open</warn>%s</xsl:message>", "gate", ""),
            http("http-failed", "http-call('https://mill.example/%s')", "absent", "ok"),
            http("http-always-post", "http-call('https://mill.example/ok', (), 'text/plain', '%s')", "", "north"),
            http(
                    "http-media-type",
                    "http-call('https://mill.example/ok', (), 'text/plain%s', 'north')",
                    "; charset=UTF-8",
                    ""),
            http("http-not-200", "http-call('https://mill.example/%s')", "created", "ok"),
            http(
                    "http-config-ignored",
                    "fetch-json('https://mill.example/ok', '{\"%s\": \"5s\"}')",
                    "readTimeout",
                    "connectionTimeout"),
            http("fetch-json-silent", "fetch-json('https://mill.example/%s')", "created", "ok"));

    private FunctionDiagnosticCases() {}

    private static DiagnosticCase call(String code, String expression, String raising, String nearMiss) {
        return DiagnosticCase.of(code, raising, nearMiss, value -> RunSetup.xpath(expression.formatted(value)));
    }

    private static DiagnosticCase each(String code, String content, String raising, String nearMiss) {
        return DiagnosticCase.of(
                code,
                raising,
                nearMiss,
                value -> RunSetup.xml(RunSetup.ONE_RECORD).each(content.formatted(value)));
    }

    private static DiagnosticCase date(String code, String text, String raising, String nearMiss) {
        return call(code, "stroom:format-date('" + text + "', '%s')", raising, nearMiss);
    }

    private static DiagnosticCase http(String code, String call, String raising, String nearMiss) {
        return DiagnosticCase.of(
                code,
                raising,
                nearMiss,
                value -> RunSetup.xpath("stroom:" + call.formatted(value))
                        .flags("sample")
                        .file("sample/sample.json", """
                            {"http": [{"url": "https://mill.example/ok", "body": "[]"}, {"url": "https://mill.example/created", "code": 201}]}\
                            """));
    }
}
