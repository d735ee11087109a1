package dev.sluice.runner;

import dev.sluice.content.BuiltInLibrary;
import dev.sluice.content.Document;
import dev.sluice.content.PipelineChain;
import dev.sluice.content.PropertyValue;
import dev.sluice.content.pack.PackFormat;
import dev.sluice.content.pack.PackWriter;
import java.util.List;

/** Reference data and lookups. */
final class ReferenceDiagnosticCases {
    private static final String ENTRY = RunSetup.entry("M", "k", "v");
    private static final String LATER = "2021-01-01T00:00:00.000Z";

    static final List<DiagnosticCase> ALL = List.of(
            call("lookup", "stroom:lookup('M', '%s')", "other", "k"),
            call("lookup-miss-is-true", "exists(stroom:lookup('M', 'other')%s)", "", "/node()"),
            call("lookup-miss-is-true", "exists(stroom:lookup('M', '%s'))", "other", "k"),
            DiagnosticCase.of(
                    "lookup-default-time",
                    "",
                    ", '" + LATER + "'",
                    time -> RunSetup.xpath("stroom:lookup('M', 'k'" + time + ")")
                            .reference(ENTRY)
                            .reference(ENTRY, LATER)),
            call("lookup-empty-time", "stroom:lookup('M', 'k', %s)", "()", "'" + LATER + "'"),
            call(
                    "lookup-too-early",
                    "stroom:lookup('M', 'k', '%s.000Z')",
                    "2019-12-31T23:59:59",
                    "2020-01-01T00:00:00"),
            call("lookup-near-miss", "stroom:lookup('M', '%s')", "K ", "kk"),
            call("lookup-near-miss", "stroom:lookup('%s', 'k')", "m", "N"),
            DiagnosticCase.of(
                    "lookup-older-stream",
                    "k",
                    "j",
                    key -> RunSetup.xpath("stroom:lookup('M', '" + key + "')")
                            .reference(ENTRY)
                            .reference(RunSetup.entry("M", "new", "v"), LATER)),
            DiagnosticCase.of(
                    "lookup-range-key",
                    "x",
                    "9",
                    key -> RunSetup.xpath("stroom:lookup('M', '" + key + "')")
                            .reference(RunSetup.range("M", 1, 5, "v"))),
            DiagnosticCase.of(
                    "lookup-nested-xml",
                    "<b xmlns=''>k</b>",
                    "k",
                    value -> RunSetup.xpath("stroom:lookup('L/M', 'a')")
                            .reference(ENTRY + RunSetup.entry("L", "a", value))),
            call("bitmap-key-range", "stroom:bitmap-lookup('M', '%s')", "0x80000000", "0x40000000"),
            load("lookup", RunSetup.range("R", 5, 4, "v"), RunSetup.range("R", 5, 5, "v")),
            load(
                    "ref-entry-skipped",
                    "<reference><map>M</map><value>v</value></reference>",
                    RunSetup.entry("M", "", "v")),
            load(
                    "ref-value-carried-over",
                    "<reference><map>M</map><key>j</key></reference>",
                    RunSetup.entry("M", "j", "v")),
            load("ref-blank-value", RunSetup.entry("M", "j", " "), RunSetup.entry("M", "j", "-")),
            load("ref-duplicate-key", RunSetup.entry("M", "k", "w"), ENTRY),
            DiagnosticCase.of("lookup", "k", "j", ReferenceDiagnosticCases::warningOfDuplicates),
            load(
                    "ref-key-too-long",
                    RunSetup.entry("M", "é".repeat(251), "v"),
                    RunSetup.entry("M", "e".repeat(501), "v")),
            load(
                    "ref-ranges-overlap",
                    RunSetup.range("R", 1, 5, "v") + RunSetup.range("R", 5, 9, "w"),
                    RunSetup.range("R", 1, 5, "v") + RunSetup.range("R", 6, 9, "w")),
            load(
                    "ref-value-text-lost",
                    RunSetup.entry("M", "j", "a<b xmlns=''/>"),
                    RunSetup.entry("M", "j", "\n<b xmlns=''/>\n")),
            load(
                    "ref-value-namespace",
                    RunSetup.entry("M", "j", "<User/>"),
                    RunSetup.entry("M", "j", "<User xmlns='event-logging:3'/>")),
            load("ref-load-blames-record", RunSetup.range("R", -1, 5, "v"), RunSetup.range("R", 0, 5, "v")),
            DiagnosticCase.of(
                    "ref-same-effective-time",
                    LATER,
                    "2021-01-01T00:00:00.001Z",
                    time -> RunSetup.xpath("stroom:lookup('M', 'k')")
                            .reference(ENTRY, LATER)
                            .reference(ENTRY, time)),
            DiagnosticCase.of(
                    "context-load-silent",
                    "",
                    "</referenceData>",
                    end -> RunSetup.xml(RunSetup.ONE_RECORD)
                            .given("--context", "<referenceData>" + ENTRY + end)
                            .select("stroom:lookup('M', 'k')")));

    private ReferenceDiagnosticCases() {}

    private static DiagnosticCase call(String code, String expression, String raising, String nearMiss) {
        return DiagnosticCase.of(
                code,
                raising,
                nearMiss,
                value -> RunSetup.xpath(expression.formatted(value)).reference(ENTRY));
    }

    private static DiagnosticCase load(String code, String raising, String nearMiss) {
        return DiagnosticCase.of(
                code,
                raising,
                nearMiss,
                entries -> RunSetup.xpath("stroom:lookup('M', 'k')").reference(ENTRY + entries));
    }

    private static RunSetup warningOfDuplicates(String key) {
        Document loader = new PipelineChain()
                .then("parser", "XMLParser")
                .then("store", "ReferenceDataFilter")
                .set("warnOnDuplicateKeys", new PropertyValue.Bool(true))
                .toDocument(BuiltInLibrary.REFERENCE_LOADER);
        RunSetup trial = RunSetup.xpath("stroom:lookup('M', 'k')")
                .reference(ENTRY + RunSetup.entry("M", key, "w"))
                .flags("--library", "library");
        new PackWriter(List.of(loader), PackFormat.V2)
                .files()
                .forEach((path, bytes) -> trial.file("library/" + path, bytes));
        return trial;
    }
}
